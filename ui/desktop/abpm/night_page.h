#pragma once

#include "app/workflows/abpm/night_monitoring.h"
#include "ui/desktop/abpm/review_case.h"
#include "ui/desktop/common/page.h"

#include <QStackedWidget>

namespace sphygma::ui {

class EveningView;
class ReviewView;
class LocalSettings;
class WatchView;

/// A night of triggered readings from its start to its signed report, and the review of any 24 hours.
class NightPage : public Page {
    Q_OBJECT

public:
    NightPage(workflows::AppContext& app, LocalSettings& settings);
    ~NightPage() override;

    workflows::NightMonitoring& monitoring() { return m_monitoring; }
    ReviewCase& reviewCase() { return m_case; }

    Heading heading() const override;
    Activity activity() const override;
    bool expectsPatient() const override { return m_monitoring.running(); }
    bool saveDrafts() override;
    QStringList lossesOnClosing() const override;

private:
    void connectMonitoring();
    void follow();

    workflows::AppContext& m_app;
    workflows::NightMonitoring m_monitoring;
    ReviewCase m_case;
    QStackedWidget* m_views = new QStackedWidget;
    EveningView* m_evening;
    WatchView* m_watch;
    ReviewView* m_review;
};

} // namespace sphygma::ui
