#pragma once

#include <QCollator>
#include <QSortFilterProxyModel>

namespace sphygma::ui {

class TableModel;

/// Sorts a `TableModel` by its typed values. Text follows the alphabet of the user's language, with the numbers in it
/// taken as numbers. Empty cells come last in both directions, and equal rows keep the model's order.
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
