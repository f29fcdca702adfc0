#pragma once

#include "ui/desktop/shell/main_window.h"
#include "ui/presentation/text/language.h"

namespace sphygma::ui {

/// The command-line options of the desktop application. All of them are optional.
struct StartupOptions {
    bool demo = false;
    std::optional<records::DatabaseLocation> database;
    std::optional<QString> device;
    QString recording;
};

/// Creates the main window from the settings and the command-line options, and recreates it when the language changes.
class Workstation : public QObject {
    Q_OBJECT

public:
    /// The referenced objects and `interrupted` must outlive the workstation.
    Workstation(JobPool& pool, LocalSettings& settings, StartupOptions startup,
                const std::atomic<bool>* interrupted = nullptr, records::Clock clock = records::systemClock());

    /// The window is replaced whenever the language changes.
    MainWindow& window() { return *m_window; }

private:
    void makeWindow();
    void openDatabase();
    static void warnIfDatabaseIsNew(workflows::AppContext& app);
    void changeLanguage(Language language);
    static void reopenPatient(workflows::AppContext& app, records::PatientKey patient, const QString& userName);

    JobPool& m_pool;
    LocalSettings& m_settings;
    StartupOptions m_startup;
    const std::atomic<bool>* m_interrupted;
    records::Clock m_clock;
    Language m_language = Language::English;
    std::optional<ScopedLocale> m_locale;
    std::unique_ptr<MainWindow> m_window;
};

} // namespace sphygma::ui
