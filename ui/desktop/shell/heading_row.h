#pragma once

#include "ui/desktop/widgets/heading.h"

#include <QWidget>

class QLabel;

namespace sphygma::ui {

class SearchField;

/// The row at the top of the window. It names the patient or the data on display, and holds the patient search field.
class HeadingRow : public QWidget {
    Q_OBJECT

public:
    HeadingRow();

    void showHeading(const Heading& heading);
    /// Shows the patient's flags and a caution in a second row, which is hidden if both are empty.
    void showFlags(const QStringList& flags, const QString& caution);
    SearchField& searchField() { return *m_search; }

private:
    QLabel* m_title;
    QLabel* m_details;
    QLabel* m_simulated;
    SearchField* m_search;
    QLabel* m_flags;
    QLabel* m_caution;
};

} // namespace sphygma::ui
