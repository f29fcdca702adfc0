#pragma once

#include "core/cuff/estimation.h"

#include <QAbstractTableModel>

namespace sphygma::ui {

/// Every estimate with its value and weight. Those in the reading come first; each part is ordered by pressure.
class EstimatesModel : public QAbstractTableModel {
    Q_OBJECT

public:
    enum Column : std::uint8_t { Name, Value, Weight, ColumnCount };

    using QAbstractTableModel::QAbstractTableModel;

    void setEstimation(const cuff::Estimation& estimation);
    cuff::Estimate estimateAt(int row) const { return m_rows[static_cast<std::size_t>(row)].estimate; }

    int rowCount(const QModelIndex& parent) const override;
    int columnCount(const QModelIndex& parent) const override;
    QVariant data(const QModelIndex& index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;

private:
    struct Row {
        cuff::Estimate estimate;
        std::optional<MmHg> value;
        Fraction weight;
    };

    static QString textOf(const Row& row, int column);

    std::vector<Row> m_rows;
};

} // namespace sphygma::ui
