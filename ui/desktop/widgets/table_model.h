#pragma once

#include "core/clinical/categories.h"

#include <QAbstractTableModel>
#include <QDateTime>

#include <functional>
#include <map>
#include <optional>
#include <variant>
#include <vector>

namespace sphygma::ui {

/// The text and style of one table cell.
struct TableCell {
    enum class Weight : std::uint8_t { Plain, Strong, Muted, StruckOut };

    QString text;
    Weight weight = Weight::Plain;
    /// If set, the severity's colour replaces that of the weight.
    std::optional<clinical::Severity> severity = std::nullopt;
};

/// Identifies a row from one refresh to the next, such as a database key or a serial number.
using RowKey = std::variant<qint64, QString>;

/// The value by which a cell is sorted. A pair is sorted by its first number, and then by its second.
using SortValue = std::variant<double, std::pair<double, double>, QDate, QDateTime, QString>;

/// The contents of a table. The functions must stay valid until the next contents replace them.
struct TableRows {
    std::vector<RowKey> keys;
    std::function<std::vector<TableCell>(std::size_t row)> cells;
    /// Returns no value for an empty cell. A table that does not sort can leave this function unset.
    std::function<std::optional<SortValue>(std::size_t row, int column)> sortValue;
};

/// A read-only table model whose rows have keys. A row is formatted when it is first shown, so large tables are cheap.
class TableModel : public QAbstractTableModel {
public:
    TableModel(QStringList titles, QObject* parent);

    /// The model is reset only if the keys have changed.
    void setRows(TableRows rows);
    const RowKey& key(int row) const { return m_rows.keys.at(static_cast<std::size_t>(row)); }
    /// Returns -1 if no row has the key.
    int findRow(const RowKey& key) const;
    const std::optional<SortValue>& sortValue(const QModelIndex& index) const;

    int rowCount(const QModelIndex& parent) const override;
    int columnCount(const QModelIndex& parent) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;
    QVariant data(const QModelIndex& index, int role) const override;

private:
    QStringList m_titles;
    TableRows m_rows;
    mutable std::map<int, std::vector<TableCell>> m_cellsByRow;
    mutable std::map<int, std::vector<std::optional<SortValue>>> m_sortValuesByColumn;
};

} // namespace sphygma::ui
