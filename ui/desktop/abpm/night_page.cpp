#include "ui/desktop/abpm/night_page.h"

#include "ui/desktop/abpm/evening_view.h"
#include "ui/desktop/abpm/night_dialogs.h"
#include "ui/desktop/abpm/review_view.h"
#include "ui/desktop/abpm/watch_view.h"
#include "ui/desktop/widgets/widgets.h"
#include "ui/presentation/text/night_wording.h"
#include "ui/presentation/text/record_wording.h"

namespace sphygma::ui {

NightPage::NightPage(workflows::AppContext& app, LocalSettings& settings)
    : Page({tr("Nigh&t"), tr("Night"), QStringLiteral("night")}),
      m_app(app),
      m_monitoring(app),
      m_case(app),
      m_evening(new EveningView(settings, app)),
      m_watch(new WatchView(app, m_monitoring)),
      m_review(new ReviewView(app, m_case))
{
    setContent(m_views);
    m_views->addWidget(m_evening);
    m_views->addWidget(m_watch);
    m_views->addWidget(m_review);
    const auto open = [this](const records::Scope& scope) { m_case.open(scope); };
    connect(m_evening, &EveningView::reviewRequested, this, open);
    connect(m_evening, &EveningView::dayRequested, this, [this, &app] { NightDialogs::chooseDay(*this, app, m_case); });
    connect(&m_case, &ReviewCase::changed, this, &NightPage::follow);
    connectMonitoring();
    follow();
}

void NightPage::connectMonitoring()
{
    using workflows::NightMonitoring;
    connect(m_evening, &EveningView::nightRequested, this, [this](records::Night night, records::StartFrom start) {
        if (!m_app.patient.chart()) return;
        night.patient = m_app.patient.chart()->patient.key;
        m_monitoring.start({std::move(night), start});
    });
    connect(m_review, &ReviewView::resumeRequested, &m_monitoring, &NightMonitoring::resume);
    connect(&m_app.session, &workflows::Session::accessChanged, &m_monitoring, &NightMonitoring::resumeInterrupted);
    connect(&m_monitoring, &NightMonitoring::failed, this,
            [this](const Error& error) { m_app.notifications.post(error); });
    connect(&m_monitoring, &NightMonitoring::aboutToResume, this, [this](const records::Patient& patient) {
        if (!m_app.patient.isOpen(patient.key)) m_app.patient.open(patient.key);
        // Opening the patient clears the banner, so the notice comes after that.
        m_app.database.afterPendingRequests(*this, [this, name = RecordWording::identityOf(patient)] {
            m_app.notifications.post(tr("The night of %1 had been interrupted, and was taken up again.").arg(name));
        });
    });
    connect(&m_monitoring, &NightMonitoring::started, this, [this] {
        m_case.close();
        emit showRequested();
    });
    connect(&m_monitoring, &NightMonitoring::updated, this, &NightPage::follow);
    connect(&m_monitoring, &NightMonitoring::finished, this, [this](const records::Scope& scope) {
        m_case.open(scope);
        follow();
    });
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

Heading NightPage::heading() const
{
    const auto& soFar = m_monitoring.soFar();
    const bool simulated = m_monitoring.running()
                               ? m_monitoring.night().simulated || (soFar && soFar->night->night.simulated)
                               : m_case.review() && m_case.figures().simulated;
    return {{}, {}, simulated ? Origin::Simulated : Origin::Recorded};
}

Page::Activity NightPage::activity() const
{
    if (!m_monitoring.running()) return {};
    const records::Night& night = m_monitoring.night();
    return {
        m_monitoring.status().order ? NightWording::activityOf(night, m_monitoring.status()) : QString(),
        tr("A night of readings is running until %1.").arg(NightWording::clockOf(timeIn(night, night.plan.length)))};
}

bool NightPage::saveDrafts()
{
    m_case.saveFinding();
    return m_case.hasUnsavedFinding();
}

QStringList NightPage::lossesOnClosing() const
{
    QStringList losses;
    if (!m_monitoring.allKept()) losses.append(tr("Readings that are not saved yet are lost if Sphygma closes now."));
    if (m_case.hasUnsavedFinding()) losses.append(tr("A finding could not be saved, and will be lost."));
    if (m_monitoring.running()) losses.append(tr("The night takes no readings until Sphygma is started again."));
    return losses;
}

void NightPage::follow()
{
    m_evening->showStarting(m_monitoring.isStarting());
    QWidget* view = m_case.review() ? static_cast<QWidget*>(m_review) : m_evening;
    showView(*m_views, m_monitoring.running() ? *m_watch : *view);
    emit changed();
}

} // namespace sphygma::ui
