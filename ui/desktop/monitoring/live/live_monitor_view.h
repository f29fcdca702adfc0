#pragma once

#include "app/workflows/monitoring/live_monitor.h"
#include "core/clinical/alert_limits.h"

#include <QWidget>

class QMenu;
class QPushButton;

namespace sphygma::ui {

class PulseWaveTabs;

/// The view of the Monitor page during live monitoring: the vital signs, the ECG and PPG sweep, the pulse wave
/// analysis, and the controls for calibration and alarm limits.
class LiveMonitorView : public QWidget {
    Q_OBJECT

public:
    LiveMonitorView(workflows::AppContext& app, workflows::LiveMonitor& monitor);

signals:
    void cuffReadingRequested();

private:
    static QString limitLabel(clinical::VitalLimit limit);
    QLayout* makeActions();
    void calibrate();
    void calibrateManually();
    void editAlarmLimits();
    void confirmStop();
    void updateCalibrateButton();

    workflows::AppContext& m_app;
    workflows::LiveMonitor& m_monitor;
    QPushButton* m_calibrateButton;
    PulseWaveTabs* m_tabs;
};

} // namespace sphygma::ui
