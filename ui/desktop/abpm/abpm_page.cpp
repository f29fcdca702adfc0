#include "ui/desktop/abpm/abpm_page.h"

#include "ui/desktop/abpm/abpm_dialogs.h"
#include "ui/desktop/abpm/abpm_setup_view.h"
#include "ui/desktop/abpm/abpm_study_view.h"
#include "ui/desktop/abpm/night_monitoring_view.h"
#include "ui/desktop/widgets/widgets.h"
#include "ui/presentation/text/night_formatter.h"
#include "ui/presentation/text/record_formatter.h"

namespace sphygma::ui {

AbpmPage::AbpmPage(workflows::AppContext& app, LocalSettings& settings)
    //: Page name in the navigation bar: ambulatory blood pressure monitoring and nocturnal monitoring. The mnemonic
    //: must be unique in the whole window.
    : Page({tr("ABPM/nigh&t"), /*: Page title: ambulatory blood pressure monitoring. */ tr("ABPM"),
            QStringLiteral("night"), QStringLiteral("guide/abpm.md")}),
      m_app(app),
      m_monitoring(app),
      m_model(app),
      m_setupView(new AbpmSetupView(settings, app)),
      m_monitoringView(new NightMonitoringView(app, m_monitoring)),
      m_studyView(new AbpmStudyView(app, m_model))
{
    setContent(m_views);
    m_views->addWidget(m_setupView);
    m_views->addWidget(m_monitoringView);
    m_views->addWidget(m_studyView);
    const auto open = [this](const records::AbpmScope& scope) { m_model.open(scope); };
    connect(m_setupView, &AbpmSetupView::studyRequested, this, open);
    connect(m_setupView, &AbpmSetupView::dayStudyRequested, this,
            [this, &app] { AbpmDialogs::chooseDayPeriod(*this, app, m_model); });
    connect(&m_model, &AbpmStudyModel::changed, this, &AbpmPage::updateCurrentView);
    connectMonitoring();
    updateCurrentView();
}

void AbpmPage::connectMonitoring()
{
    using workflows::NightMonitoring;
    connect(m_setupView, &AbpmSetupView::nightRequested, this,
            [this](records::Night night, records::BaselineSource start) {
                if (!m_app.patient.chart()) return;
                night.patient = m_app.patient.chart()->patient.key;
                m_monitoring.start({std::move(night), start});
            });
    connect(m_studyView, &AbpmStudyView::resumeRequested, &m_monitoring, &NightMonitoring::resume);
    connect(&m_app.session, &workflows::Session::accessChanged, &m_monitoring, &NightMonitoring::resumeInterrupted);
    connect(&m_monitoring, &NightMonitoring::failed, this,
            [this](const Error& error) { m_app.notifications.post(error); });
    connect(&m_monitoring, &NightMonitoring::aboutToResume, this, [this](const records::Patient& patient) {
        if (!m_app.patient.isOpen(patient.key)) m_app.patient.open(patient.key);
        // Opening the patient clears the notification banner, so the notification is posted afterwards.
        m_app.database.afterPendingRequests(*this, [this, name = RecordFormatter::formatPatientIdentity(patient)] {
            //: %1 identifies the patient.
            m_app.notifications.post(tr("Nocturnal monitoring of %1 was interrupted and has been resumed.").arg(name));
        });
    });
    connect(&m_monitoring, &NightMonitoring::started, this, [this] {
        m_model.close();
        emit showRequested();
    });
    connect(&m_monitoring, &NightMonitoring::updated, this, &AbpmPage::updateCurrentView);
    connect(&m_monitoring, &NightMonitoring::finished, this, [this](const records::AbpmScope& scope) {
        m_model.open(scope);
        updateCurrentView();
    });
}

AbpmPage::~AbpmPage()
{
    // The views refer to data members, which are destroyed before child widgets, so the views are deleted here.
    m_model.saveInterpretation();
    m_model.disconnect();
    delete m_studyView;
    delete m_monitoringView;
    delete m_setupView;
}

Heading AbpmPage::heading() const
{
    const auto& soFar = m_monitoring.savedStudy();
    const bool simulated = m_monitoring.isRunning()
                               ? m_monitoring.night().simulated || (soFar && soFar->night->night.simulated)
                               : m_model.study() && m_model.statistics().simulated;
    return {{}, {}, simulated ? Origin::Simulated : Origin::Recorded};
}

Page::Activity AbpmPage::activity() const
{
    if (!m_monitoring.isRunning()) return {};
    const records::Night& night = m_monitoring.night();
    return {m_monitoring.status().order ? NightFormatter::describeActivity(night, m_monitoring.status()) : QString(),
            //: %1 is a time of day.
            tr("Nocturnal monitoring is running until %1.")
                .arg(NightFormatter::formatTimeOfDay(toWallClockTime(night, night.plan.length)))};
}

bool AbpmPage::saveDrafts()
{
    m_model.saveInterpretation();
    return m_model.hasUnsavedInterpretation();
}

QStringList AbpmPage::closeWarnings() const
{
    QStringList losses;
    if (!m_monitoring.arePendingUpdatesOnDisk())
        losses.append(tr("Unsaved readings will be lost if Sphygma is closed now."));
    losses += m_model.closeWarnings();
    if (m_monitoring.isRunning())
        losses.append(tr("Nocturnal monitoring will take no readings until Sphygma is restarted."));
    return losses;
}

void AbpmPage::updateCurrentView()
{
    m_setupView->setStarting(m_monitoring.isStarting());
    QWidget* view = m_model.study() ? static_cast<QWidget*>(m_studyView) : m_setupView;
    showView(*m_views, m_monitoring.isRunning() ? *m_monitoringView : *view);
    emit changed();
}

} // namespace sphygma::ui
