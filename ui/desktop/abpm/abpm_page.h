#pragma once

#include "app/workflows/abpm/night_monitoring.h"
#include "ui/desktop/abpm/abpm_study_model.h"
#include "ui/desktop/common/page.h"

#include <QStackedWidget>

namespace sphygma::ui {

class AbpmSetupView;
class AbpmStudyView;
class LocalSettings;
class NightMonitoringView;

/// The ABPM (ambulatory blood pressure monitoring) page. It runs triggered nocturnal monitoring from setup to the
/// signed report, and evaluates any 24 hours of stored readings.
class AbpmPage : public Page {
    Q_OBJECT

public:
    AbpmPage(workflows::AppContext& app, LocalSettings& settings);
    ~AbpmPage() override;

    workflows::NightMonitoring& monitoring() { return m_monitoring; }
    AbpmStudyModel& studyModel() { return m_model; }

    Heading heading() const override;
    Activity activity() const override;
    bool preventsSwitchToHome() const override { return m_monitoring.isRunning(); }
    bool saveDrafts() override;
    QStringList closeWarnings() const override;

private:
    void connectMonitoring();
    void updateCurrentView();

    workflows::AppContext& m_app;
    workflows::NightMonitoring m_monitoring;
    AbpmStudyModel m_model;
    QStackedWidget* m_views = new QStackedWidget;
    AbpmSetupView* m_setupView;
    NightMonitoringView* m_monitoringView;
    AbpmStudyView* m_studyView;
};

} // namespace sphygma::ui
