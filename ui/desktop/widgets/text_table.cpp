#include "ui/desktop/widgets/text_table.h"

#include "ui/desktop/widgets/style.h"
#include "ui/desktop/widgets/widgets.h"
#include "ui/presentation/figures/decorations.h"

#include <QHeaderView>
#include <QKeyEvent>

namespace sphygma::ui {

class TextTable::Rows : public QAbstractTableModel {
public:
    Rows(std::vector<Column> columns, QObject* parent) : QAbstractTableModel(parent), m_columns(std::move(columns)) {}

    void reset(std::size_t count, RowMaker rowAt)
    {
        beginResetModel();
        m_count = static_cast<int>(count);
        m_rowAt = std::move(rowAt);
        m_made.clear();
        endResetModel();
    }

    int widthOf(int column) const { return m_columns.at(static_cast<std::size_t>(column)).width; }
    int rowCount(const QModelIndex& parent) const override { return parent.isValid() ? 0 : m_count; }
    int columnCount(const QModelIndex& /*parent*/) const override { return static_cast<int>(m_columns.size()); }

    QVariant headerData(int section, Qt::Orientation orientation, int role) const override
    {
        if (orientation != Qt::Horizontal || role != Qt::DisplayRole) return {};
        return m_columns.at(static_cast<std::size_t>(section)).title;
    }

    QVariant data(const QModelIndex& index, int role) const override
    {
        std::vector<Cell>& row = m_made[index.row()];
        if (row.empty()) row = m_rowAt(static_cast<std::size_t>(index.row()));
        const Cell& cell = row.at(static_cast<std::size_t>(index.column()));
        if (role == Qt::DisplayRole) return cell.text;
        if (role == Qt::ToolTipRole && cell.text.size() > 20) return toolTipOf(cell.text);
        if (role == Qt::FontRole) {
            QFont font = fontOf(13, cell.weight == Cell::Weight::Strong ? QFont::DemiBold : QFont::Normal);
            font.setStrikeOut(cell.weight == Cell::Weight::Struck);
            return font;
        }
        if (role != Qt::ForegroundRole) return {};
        const Palette& colours = paletteOf(currentTheme());
        if (cell.severity) return inkOf(*cell.severity, colours);
        return cell.weight >= Cell::Weight::Muted ? colours.muted : colours.text;
    }

private:
    std::vector<Column> m_columns;
    RowMaker m_rowAt;
    mutable std::map<int, std::vector<Cell>> m_made;
    int m_count = 0;
};

TextTable::TextTable(const char* name, const QString& description, const std::vector<Column>& columns)
    : m_rows(new Rows(columns, this))
{
    setObjectName(QLatin1StringView(name));
    setAccessibleName(description);
    QTableView::setModel(m_rows);
    setSelectionBehavior(SelectRows);
    setSelectionMode(SingleSelection);
    setTabKeyNavigation(false);
    setShowGrid(false);
    setWordWrap(false);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    verticalHeader()->hide();
    verticalHeader()->setDefaultSectionSize(28);
    horizontalHeader()->setDefaultAlignment(Qt::AlignLeft | Qt::AlignVCenter);
    horizontalHeader()->setHighlightSections(false);
    horizontalHeader()->setSectionsClickable(false);
    for (int i = 0; const Column& column : columns) {
        horizontalHeader()->setSectionResizeMode(i, column.width > 0 ? QHeaderView::Fixed : QHeaderView::Stretch);
        setColumnWidth(i++, column.width);
    }
    fitColumns();
    connect(selectionModel(), &QItemSelectionModel::selectionChanged, this, &TextTable::choiceChanged);
    connect(this, &QTableView::doubleClicked, this,
            [this](const QModelIndex& index) { emit opened(static_cast<std::size_t>(index.row())); });
}

void TextTable::setRows(std::size_t count, RowMaker rowAt)
{
    m_rows->reset(count, std::move(rowAt));
    fitColumns();
    emit choiceChanged();
}

/// Other languages have longer words. The first rows stand for all, and one long text must not take the whole table.
void TextTable::fitColumns()
{
    constexpr int rowsMeasured = 24;
    for (int column = 0; column < m_rows->columnCount({}); ++column) {
        const int least = m_rows->widthOf(column);
        if (least == 0) continue;
        int width = QFontMetrics(fontOf(12, QFont::Normal))
                        .horizontalAdvance(m_rows->headerData(column, Qt::Horizontal, Qt::DisplayRole).toString()) +
                    16;
        for (int row = 0; row < std::min(m_rows->rowCount({}), rowsMeasured); ++row)
            width = std::max(width, sizeHintForIndex(m_rows->index(row, column)).width() + 4);
        setColumnWidth(column, std::clamp(width, least, least * 8 / 5));
    }
}

std::optional<std::size_t> TextTable::chosenRow() const
{
    const QModelIndexList rows = selectionModel()->selectedRows();
    return rows.isEmpty() ? std::nullopt : std::optional(static_cast<std::size_t>(rows.front().row()));
}

void TextTable::chooseRow(std::size_t row)
{
    setCurrentIndex(m_rows->index(static_cast<int>(row), 0));
}

void TextTable::keyPressEvent(QKeyEvent* event)
{
    const auto row = chosenRow();
    const bool enter = event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter;
    if (enter && row) emit opened(*row);
    // Space is the page's key, and Enter a dialog's too.
    if (enter || event->key() == Qt::Key_Space)
        event->ignore();
    else
        QTableView::keyPressEvent(event);
}

} // namespace sphygma::ui
