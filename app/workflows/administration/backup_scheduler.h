#pragma once

#include "app/workflows/session/app_context.h"
#include "app/workflows/session/async_job_runner.h"

namespace sphygma::workflows {

/// Makes the scheduled backups on the thread pool while the window is open, even if it is locked. A failure is posted
/// as a system warning, and the backup is tried again after an hour.
class BackupScheduler : public QObject {
    Q_OBJECT

public:
    explicit BackupScheduler(AppContext& app);

private:
    void runIfDue();

    AppContext& m_app;
    AsyncJobRunner m_job;
    Seconds m_retryTime = 0;
    records::BackupSchedule m_lastTried;
};

} // namespace sphygma::workflows
