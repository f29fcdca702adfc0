#include "ui/desktop/widgets/table_sort_proxy.h"

#include "ui/desktop/widgets/table_model.h"

namespace sphygma::ui {

TableSortProxy::TableSortProxy(TableModel& model, QObject* parent) : QSortFilterProxyModel(parent), m_model(model)
{
    // The C locale would compare code points.
    if (QLocale().language() == QLocale::C) m_collator.setLocale(QLocale::English);
    m_collator.setNumericMode(true);
    QSortFilterProxyModel::setSourceModel(&model);
}

bool TableSortProxy::lessThan(const QModelIndex& left, const QModelIndex& right) const
{
    const auto& first = m_model.sortValue(left);
    const auto& second = m_model.sortValue(right);
    if (!first && !second) return false;
    if (!first || !second) return first.has_value() == (sortOrder() == Qt::AscendingOrder);
    const auto* firstText = std::get_if<QString>(&*first);
    const auto* secondText = std::get_if<QString>(&*second);
    if (firstText != nullptr && secondText != nullptr) return m_collator.compare(*firstText, *secondText) < 0;
    return *first < *second;
}

} // namespace sphygma::ui
