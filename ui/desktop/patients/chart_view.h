#pragma once

#include "app/records/store/actions.h"
#include "app/records/store/dates.h"
#include "app/workflows/session/app_context.h"
#include "app/workflows/session/async_job_runner.h"

#include <QWidget>

class QMenu;

namespace sphygma::ui {

class SummaryTile;
class ReadingsCard;
class TrendCard;
class PatientStudiesCard;
class PeriodSelector;
class VitalSignsCard;

/// The current patient's chart: summary values, the trends, the studies, the table of readings and the action buttons.
class ChartView : public QWidget {
    Q_OBJECT

public:
    explicit ChartView(workflows::AppContext& app);

    /// Inserts a row between the summary values and the trend plot.
    void addRow(QWidget* row);
    PatientStudiesCard& studies() { return *m_studies; }

signals:
    void periodChanged(const sphygma::records::Period& period);
    void measureRequested();
    void manualEntryRequested();
    void vitalSignsRequested();
    void waveformsRequested(sphygma::records::ReadingKey reading);

protected:
    void keyPressEvent(QKeyEvent* event) override;

private:
    QLayout* makeActions();
    QMenu* makeMenu();
    void updateForPeriod();
    void print();

    workflows::AppContext& m_app;
    std::array<SummaryTile*, 4> m_tiles;
    PeriodSelector* m_period;
    TrendCard* m_trend;
    VitalSignsCard* m_vitalSigns;
    PatientStudiesCard* m_studies;
    ReadingsCard* m_readings;
};

} // namespace sphygma::ui
