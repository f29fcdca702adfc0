#pragma once

#include <QCollator>
#include <QSortFilterProxyModel>

namespace sphygma::ui {

class TableModel;

/// Sorts a `TableModel` by its `SortValue`s. Text is collated for the user's locale, with embedded numbers compared
/// numerically. Empty cells come last in both directions, and equal rows keep the model's order.
class TableSortProxy : public QSortFilterProxyModel {
public:
    TableSortProxy(TableModel& model, QObject* parent);

protected:
    bool lessThan(const QModelIndex& left, const QModelIndex& right) const override;

private:
    const TableModel& m_model;
    QCollator m_collator;
};

} // namespace sphygma::ui
