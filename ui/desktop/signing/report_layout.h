#pragma once

#include "ui/presentation/text/baroreflex_formatter.h"

class QLayout;
class QPushButton;
class QWidget;

// Layout helpers for the pages on which a report is read and signed.

namespace sphygma::ui {

class TextTable;

/// Makes the header card: `labels` on the left, and on the right the button for the `next` step above the `others`.
QWidget* makeReportHeader(QLayout& labels, QPushButton& next, std::initializer_list<QPushButton*> others);
/// Makes a narrow column with the table of key values above the interpretation editor.
QWidget* makeReportSidebar(TextTable& figures, QWidget& interpretation);
/// Fills the table with the key values, and hides its card if there are none.
void showKeyValues(TextTable& table, const std::vector<LabeledValue>& figures);

} // namespace sphygma::ui
