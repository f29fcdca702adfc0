#include "app/workflows/administration/backup_scheduler.h"

#include "app/records/administration/scheduled_backups.h"

#include <QSysInfo>

namespace sphygma::workflows {

BackupScheduler::BackupScheduler(AppContext& app) : m_app(app), m_job(app.pool)
{
    connect(&app.session, &Session::refreshing, this, &BackupScheduler::runIfDue);
    connect(&app.session, &Session::preferencesChanged, this, &BackupScheduler::runIfDue);
}

void BackupScheduler::runIfDue()
{
    constexpr Seconds retryDelay = 3600;
    const records::Preferences& preferences = m_app.session.preferences();
    const bool isWaitingToRetry = preferences.backups == m_lastTried && m_app.clock.elapsed() < m_retryTime;
    // A reading is analysed on the same pool, and must not wait for a backup.
    if (m_job.isBusy() || isWaitingToRetry || m_app.devices.isLeased(DeviceActivity::Measurement) ||
        preferences.backups.workstation != QSysInfo::machineHostName() || !isBackupDue(preferences, m_app.clock.now()))
        return;

    m_lastTried = preferences.backups;
    m_retryTime = m_app.clock.elapsed() + retryDelay;
    m_job.start<void>(
        [location = m_app.database.location(), now = m_app.clock.now()](const JobContext& job) {
            return runScheduledBackup(location, now, job.stop);
        },
        [this](const Result<void>& done) {
            if (done)
                m_app.session.refresh();
            else
                m_app.notifications.postSystemWarning(
                    Message::tr("The scheduled backup failed. Tell the administrator. %1").arg(done.error().message));
        });
}

} // namespace sphygma::workflows
