#include "ui/desktop/abpm/night_page.h"

#include "ui/desktop/abpm/evening_view.h"
#include "ui/desktop/abpm/night_dialogs.h"
#include "ui/desktop/abpm/review_view.h"
#include "ui/desktop/abpm/watch_view.h"
#include "ui/desktop/widgets/widgets.h"
#include "ui/presentation/text/night_wording.h"

namespace sphygma::ui {

NightPage::NightPage(JobPool& pool, LocalSettings& settings, Desk& desk)
    : m_session(pool, desk),
      m_case(desk),
      m_evening(new EveningView(pool, settings, desk)),
      m_watch(new WatchView(pool, desk, m_session)),
      m_review(new ReviewView(pool, desk, m_case))
{
    addWidget(m_evening);
    addWidget(m_watch);
    addWidget(m_review);
    const auto open = [this](const records::Scope& scope) { m_case.open(scope); };
    connect(m_evening, &EveningView::nightRequested, &m_session, &NightSession::begin);
    connect(m_evening, &EveningView::reviewRequested, this, open);
    connect(m_evening, &EveningView::dayRequested, this,
            [this, &desk] { NightDialogs::chooseDay(*this, desk, m_case); });
    connect(m_review, &ReviewView::resumeRequested, &m_session, &NightSession::resume);
    connect(&m_session, &NightSession::started, &m_case, &ReviewCase::close);
    connect(&m_session, &NightSession::updated, this, &NightPage::follow);
    connect(&m_session, &NightSession::finished, this, open);
    connect(&m_session, &NightSession::finished, this, &NightPage::follow);
    connect(&m_case, &ReviewCase::changed, this, &NightPage::follow);
    follow();
}

NightPage::~NightPage()
{
    // The views use the members, which would go before them.
    m_case.saveFinding();
    m_case.disconnect();
    delete m_review;
    delete m_watch;
    delete m_evening;
}

Origin NightPage::origin() const
{
    const auto& soFar = m_session.soFar();
    const bool simulated = m_session.running() ? m_session.night().simulated || (soFar && soFar->night->night.simulated)
                                               : m_case.review() && m_case.figures().simulated;
    return simulated ? Origin::Simulated : Origin::Recorded;
}

QString NightPage::activity() const
{
    if (!m_session.running()) return {};
    return tr("A night of readings is running until %1.")
        .arg(NightWording::clockOf(timeIn(m_session.night(), m_session.night().plan.length)));
}

QString NightPage::cuffActivity() const
{
    return m_session.running() && m_session.status().order
               ? NightWording::activityOf(m_session.night(), m_session.status())
               : QString();
}

void NightPage::follow()
{
    QWidget* view = m_case.review() ? static_cast<QWidget*>(m_review) : m_evening;
    showView(*this, m_session.running() ? *m_watch : *view);
    emit changed();
}

} // namespace sphygma::ui
