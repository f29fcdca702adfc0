#pragma once

#include "ui/desktop/widgets/table_view.h"

#include <memory>

namespace sphygma::ui {

/// A sortable table with one row for each item. It owns the items and returns the selected one, so that callers never
/// deal with row indices.
template <typename Item>
class ItemTable : public TableView {
public:
    using KeyFunction = std::function<RowKey(const Item&)>;
    using CellsFunction = std::function<std::vector<TableCell>(const Item&)>;
    using SortFunction = std::function<std::optional<SortValue>(const Item&)>;

    /// A column with an optional function that supplies its sort values.
    struct ItemColumn : Column {
        /// Without a sort function the column is sorted by its text, which requires formatting every row.
        ItemColumn(QString heading, int minimumWidth = 0, SortFunction function = {})
            : Column{std::move(heading), minimumWidth}, sortValue(std::move(function))
        {}

        SortFunction sortValue;
    };

    ItemTable(const char* name, const QString& description, KeyFunction key, std::vector<ItemColumn> columns)
        : TableView(name, description, viewColumns(columns)), m_key(std::move(key)), m_itemColumns(std::move(columns))
    {
        enableSorting();
    }

    /// The items are shown in this order until the user sorts them. `cells` is called when a row is first needed.
    void setItems(std::vector<Item> items, const CellsFunction& cells)
    {
        m_items = std::make_shared<const std::vector<Item>>(std::move(items));
        TableRows rows;
        rows.keys.reserve(m_items->size());
        for (const Item& item : *m_items)
            rows.keys.push_back(m_key(item));
        rows.cells = [all = m_items, cells](std::size_t row) { return cells(all->at(row)); };
        rows.sortValue = [this, all = m_items, cells](std::size_t row, int column) -> std::optional<SortValue> {
            const auto columnIndex = static_cast<std::size_t>(column);
            if (const auto& sortFunction = m_itemColumns.at(columnIndex).sortValue) return sortFunction(all->at(row));
            QString text = cells(all->at(row)).at(columnIndex).text;
            if (text.isEmpty()) return std::nullopt;
            return text;
        };
        replaceRows(std::move(rows));
    }

    void clear() { setItems({}, {}); }
    const std::vector<Item>& items() const { return *m_items; }

    /// Returns null if no item is selected. The pointer is valid until the items are replaced.
    const Item* selectedItem() const
    {
        const auto row = selectedSourceRow();
        return row ? &m_items->at(*row) : nullptr;
    }

private:
    static std::vector<Column> viewColumns(const std::vector<ItemColumn>& columns)
    {
        std::vector<Column> plain;
        plain.reserve(columns.size());
        for (const ItemColumn& column : columns)
            plain.push_back({column.title, column.width});
        return plain;
    }

    KeyFunction m_key;
    std::vector<ItemColumn> m_itemColumns;
    std::shared_ptr<const std::vector<Item>> m_items = std::make_shared<const std::vector<Item>>();
};

} // namespace sphygma::ui
