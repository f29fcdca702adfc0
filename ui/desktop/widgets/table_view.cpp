#include "ui/desktop/widgets/table_view.h"

#include "ui/desktop/widgets/table_header.h"
#include "ui/desktop/widgets/table_sort_proxy.h"

#include <QAction>
#include <QKeyEvent>
#include <QScrollBar>

#include <algorithm>

namespace sphygma::ui {
namespace {

QStringList columnTitles(const std::vector<TableView::Column>& columns)
{
    QStringList titles;
    for (const TableView::Column& column : columns)
        titles.append(column.title);
    return titles;
}

} // namespace

TableView::TableView(const char* name, const QString& description, std::vector<Column> columns)
    : m_columns(std::move(columns)),
      m_model(new TableModel(columnTitles(m_columns), this)),
      m_proxy(new TableSortProxy(*m_model, this))
{
    setObjectName(QLatin1StringView(name));
    setAccessibleName(description);
    setHorizontalHeader(new TableHeader(this));
    QTableView::setModel(m_proxy);
    setSelectionBehavior(SelectRows);
    setSelectionMode(SingleSelection);
    setTabKeyNavigation(false);
    setVerticalScrollMode(ScrollPerItem);
    setShowGrid(false);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    verticalHeader()->hide();
    verticalHeader()->setDefaultSectionSize(28);
    for (int i = 0; const Column& column : m_columns)
        horizontalHeader()->setSectionResizeMode(i++, column.width > 0 ? QHeaderView::Fixed : QHeaderView::Stretch);
    fitColumns();
    m_rowFitTimer.setSingleShot(true);
    connect(&m_rowFitTimer, &QTimer::timeout, this, &TableView::fitVisibleRows);
    connect(selectionModel(), &QItemSelectionModel::selectionChanged, this, &TableView::selectedRowChanged);
    connect(this, &QTableView::doubleClicked, this, [this] {
        if (selectedSourceRow()) emit rowActivated();
    });
}

void TableView::enableSorting()
{
    horizontalHeader()->setSectionsClickable(true);
    connect(horizontalHeader(), &QHeaderView::sortIndicatorChanged, this, [this](int column, Qt::SortOrder order) {
        // Without a sort column, a descending order would reverse the model's own order.
        m_proxy->sort(column, column < 0 ? Qt::AscendingOrder : order);
        fitColumns();
        scrollToTop();
    });
    setContextMenuPolicy(Qt::ActionsContextMenu);
    for (int column = 0; const Column& each : m_columns) {
        //: %1 is a column title.
        auto* action = new QAction(tr("Sort by %1").arg(each.title), this);
        action->setShortcut(Qt::ALT | static_cast<Qt::Key>(Qt::Key_1 + column));
        action->setShortcutContext(Qt::WidgetShortcut);
        connect(action, &QAction::triggered, this, [this, column] { cycleSorting(column); });
        addAction(action);
        ++column;
    }
}

/// Cycles through ascending, descending and the original order, like a click on the header.
void TableView::cycleSorting(int column)
{
    if (m_proxy->sortColumn() != column)
        horizontalHeader()->setSortIndicator(column, Qt::AscendingOrder);
    else if (m_proxy->sortOrder() == Qt::AscendingOrder)
        horizontalHeader()->setSortIndicator(column, Qt::DescendingOrder);
    else
        horizontalHeader()->setSortIndicator(-1, Qt::AscendingOrder);
}

void TableView::replaceRows(TableRows rows)
{
    const auto selected = selectedSourceRow();
    const auto selectedKey = selected ? std::optional(m_model->key(static_cast<int>(*selected))) : std::nullopt;
    const int currentColumn = std::max(currentIndex().column(), 0);
    // A table that is scrolled to the top stays there, so that new rows come into view.
    const auto visible = verticalScrollBar()->value() > 0 ? visibleKeys() : std::vector<RowKey>();
    {
        const QSignalBlocker blocker(this);
        setAutoScroll(false);
        m_model->setRows(std::move(rows));
        if (selectedKey && !selectedSourceRow())
            selectionModel()->setCurrentIndex(indexForKey(*selectedKey, currentColumn),
                                              QItemSelectionModel::ClearAndSelect | QItemSelectionModel::Rows);
        setAutoScroll(true);
    }
    fitColumns();
    restoreScrollPosition(visible);
    m_rowFitTimer.start();
    emit selectedRowChanged();
}

std::vector<RowKey> TableView::visibleKeys() const
{
    std::vector<RowKey> keys;
    for (int row = std::max(rowAt(0), 0); row < m_proxy->rowCount() && rowViewportPosition(row) < viewport()->height();
         ++row)
        keys.push_back(keyAt(row));
    return keys;
}

/// Scrolls so that the first previously visible row that still exists returns to its former position.
void TableView::restoreScrollPosition(const std::vector<RowKey>& formerlyVisible)
{
    for (int offset = 0; const RowKey& key : formerlyVisible) {
        if (const QModelIndex index = indexForKey(key); index.isValid()) {
            // The scroll bar gets its new range only from the item layout, which Qt would defer.
            executeDelayedItemsLayout();
            verticalScrollBar()->setValue(index.row() - offset);
            return;
        }
        ++offset;
    }
    verticalScrollBar()->setValue(0);
}

/// Widens the fixed columns to fit their text, which is longer in some languages. Only the first rows are measured, and
/// the width is capped so that one long text cannot take up the whole table.
void TableView::fitColumns()
{
    constexpr int rowsMeasured = 24;
    for (int column = 0; column < m_proxy->columnCount(); ++column) {
        const auto& [title, minWidth] = m_columns.at(static_cast<std::size_t>(column));
        if (minWidth == 0) continue;
        int width = TableHeader::widthForTitle(title);
        for (int row = 0; row < std::min(m_proxy->rowCount(), rowsMeasured); ++row)
            width = std::max(width, sizeHintForIndex(m_proxy->index(row, column)).width() + 4);
        setColumnWidth(column, std::clamp(width, minWidth, minWidth * 8 / 5));
    }
}

/// Makes each row as tall as its wrapped text. Only the visible rows are measured, so that long tables stay cheap.
void TableView::fitVisibleRows()
{
    constexpr int padding = 6;
    if (!isVisible()) return;
    for (int row = std::max(rowAt(0), 0); row < m_proxy->rowCount() && rowViewportPosition(row) < viewport()->height();
         ++row)
        setRowHeight(row, std::max(verticalHeader()->defaultSectionSize(), sizeHintForRow(row) + padding));
}

void TableView::updateGeometries()
{
    QTableView::updateGeometries();
    m_rowFitTimer.start();
}

void TableView::scrollContentsBy(int dx, int dy)
{
    QTableView::scrollContentsBy(dx, dy);
    m_rowFitTimer.start();
}

FormattedTable TableView::toFormattedTable() const
{
    FormattedTable table{columnTitles(m_columns), {}};
    for (int row = 0; row < m_proxy->rowCount(); ++row) {
        QStringList& cells = table.rows.emplace_back();
        for (int column = 0; column < m_proxy->columnCount(); ++column) {
            const QModelIndex index = m_proxy->index(row, column);
            const QString text = index.data().toString();
            // Struck-out text would otherwise pass as valid on paper.
            cells.append(index.data(Qt::FontRole).value<QFont>().strikeOut() ? tr("%1 (withdrawn)").arg(text) : text);
        }
    }
    return table;
}

QModelIndex TableView::indexForKey(const RowKey& key, int column) const
{
    return m_proxy->mapFromSource(m_model->index(m_model->findRow(key), column));
}

const RowKey& TableView::keyAt(int viewRow) const
{
    return m_model->key(m_proxy->mapToSource(m_proxy->index(viewRow, 0)).row());
}

std::optional<std::size_t> TableView::selectedSourceRow() const
{
    const QModelIndexList rows = selectionModel()->selectedRows();
    if (rows.isEmpty()) return std::nullopt;
    return static_cast<std::size_t>(m_proxy->mapToSource(rows.front()).row());
}

void TableView::selectFirstRow()
{
    if (!isEmpty()) selectByKey(keyAt(0));
}

void TableView::ensureSelection()
{
    if (!selectedSourceRow()) selectFirstRow();
}

void TableView::selectByKey(const RowKey& key)
{
    // Unlike the view's own setCurrentIndex, this does not depend on which modifier keys are down.
    if (const QModelIndex index = indexForKey(key); index.isValid())
        selectionModel()->setCurrentIndex(index, QItemSelectionModel::ClearAndSelect | QItemSelectionModel::Rows);
}

void TableView::keyPressEvent(QKeyEvent* event)
{
    const bool enter = event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter;
    if (enter && selectedSourceRow()) emit rowActivated();
    // Let Space propagate to the page, and Enter to a dialog's default button.
    if (enter || event->key() == Qt::Key_Space)
        event->ignore();
    else
        QTableView::keyPressEvent(event);
}

} // namespace sphygma::ui
