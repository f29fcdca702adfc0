#pragma once

#include "ui/desktop/abpm/night_session.h"
#include "ui/desktop/abpm/review_case.h"

#include <QStackedWidget>

namespace sphygma::ui {

class EveningView;
class ReviewView;
class LocalSettings;
class WatchView;

/// A night of triggered readings from its start to its signed report, and the review of any 24 hours.
class NightPage : public QStackedWidget {
    Q_OBJECT

public:
    NightPage(JobPool& pool, LocalSettings& settings, Desk& desk);
    ~NightPage() override;

    NightSession& session() { return m_session; }
    ReviewCase& reviewCase() { return m_case; }

    Origin origin() const;
    /// Both are empty unless a night runs, or its cuff is at work.
    QString activity() const;
    QString cuffActivity() const;

signals:
    void changed();

private:
    void follow();

    NightSession m_session;
    ReviewCase m_case;
    EveningView* m_evening;
    WatchView* m_watch;
    ReviewView* m_review;
};

} // namespace sphygma::ui
