#pragma once

#include "app/records/store/actions.h"
#include "app/records/store/dates.h"
#include "app/workflows/session/app_context.h"
#include "app/workflows/session/job_slot.h"

#include <QWidget>

class QMenu;

namespace sphygma::ui {

class HeadlineTile;
class ReadingsCard;
class TrendCard;

/// The open patient: the numbers that matter, the trend, the readings, and what can be done next.
class ChartView : public QWidget {
    Q_OBJECT

public:
    explicit ChartView(workflows::AppContext& app);

    /// Between the numbers and the trend.
    void addRow(QWidget* row);

signals:
    void periodShown(const sphygma::records::Period& period);
    void measureRequested();
    void typeInRequested();
    void curvesRequested(sphygma::records::ReadingKey reading);

protected:
    void keyPressEvent(QKeyEvent* event) override;

private:
    QLayout* makeActions();
    QMenu* makeMenu();
    void showPeriod();
    void askForReport();
    void writeReport(records::PatientKey patient, const QString& file);

    workflows::AppContext& m_app;
    std::array<HeadlineTile*, 4> m_tiles;
    TrendCard* m_trend;
    ReadingsCard* m_readings;
};

} // namespace sphygma::ui
