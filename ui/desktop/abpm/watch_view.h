#pragma once

#include "app/records/abpm/reviews.h"
#include "app/workflows/abpm/night_monitoring.h"
#include "app/workflows/session/app_context.h"

#include <QWidget>

class QLabel;
class QPushButton;

namespace sphygma::ui {

class KeyFigures;
class PlotCard;

/// A night while it runs.
class WatchView : public QWidget {
    Q_OBJECT

public:
    WatchView(workflows::AppContext& app, workflows::NightMonitoring& session);

private:
    void follow();
    void showNumbers();
    void askToEnd();

    workflows::NightMonitoring& m_session;
    std::shared_ptr<const records::Review> m_shown;
    QLabel* m_activity;
    QLabel* m_cautions;
    KeyFigures* m_numbers;
    QPushButton* m_stop;
    PlotCard* m_timeline;
};

} // namespace sphygma::ui
