#pragma once

#include "ui/desktop/widgets/table_model.h"
#include "ui/presentation/text/formatted_table.h"

#include <QTableView>
#include <QTimer>

namespace sphygma::ui {

class TableSortProxy;

/// The base of `ItemTable` and `TextTable`. One row can be selected. When the rows are replaced, the selection, the
/// sorting and the scroll position stay with the rows that have the same keys.
class TableView : public QTableView {
    Q_OBJECT

public:
    struct Column {
        QString title;
        /// The minimum width in pixels, which grows for longer text. Columns with 0 share the remaining width.
        int width = 0;
    };

    bool isEmpty() const { return m_model->rowCount({}) == 0; }
    bool contains(const RowKey& key) const { return m_model->findRow(key) >= 0; }
    /// Selects the top row in the current sort order.
    void selectFirstRow();
    /// Selects the first row if none is selected.
    void ensureSelection();
    /// Does nothing if no row has the key.
    void selectByKey(const RowKey& key);

    /// Returns the text of all cells, in the displayed order.
    FormattedTable toFormattedTable() const;

signals:
    /// Emitted when another row is selected, and when the rows have been replaced.
    void selectedRowChanged();
    /// Emitted for the selected row, on a double click or Enter.
    void rowActivated();

protected:
    TableView(const char* name, const QString& description, std::vector<Column> columns);

    /// Lets the user sort by clicking the header, through the context menu, or with Alt and a column's number.
    void enableSorting();
    void replaceRows(TableRows rows);
    /// The selected row's index in the `TableRows`, regardless of the sort order.
    std::optional<std::size_t> selectedSourceRow() const;
    void keyPressEvent(QKeyEvent* event) override;
    void updateGeometries() override;
    void scrollContentsBy(int dx, int dy) override;

private:
    /// Returns an invalid index if no row has the key.
    QModelIndex indexForKey(const RowKey& key, int column = 0) const;
    const RowKey& keyAt(int viewRow) const;
    std::vector<RowKey> visibleKeys() const;
    void restoreScrollPosition(const std::vector<RowKey>& formerlyVisible);
    void cycleSorting(int column);
    void fitColumns();
    void fitVisibleRows();

    std::vector<Column> m_columns;
    TableModel* m_model;
    TableSortProxy* m_proxy;
    QTimer m_rowFitTimer;
};

} // namespace sphygma::ui
