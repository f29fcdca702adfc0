#pragma once

#include "app/exchange/gdt/folder.h"
#include "app/workflows/session/app_context.h"
#include "app/workflows/session/async_job_runner.h"

namespace sphygma::workflows {

/// Polls the GDT exchange folder, and opens the patient whom the practice management system requests.
class GdtWatcher : public QObject {
    Q_OBJECT

public:
    /// `loadSettings` is called before each scan, because the user may change the folder.
    GdtWatcher(AppContext& app, std::function<exchange::gdt::GdtSettings()> loadSettings);

Q_SIGNALS:
    void requestReceived(const sphygma::exchange::gdt::GdtRequest& request);

private:
    void scanFolder();
    void readFirstFile(const std::vector<exchange::gdt::GdtFile>& files);
    /// Shows the error to the user, or returns false if it has just been shown.
    bool reportOnce(const Error& error);

    AppContext& m_app;
    std::function<exchange::gdt::GdtSettings()> m_loadSettings;
    ClockTimer m_timer;
    AsyncJobRunner m_scanJob;
    std::vector<exchange::gdt::GdtFile> m_lastScan;
    std::string m_lastError;
    bool m_reading = false;
};

} // namespace sphygma::workflows
