#pragma once

#include "app/workflows/monitoring/live_monitor.h"
#include "core/clinical/alert_limits.h"

#include <QWidget>

class QMenu;
class QPushButton;

namespace sphygma::ui {

class PulseTabs;

/// The Monitor page while it watches a patient.
class LiveView : public QWidget {
    Q_OBJECT

public:
    LiveView(workflows::AppContext& app, workflows::LiveMonitor& monitor);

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

    workflows::AppContext& m_app;
    workflows::LiveMonitor& m_monitor;
    QPushButton* m_calibrate;
    PulseTabs* m_tabs;
};

} // namespace sphygma::ui
