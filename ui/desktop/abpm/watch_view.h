#pragma once

#include "app/records/abpm/reviews.h"

#include <QWidget>

class QLabel;
class QPushButton;

namespace sphygma {
class JobPool;
}

namespace sphygma::ui {

class Desk;
class KeyFigures;
class NightSession;
class PlotCard;

/// A night while it runs.
class WatchView : public QWidget {
    Q_OBJECT

public:
    WatchView(JobPool& pool, Desk& desk, NightSession& session);

private:
    void follow();
    void showNumbers();
    void askToEnd();

    NightSession& m_session;
    std::shared_ptr<const records::Review> m_shown;
    QLabel* m_activity;
    QLabel* m_cautions;
    KeyFigures* m_numbers;
    QPushButton* m_stop;
    PlotCard* m_timeline;
};

} // namespace sphygma::ui
