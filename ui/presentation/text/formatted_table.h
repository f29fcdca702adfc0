#pragma once

#include <QStringList>

#include <vector>

namespace sphygma::ui {

/// A table of formatted text: column titles and rows of cells.
struct FormattedTable {
    QStringList titles;
    std::vector<QStringList> rows;
};

} // namespace sphygma::ui
