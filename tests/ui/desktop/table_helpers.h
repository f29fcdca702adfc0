#pragma once

#include <QHeaderView>
#include <QTableView>
#include <QTest>

#include <string>
#include <vector>

// Helpers that operate and read a table as a user does.
namespace sphygma::test {

inline void clickHeader(QTableView& table, int column)
{
    const QHeaderView& header = *table.horizontalHeader();
    const QPoint middle(header.sectionViewportPosition(column) + header.sectionSize(column) / 2, header.height() / 2);
    QTest::mouseClick(header.viewport(), Qt::LeftButton, {}, middle);
}

inline void clickRow(QTableView& table, int row)
{
    QTest::mouseClick(table.viewport(), Qt::LeftButton, {}, table.visualRect(table.model()->index(row, 0)).center());
}

/// Returns the selected row's text in `column`, or an empty string if no row is selected.
inline std::string selectedText(const QTableView& table, int column)
{
    return table.selectionModel()->selectedRows(column).value(0).data().toString().toStdString();
}

inline std::vector<std::string> columnTexts(const QAbstractItemView& table, int column)
{
    const QAbstractItemModel& model = *table.model();
    std::vector<std::string> cells;
    cells.reserve(static_cast<std::size_t>(model.rowCount()));
    for (int row = 0; row < model.rowCount(); ++row)
        cells.push_back(model.index(row, column).data().toString().toStdString());
    return cells;
}

} // namespace sphygma::test
