#pragma once

#include "app/workflows/monitoring/live_monitor.h"

#include <QFrame>

class QGridLayout;
class QLabel;

namespace sphygma::ui {

/// The monitor's numbers. One that is not known now is a dash.
class VitalsCard : public QFrame {
    Q_OBJECT

public:
    explicit VitalsCard(workflows::LiveMonitor& monitor);

    /// Right of the numbers.
    void addActions(QLayout* actions);

private:
    struct Tile {
        QLabel* value = nullptr;
        QLabel* below = nullptr;
    };

    Tile addTile(const char* name, const QString& caption, const char* look, int width);
    void follow();
    QString calibrationState() const;

    workflows::LiveMonitor& m_monitor;
    QGridLayout* m_grid;
    Tile m_pressure;
    Tile m_heartRate;
    Tile m_spo2;
    Tile m_breathing;
    QLabel* m_calibration;
    QLabel* m_nameConflicts;
};

} // namespace sphygma::ui
