#pragma once

#include "ui/desktop/shell/main_window.h"
#include "ui/presentation/text/language.h"

namespace sphygma::ui {

/// What the command line asks of the window. All may be left out.
struct Startup {
    bool demo = false;
    std::optional<records::Location> database;
    std::optional<QString> device;
    QString recording;
};

/// Starts the window as the settings and the command line say, and makes it anew in another language.
class Workstation : public QObject {
    Q_OBJECT

public:
    /// The references and `interrupted` must outlive it.
    Workstation(JobPool& pool, LocalSettings& settings, Startup startup, const std::atomic<bool>* interrupted = nullptr,
                records::Clock clock = records::systemClock());

    /// Another one after each change of the language.
    MainWindow& window() { return *m_window; }

private:
    void makeWindow();
    void openDatabase();
    static void warnIfNew(workflows::AppContext& app);
    void changeLanguage(Language language);

    JobPool& m_pool;
    LocalSettings& m_settings;
    Startup m_startup;
    const std::atomic<bool>* m_interrupted;
    records::Clock m_clock;
    Language m_language = Language::English;
    std::optional<Speaking> m_speaking;
    std::unique_ptr<MainWindow> m_window;
};

} // namespace sphygma::ui
