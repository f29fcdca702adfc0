#pragma once

#include "ui/desktop/widgets/heading.h"

#include <QWidget>

class QLabel;

namespace sphygma::ui {

class SearchField;

/// The top of the window: whose or what data it shows, and the search.
class HeadingRow : public QWidget {
    Q_OBJECT

public:
    HeadingRow();

    void showHeading(const Heading& heading);
    SearchField& search() { return *m_search; }

private:
    QLabel* m_title;
    QLabel* m_details;
    QLabel* m_simulated;
    SearchField* m_search;
};

} // namespace sphygma::ui
