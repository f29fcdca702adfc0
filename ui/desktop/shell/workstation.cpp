#include "ui/desktop/shell/workstation.h"

#include "ui/desktop/desk/local_settings.h"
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
        m_window->measurePage().open(m_startup.recording);
    else if (!m_startup.device)
        m_window->showPage(MainWindow::Page::Patients);
    openDatabase();
    m_window->measurePage().chooseDevice(m_startup.device.value_or(m_startup.demo ? u"sim:"_s : m_settings.device()));
    if (m_settings.isFirstStart() && !m_startup.demo && m_startup.recording.isEmpty()) m_window->welcome();
    if (!hasWords) emit m_window->desk().notice(tr("The translation is not installed, so the words stay English."));
    m_settings.tellOfDamage();
}

void Workstation::openDatabase()
{
    Desk& desk = m_window->desk();
    if (m_startup.database) {
        desk.open(*m_startup.database);
    } else if (const auto location = m_startup.demo ? records::demoLocation()
                                                    : records::parseLocation(m_settings.database().toStdString());
               !location) {
        emit desk.notice(Wording::of(location.error().message));
    } else {
        desk.open(*location, m_startup.demo ? Desk::Contents::Demo : Desk::Contents::AsFound);
        if (m_startup.demo && m_startup.recording.isEmpty()) desk.openPatient(u"001"_s, [] {});
        if (!m_startup.demo && !m_settings.database().isEmpty()) warnIfNew(desk);
    }
}

/// Its file may have been moved, or its disk not be mounted.
void Workstation::warnIfNew(Desk& desk)
{
    desk.ask(
        desk, [](records::Records& records) -> Result<bool> { return records.isNew(); },
        [&desk](const Result<bool>& isNew) {
            if (isNew.value_or(false))
                emit desk.troubled(tr("There was no database at %1, so this is a new and empty one. If it was moved, "
                                      "choose it in Settings before you measure.")
                                       .arg(QString::fromStdString(desk.location().shown)));
        });
}

void Workstation::changeLanguage(Language language)
{
    m_settings.setLanguage(language);
    if (language == m_language) return;
    if (m_window->isAtWork()) {
        emit m_window->desk().notice(
            tr("Something is still running or unsaved, so the language changes at the next start."));
        return;
    }
    if (m_window->desk().access() != Desk::Access::None) m_startup.database = m_window->desk().location();
    m_startup.device = m_window->measurePage().device().address();
    m_startup.recording.clear();
    m_settings.setWindowGeometry(m_window->saveGeometry());
    // Closing the last window would end the program.
    m_window->hide();
    m_window.reset();
    makeWindow();
    m_window->showPage(MainWindow::Page::Patients);
}

} // namespace sphygma::ui
