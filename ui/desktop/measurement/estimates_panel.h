#pragma once

#include "core/cuff/analysis.h"

#include <QFrame>

class QLabel;
class QTableView;

namespace sphygma::ui {

class EstimatesModel;

/// Lists the individual estimates from which a reading was computed. Selecting a row highlights that estimate in the
/// plot.
class EstimatesPanel : public QFrame {
    Q_OBJECT

public:
    EstimatesPanel();

    /// Null shows no numbers. Use it for a rejected measurement, whose estimates are not valid pressures.
    void showEstimation(const cuff::CuffAnalysis* analysis);
    std::optional<cuff::EstimateId> selectedEstimate() const;

signals:
    void selectionChanged();

private:
    EstimatesModel* m_model;
    QTableView* m_table;
    QLabel* m_profile;
    QLabel* m_placeholder;
};

} // namespace sphygma::ui
