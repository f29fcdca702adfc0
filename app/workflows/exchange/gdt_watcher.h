#pragma once

#include "app/exchange/gdt/folder.h"
#include "app/workflows/session/app_context.h"
#include "app/workflows/session/job_slot.h"

namespace sphygma::workflows {

/// Watches the GDT folder, and opens the patient whom the practice system requests.
class GdtWatcher : public QObject {
    Q_OBJECT

public:
    /// `link` is called before each scan, because the user may change the folder.
    GdtWatcher(AppContext& app, std::function<exchange::gdt::Link()> link);

Q_SIGNALS:
    void requestReceived(const sphygma::exchange::gdt::Call& request);

private:
    void scanFolder();
    void readFirstFile(const std::vector<exchange::gdt::Letter>& files);
    /// Returns false if this error has been reported already.
    bool reportOnce(const Error& error);

    AppContext& m_app;
    std::function<exchange::gdt::Link()> m_link;
    ClockTimer m_timer;
    JobSlot m_scanning;
    std::vector<exchange::gdt::Letter> m_lastScan;
    std::string m_lastError;
    bool m_reading = false;
};

} // namespace sphygma::workflows
