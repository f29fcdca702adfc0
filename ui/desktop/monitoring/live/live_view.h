#pragma once

#include "core/clinical/alert_limits.h"
#include "ui/desktop/monitoring/live/live_monitor.h"

#include <QWidget>

class QMenu;
class QPushButton;

namespace sphygma::ui {

class PulseTabs;

/// The Monitor page while it watches a patient.
class LiveView : public QWidget {
    Q_OBJECT

public:
    LiveView(JobPool& pool, Desk& desk, LiveMonitor& monitor, const LiveDevice& measuring);

signals:
    void cuffRequested();

private:
    static QString limitLabel(clinical::Limit limit);
    QLayout* makeActions();
    void calibrate();
    void typeIn();
    void chooseLimits();
    void askToStop();
    void followCuff();

    Desk& m_desk;
    LiveMonitor& m_monitor;
    const LiveDevice& m_measuring;
    QPushButton* m_calibrate;
    PulseTabs* m_tabs;
};

} // namespace sphygma::ui
