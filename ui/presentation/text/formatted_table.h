#pragma once

#include <QDateTime>
#include <QStringList>

#include <vector>

namespace sphygma::ui {

/// A table of formatted text: column titles and rows of cells.
struct FormattedTable {
    QStringList titles;
    std::vector<QStringList> rows;
};

/// A list with what is needed to read it away from the screen.
struct PrintedList {
    QString title;
    /// Whom or what the list is about, such as a patient or a filter. It may be empty.
    QString subject;
    QDateTime at;
    FormattedTable table;
    QString note = QString();
};

} // namespace sphygma::ui
