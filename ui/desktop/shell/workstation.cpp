#include "ui/desktop/shell/workstation.h"

#include "app/workflows/demo/demo_records.h"
#include "ui/desktop/common/local_settings.h"
#include "ui/desktop/measurement/measure_page.h"
#include "ui/presentation/text/formatter.h"

using namespace Qt::StringLiterals;

namespace sphygma::ui {

Workstation::Workstation(JobPool& pool, LocalSettings& settings, StartupOptions startup,
                         const std::atomic<bool>* interrupted, records::Clock clock)
    : m_pool(pool),
      m_settings(settings),
      m_startup(std::move(startup)),
      m_interrupted(interrupted),
      m_clock(std::move(clock))
{
    makeWindow();
}

void Workstation::makeWindow()
{
    m_language = m_settings.language().value_or(systemLanguage());
    const bool isTranslated = m_locale.emplace(m_language).hasTranslations();
    m_window = std::make_unique<MainWindow>(m_pool, m_settings, m_interrupted, m_clock);
    // The connection is queued, because the widget that emits the signal is deleted with the window.
    connect(m_window.get(), &MainWindow::languageSelected, this, &Workstation::changeLanguage, Qt::QueuedConnection);
    m_window->show();

    if (!m_startup.recording.isEmpty())
        m_window->page<MeasurePage>().openFile(m_startup.recording);
    else if (!m_startup.device)
        m_window->showHomePage();
    openDatabase();
    m_window->page<MeasurePage>().selectDevice(
        m_startup.device.value_or(m_startup.demo ? u"sim:"_s : m_settings.device()));
    if (m_settings.isFirstStart() && !m_startup.demo && m_startup.recording.isEmpty()) m_window->showSetupWizard();
    if (!isTranslated)
        m_window->app().notifications.post(tr("The translation is not installed, so the interface stays in English."));
    m_settings.reportDamage();
}

void Workstation::openDatabase()
{
    workflows::AppContext& app = m_window->app();
    if (m_startup.database) {
        app.session.open(*m_startup.database);
    } else if (const auto location = m_startup.demo ? records::demoLocation()
                                                    : records::parseLocation(m_settings.database().toStdString());
               !location) {
        app.notifications.post(location.error());
    } else {
        app.session.open(*location, m_startup.demo ? workflows::populateDemoDatabase : workflows::DatabaseChange());
        if (m_startup.demo && m_startup.recording.isEmpty()) app.patient.open(u"001"_s, [] {});
        if (!m_startup.demo && !m_settings.database().isEmpty()) warnIfDatabaseIsNew(app);
    }
}

/// Warns if the configured database had to be created. Its file may have been moved, or its disk may not be mounted.
void Workstation::warnIfDatabaseIsNew(workflows::AppContext& app)
{
    app.database.run(
        app.session, [](records::Records& records) -> Result<bool> { return records.isNew(); },
        [&app](const Result<bool>& isNew) {
            if (isNew.value_or(false))
                app.notifications.postSystemWarning(
                    tr("No database was found at %1, so a new, empty one was created. If your database was moved, "
                       "select it in Settings before you measure.")
                        .arg(QString::fromStdString(app.database.location().displayName)));
        });
}

void Workstation::changeLanguage(Language language)
{
    m_settings.setLanguage(language);
    if (language == m_language) return;
    if (m_window->hasUnfinishedWork()) {
        m_window->app().notifications.post(
            tr("The language will change at the next start, because something is still running or unsaved."));
        return;
    }
    if (m_window->app().session.access() != workflows::Session::Access::None)
        m_startup.database = m_window->app().database.location();
    m_startup.device = m_window->app().devices.selectedAddress();
    m_startup.recording.clear();
    m_settings.setWindowGeometry(m_window->saveGeometry());
    const auto chart = m_window->app().patient.chart();
    const auto user = m_window->app().session.user();
    // Hide the window instead of closing it, because closing the last window would quit the application.
    m_window->hide();
    m_window.reset();
    makeWindow();
    m_window->showHomePage();
    if (chart && user) reopenPatient(m_window->app(), chart->patient.key, user->name);
}

/// If the database has accounts, the patient is opened after the sign-in, unless someone else signs in.
void Workstation::reopenPatient(workflows::AppContext& app, records::PatientKey patient, const QString& userName)
{
    connect(
        &app.session, &workflows::Session::userChanged, &app.patient,
        [&app, patient, userName] {
            if (app.session.user().value_or(records::User()).name == userName) app.patient.open(patient);
        },
        Qt::SingleShotConnection);
}

} // namespace sphygma::ui
