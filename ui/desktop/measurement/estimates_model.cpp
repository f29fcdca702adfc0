#include "ui/desktop/measurement/estimates_model.h"

#include "ui/presentation/figures/palette.h"
#include "ui/presentation/text/formatter.h"

#include <QGuiApplication>
#include <QPalette>

#include <algorithm>

namespace sphygma::ui {
namespace {

QVariant estimateColumnAlignment(int column)
{
    return QVariant::fromValue(Qt::AlignVCenter | (column == EstimatesModel::Name ? Qt::AlignLeft : Qt::AlignRight));
}

} // namespace

void EstimatesModel::setEstimation(const cuff::EstimateSet& estimation)
{
    beginResetModel();
    m_rows.clear();
    for (const cuff::EstimateInfo& info : cuff::allEstimates)
        m_rows.push_back({info.estimate, estimation.values[info.estimate], estimation.fused.weights[info.estimate]});
    std::ranges::stable_sort(m_rows, {}, [](const Row& row) {
        return std::tuple(row.weight == 0, cuff::estimateInfo(row.estimate).pressure, -row.weight);
    });
    endResetModel();
}

int EstimatesModel::rowCount(const QModelIndex& parent) const
{
    return parent.isValid() ? 0 : static_cast<int>(m_rows.size());
}

int EstimatesModel::columnCount(const QModelIndex& parent) const
{
    return parent.isValid() ? 0 : ColumnCount;
}

QVariant EstimatesModel::data(const QModelIndex& index, int role) const
{
    if (!index.isValid()) return {};
    const Row& row = m_rows[static_cast<std::size_t>(index.row())];
    switch (role) {
    case Qt::DisplayRole: return formatCell(row, index.column());
    case Qt::TextAlignmentRole: return estimateColumnAlignment(index.column());
    case Qt::FontRole: return makeFont(13, row.weight > 0 && index.column() == Value ? QFont::DemiBold : QFont::Normal);
    case Qt::ForegroundRole:
        return QGuiApplication::palette().color(row.weight > 0 ? QPalette::Text : QPalette::PlaceholderText);
    case Qt::ToolTipRole:
        return Formatter::explainEstimate(row.estimate) +
               (row.value ? QString() : u'\n' + tr("This estimate cannot be computed from this signal."));
    default: return {};
    }
}

QVariant EstimatesModel::headerData(int section, Qt::Orientation orientation, int role) const
{
    if (orientation != Qt::Horizontal) return {};
    if (role == Qt::TextAlignmentRole) return estimateColumnAlignment(section);
    if (role != Qt::DisplayRole) return {};
    return QStringList{
        tr("Estimate"), tr("mmHg"),
        /*: Column title: the share of an estimate in the weighted average, not body weight. */ tr("Weight")}
        .value(section);
}

QString EstimatesModel::formatCell(const Row& row, int column)
{
    if (column == Name) return Formatter::displayName(row.estimate);
    if (!row.value) return QStringLiteral("–");
    //: A percentage.
    return column == Value ? Formatter::number(*row.value) : tr("%1 %").arg(Formatter::number(100 * row.weight));
}

} // namespace sphygma::ui
