#include "app/workflows/exchange/gdt_watcher.h"

namespace sphygma::workflows {

GdtWatcher::GdtWatcher(AppContext& app, std::function<exchange::gdt::GdtSettings()> loadSettings)
    : m_app(app), m_loadSettings(std::move(loadSettings)), m_timer(app.clock), m_scanJob(app.pool)
{
    // The folder is polled because it is usually a network share, which sends no change notifications.
    constexpr Seconds scanInterval = 0.5;
    connect(&m_timer, &ClockTimer::timeout, this, &GdtWatcher::scanFolder);
    m_timer.start(scanInterval);
}

void GdtWatcher::scanFolder()
{
    if (m_scanJob.isBusy() || m_reading || !m_app.session.canViewPatients()) return;
    const exchange::gdt::GdtSettings settings = m_loadSettings();
    if (settings.folder.isEmpty()) return;
    using Files = std::vector<exchange::gdt::GdtFile>;
    m_scanJob.start<Files>([settings](const JobContext&) { return readIncomingFiles(settings); },
                           [this](const Result<Files>& files) {
                               if (files)
                                   readFirstFile(*files);
                               else
                                   reportOnce(files.error());
                           });
}

/// A file is read only after it has stayed the same for two scans, because its writer may not have finished.
void GdtWatcher::readFirstFile(const std::vector<exchange::gdt::GdtFile>& files)
{
    if (files.empty()) m_lastError.clear();
    if (std::exchange(m_lastScan, files) != files || files.empty()) return;
    m_reading = true;
    m_app.database.run(
        *this, [file = files.front()](records::Records& records) { return processIncomingFile(records, file); },
        [this](const Result<exchange::gdt::GdtRequest>& request) {
            m_reading = false;
            if (!request) {
                // The user must not mistake the patient who is still open for the one who was requested.
                if (reportOnce(request.error())) m_app.patient.close();
                return;
            }
            if (!m_app.patient.isOpen(request->patient.key)) m_app.patient.open(request->patient.key);
            m_app.notifications.post(request->warnings);
            emit requestReceived(*request);
        });
}

bool GdtWatcher::reportOnce(const Error& error)
{
    const std::string text = error.message.english();
    if (std::exchange(m_lastError, text) == text) return false;
    m_app.notifications.post(error);
    return true;
}

} // namespace sphygma::workflows
