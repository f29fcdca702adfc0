#include "ui/desktop/widgets/table_model.h"

#include "ui/desktop/widgets/style.h"
#include "ui/desktop/widgets/widgets.h"
#include "ui/presentation/figures/decorations.h"

#include <algorithm>

namespace sphygma::ui {

TableModel::TableModel(QStringList titles, QObject* parent) : QAbstractTableModel(parent), m_titles(std::move(titles))
{}

void TableModel::setRows(TableRows rows)
{
    const bool sameKeys = rows.keys == m_rows.keys;
    if (!sameKeys) beginResetModel();
    m_rows = std::move(rows);
    m_cellsByRow.clear();
    m_sortValuesByColumn.clear();
    if (!sameKeys)
        endResetModel();
    else if (!m_rows.keys.empty())
        emit dataChanged(index(0, 0), index(rowCount({}) - 1, columnCount({}) - 1));
}

int TableModel::findRow(const RowKey& key) const
{
    const auto found = std::ranges::find(m_rows.keys, key);
    return found == m_rows.keys.end() ? -1 : static_cast<int>(found - m_rows.keys.begin());
}

const std::optional<SortValue>& TableModel::sortValue(const QModelIndex& index) const
{
    auto& values = m_sortValuesByColumn[index.column()];
    while (values.size() < m_rows.keys.size())
        values.push_back(m_rows.sortValue(values.size(), index.column()));
    return values.at(static_cast<std::size_t>(index.row()));
}

int TableModel::rowCount(const QModelIndex& parent) const
{
    return parent.isValid() ? 0 : static_cast<int>(m_rows.keys.size());
}

int TableModel::columnCount(const QModelIndex& parent) const
{
    return parent.isValid() ? 0 : static_cast<int>(m_titles.size());
}

QVariant TableModel::headerData(int section, Qt::Orientation orientation, int role) const
{
    return orientation == Qt::Horizontal && role == Qt::DisplayRole ? m_titles.value(section) : QVariant();
}

QVariant TableModel::data(const QModelIndex& index, int role) const
{
    if (!index.isValid()) return {};
    std::vector<TableCell>& row = m_cellsByRow[index.row()];
    if (row.empty()) row = m_rows.cells(static_cast<std::size_t>(index.row()));
    const TableCell& cell = row.at(static_cast<std::size_t>(index.column()));
    if (role == Qt::DisplayRole) return cell.text;
    if (role == Qt::ToolTipRole && cell.text.size() > 20) return toPlainToolTip(cell.text);
    if (role == Qt::FontRole) {
        QFont font = makeFont(13, cell.weight == TableCell::Weight::Strong ? QFont::DemiBold : QFont::Normal);
        font.setStrikeOut(cell.weight == TableCell::Weight::StruckOut);
        return font;
    }
    if (role != Qt::ForegroundRole) return {};
    const Palette& colours = themePalette(currentTheme());
    if (cell.severity) return severityTextColor(*cell.severity, colours);
    return cell.weight >= TableCell::Weight::Muted ? colours.muted : colours.text;
}

} // namespace sphygma::ui
