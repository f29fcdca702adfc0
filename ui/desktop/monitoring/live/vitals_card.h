#pragma once

#include "app/workflows/monitoring/live_monitor.h"

#include <QFrame>

class QGridLayout;
class QLabel;

namespace sphygma::ui {

/// Displays the live monitor's estimated blood pressure, heart rate, SpO2 and respiratory rate, with the alarm limits
/// and the calibration status. A value that is currently unavailable is shown as a dash.
class VitalsCard : public QFrame {
    Q_OBJECT

public:
    explicit VitalsCard(workflows::LiveMonitor& monitor);

    /// Places `actions` to the right of the values.
    void addActions(QLayout* actions);

private:
    /// The labels of one vital sign: its value, and a line of details below it.
    struct Tile {
        QLabel* value = nullptr;
        QLabel* detail = nullptr;
    };

    Tile addTile(const char* name, const QString& caption, const char* style, int width);
    void updateValues();
    QString formatCalibrationStatus() const;

    workflows::LiveMonitor& m_monitor;
    QGridLayout* m_grid;
    Tile m_pressure;
    Tile m_heartRate;
    Tile m_spo2;
    Tile m_respiratoryRate;
    QLabel* m_calibration;
    QLabel* m_nameConflicts;
};

} // namespace sphygma::ui
