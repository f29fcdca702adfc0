#pragma once

#include "app/records/readings/patient_chart.h"

#include <QFrame>

class QButtonGroup;
class QLabel;
class QPushButton;

namespace sphygma {
class JobPool;
}

namespace sphygma::ui {

class ExportButton;
class TrendFigure;
class TrendView;

/// Shows the blood pressure trend plot, with the controls that select the period for the whole chart.
class TrendCard : public QFrame {
    Q_OBJECT

public:
    explicit TrendCard(JobPool& pool);

    /// `chart` is null if no patient is open. A newly opened patient starts with the period "All".
    void showChart(std::shared_ptr<const records::PatientChart> chart);
    const records::Period& period() const { return m_period; }
    TrendView& view() { return *m_view; }
    ExportButton& exportButton() { return *m_export; }

signals:
    /// Also emitted when the chart is replaced.
    void periodChanged();

private:
    enum class Span : std::uint8_t { Day, Week, Month, Year, All };

    QLayout* makeControls();
    /// Returns the last day of the period that lies `steps` periods before the latest one.
    QDate computePeriodEnd(Span span, int steps) const;
    void updateTrend();
    void updateReadout(const records::Reading* reading);

    TrendView* m_view;
    QButtonGroup* m_spans;
    QPushButton* m_earlier;
    QPushButton* m_later;
    QLabel* m_periodText;
    QLabel* m_readout;
    ExportButton* m_export;
    std::shared_ptr<const records::PatientChart> m_chart;
    std::shared_ptr<const TrendFigure> m_trend;
    records::Period m_period;
    int m_stepsBack = 0;
};

} // namespace sphygma::ui
