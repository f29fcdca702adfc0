#pragma once

#include "ui/presentation/text/reflex_wording.h"

class QLayout;
class QPushButton;
class QWidget;

// What the pages have in common on which a report is read and signed.

namespace sphygma::ui {

class TextTable;

/// A card with the `words`, and beside them the next step over the `others`.
QWidget* makeHeadOfReport(QLayout& words, QPushButton& next, std::initializer_list<QPushButton*> others);
/// A narrow column with the figures over the finding.
QWidget* makeSideOfReport(TextTable& figures, QWidget& finding);
/// Their card is hidden if there are none.
void showNamedFigures(TextTable& table, const std::vector<NamedFigure>& figures);

} // namespace sphygma::ui
