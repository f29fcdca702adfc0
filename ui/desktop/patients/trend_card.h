#pragma once

#include "app/records/readings/patient_chart.h"

#include <QFrame>

class QLabel;

namespace sphygma {
class JobPool;
}

namespace sphygma::ui {

class ExportButton;
class TrendFigure;
class TrendView;

/// Shows the blood pressure trend plot, with a read-out of the reading under the pointer.
class TrendCard : public QFrame {
    Q_OBJECT

public:
    explicit TrendCard(JobPool& pool);

    /// Both are null if no patient is open.
    void showTrend(std::shared_ptr<const records::PatientChart> chart, std::shared_ptr<const TrendFigure> trend);
    TrendView& view() { return *m_view; }
    ExportButton& exportButton() { return *m_export; }

private:
    void updateReadout(const records::Reading* reading);

    TrendView* m_view;
    QLabel* m_readout;
    ExportButton* m_export;
    std::shared_ptr<const records::PatientChart> m_chart;
    std::shared_ptr<const TrendFigure> m_trend;
};

} // namespace sphygma::ui
