#pragma once

#include "app/records/abpm/abpm_studies.h"
#include "app/workflows/abpm/night_monitoring.h"
#include "app/workflows/session/app_context.h"

#include <QWidget>

class QLabel;
class QPushButton;

namespace sphygma::ui {

class KeyFiguresRow;
class PlotCard;

/// Shows nocturnal monitoring while it runs: the current activity, trigger signal, cuff pressure, last reading and
/// timeline.
class NightMonitoringView : public QWidget {
    Q_OBJECT

public:
    NightMonitoringView(workflows::AppContext& app, workflows::NightMonitoring& monitoring);

private:
    void updateStatus();
    void updateKeyFigures();
    void confirmEnd();

    workflows::NightMonitoring& m_monitoring;
    std::shared_ptr<const records::AbpmStudy> m_shownStudy;
    QLabel* m_activity;
    QLabel* m_warnings;
    KeyFiguresRow* m_keyFigures;
    QPushButton* m_stop;
    PlotCard* m_timeline;
};

} // namespace sphygma::ui
