#include "ui/desktop/shell/workstation.h"

#include "app/workflows/demo/demo_records.h"
#include "ui/desktop/common/local_settings.h"
#include "ui/desktop/measurement/measure_page.h"
#include "ui/presentation/text/wording.h"

using namespace Qt::StringLiterals;

namespace sphygma::ui {

Workstation::Workstation(JobPool& pool, LocalSettings& settings, Startup startup, const std::atomic<bool>* interrupted,
                         records::Clock clock)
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
    m_language = m_settings.language().value_or(desktopLanguage());
    const bool hasWords = m_speaking.emplace(m_language).hasWords();
    m_window = std::make_unique<MainWindow>(m_pool, m_settings, m_interrupted, m_clock);
    // The button that asks is deleted with the window.
    connect(m_window.get(), &MainWindow::languageChosen, this, &Workstation::changeLanguage, Qt::QueuedConnection);
    m_window->show();

    if (!m_startup.recording.isEmpty())
        m_window->page<MeasurePage>().openFile(m_startup.recording);
    else if (!m_startup.device)
        m_window->showHomePage();
    openDatabase();
    m_window->page<MeasurePage>().chooseDevice(
        m_startup.device.value_or(m_startup.demo ? u"sim:"_s : m_settings.device()));
    if (m_settings.isFirstStart() && !m_startup.demo && m_startup.recording.isEmpty()) m_window->welcome();
    if (!hasWords)
        m_window->app().notifications.post(tr("The translation is not installed, so the words stay English."));
    m_settings.tellOfDamage();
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
        app.session.open(*location, m_startup.demo ? workflows::fillDemo : workflows::DatabaseChange());
        if (m_startup.demo && m_startup.recording.isEmpty()) app.patient.open(u"001"_s, [] {});
        if (!m_startup.demo && !m_settings.database().isEmpty()) warnIfNew(app);
    }
}

/// Its file may have been moved, or its disk not be mounted.
void Workstation::warnIfNew(workflows::AppContext& app)
{
    app.database.run(
        app.session, [](records::Records& records) -> Result<bool> { return records.isNew(); },
        [&app](const Result<bool>& isNew) {
            if (isNew.value_or(false))
                app.notifications.postSystemWarning(
                    tr("There was no database at %1, so this is a new and empty one. If it was moved, "
                       "choose it in Settings before you measure.")
                        .arg(QString::fromStdString(app.database.location().shown)));
        });
}

void Workstation::changeLanguage(Language language)
{
    m_settings.setLanguage(language);
    if (language == m_language) return;
    if (m_window->isAtWork()) {
        m_window->app().notifications.post(
            tr("Something is still running or unsaved, so the language changes at the next start."));
        return;
    }
    if (m_window->app().session.access() != workflows::Session::Access::None)
        m_startup.database = m_window->app().database.location();
    m_startup.device = m_window->app().devices.selectedAddress();
    m_startup.recording.clear();
    m_settings.setWindowGeometry(m_window->saveGeometry());
    // Closing the last window would end the program.
    m_window->hide();
    m_window.reset();
    makeWindow();
    m_window->showHomePage();
}

} // namespace sphygma::ui
