#pragma once

#include <QStringList>

#include <vector>

namespace sphygma::ui {

/// Rows of words under their titles.
struct WordTable {
    QStringList titles;
    std::vector<QStringList> rows;
};

} // namespace sphygma::ui
