#pragma once

#include "core/cuff/estimation.h"

#include <QAbstractTableModel>

namespace sphygma::ui {

/// A table model of the individual pressure estimates, with their values and their weights in the reading. Estimates
/// that contribute to the reading come first, and each group is ordered by the pressure that it estimates.
class EstimatesModel : public QAbstractTableModel {
    Q_OBJECT

public:
    enum Column : std::uint8_t { Name, Value, Weight, ColumnCount };

    using QAbstractTableModel::QAbstractTableModel;

    void setEstimation(const cuff::EstimateSet& estimation);
    cuff::EstimateId estimateAt(int row) const { return m_rows[static_cast<std::size_t>(row)].estimate; }

    int rowCount(const QModelIndex& parent) const override;
    int columnCount(const QModelIndex& parent) const override;
    QVariant data(const QModelIndex& index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;

private:
    struct Row {
        cuff::EstimateId estimate;
        std::optional<MmHg> value;
        Fraction weight;
    };

    static QString formatCell(const Row& row, int column);

    std::vector<Row> m_rows;
};

} // namespace sphygma::ui
