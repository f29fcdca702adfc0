#pragma once

#include "app/records/abpm/abpm_studies.h"
#include "app/workflows/abpm/night_request.h"
#include "app/workflows/abpm/night_runner.h"
#include "app/workflows/session/app_context.h"
#include "app/workflows/session/async_job_runner.h"

namespace sphygma::workflows {

/// Controls a nocturnal monitoring session ("night") of timed and triggered readings, and saves it incrementally.
/// Its readings go to the save queue. Its updates are written to the local disk, and then saved in order.
class NightMonitoring : public QObject {
    Q_OBJECT

public:
    explicit NightMonitoring(AppContext& app);
    /// A night that is still running is left unfinished, so that it can be resumed later.
    ~NightMonitoring() override;

    /// Starts a night. The devices are checked first, while staff are still present to fix a problem.
    void start(const NightRequest& request);
    void resume(records::NightKey key);
    /// Resumes the latest interrupted night of this computer, if there is one and the devices are free.
    void resumeInterrupted();
    void end();
    /// Stops running the night without ending it, so that it can be resumed.
    void pause();

    /// Returns whether the devices are being checked or the night is being stored.
    bool isStarting() const { return m_starting; }
    /// Returns true until the last update has been saved.
    bool isRunning() const { return m_runner != nullptr; }
    /// Returns whether all unsaved updates are at least kept in a file on disk.
    bool arePendingUpdatesOnDisk() const { return m_areUpdatesOnDisk; }
    const records::Night& night() const { return m_night; }
    const NightStatus& status() const { return m_status; }
    /// Returns the ABPM study as far as it has been saved, or null before it is first loaded.
    const std::shared_ptr<const records::AbpmStudy>& savedStudy() const { return m_savedStudy; }
    /// Returns why the pending updates could not be saved.
    const std::optional<records::SaveFailure>& saveFailure() const { return m_saveFailure; }

Q_SIGNALS:
    /// Emitted if the night could not be started.
    void failed(const sphygma::Error& error);
    /// Emitted by `resume` while the current patient can still be changed.
    void aboutToResume(const sphygma::records::Patient& patient);
    void started();
    void updated();
    /// `isLast` is true if the night is over and only this save remains.
    void saveFailed(const sphygma::records::SaveFailure& failure, bool isLast);
    void finished(const sphygma::records::AbpmScope& scope);

private:
    Result<void> acquireLease();
    void checkDevices(const NightRequest& request);
    void prepare(const NightRequest& request);
    void abortStart(const Error& error);
    void run(ClaimedNight claimed);
    /// Returns whether there were any new updates.
    bool collectFromRunner();
    void poll();
    void save();
    void reloadStudy();

    AppContext& m_app;
    AsyncJobRunner m_deviceCheckJob;
    DatabaseRequest m_reloadRequest;
    QTimer m_pollTimer;
    ClockTimer m_retryTimer;
    records::Patient m_patient;
    records::Night m_night;
    NightStatus m_status;
    std::shared_ptr<const records::AbpmStudy> m_savedStudy;
    std::vector<records::NightUpdate> m_pendingUpdates;
    std::optional<records::SaveFailure> m_saveFailure;
    bool m_starting = false;
    bool m_areUpdatesOnDisk = true;
    bool m_saving = false;
    /// Updates have arrived, or the night has ended, since the last attempt to save.
    bool m_saveDue = false;
    // The order matters: the runner must close its ports before the lease is released.
    std::unique_ptr<DeviceLease> m_lease;
    std::unique_ptr<NightRunner> m_runner;
};

} // namespace sphygma::workflows
