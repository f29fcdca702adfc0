#pragma once

#include "app/records/abpm/reviews.h"
#include "app/workflows/abpm/night_request.h"
#include "app/workflows/abpm/night_run.h"
#include "app/workflows/session/app_context.h"
#include "app/workflows/session/job_slot.h"

namespace sphygma::workflows {

/// Runs a night of timed and triggered readings, and saves it piece by piece. What the database refuses waits in
/// order, and is retried.
class NightMonitoring : public QObject {
    Q_OBJECT

public:
    explicit NightMonitoring(AppContext& app);
    /// A running night is left to be resumed later.
    ~NightMonitoring() override;

    /// Tries the devices before a new night begins, while somebody is still there to fix a problem.
    void start(const NightRequest& request);
    void resume(records::NightKey key);
    /// Resumes the latest interrupted night of this computer, if there is one and the devices are free.
    void resumeInterrupted();
    void end();
    /// Stops running the night without ending it, so that it can be resumed.
    void pause();

    /// The devices are being tried, or the night is being stored.
    bool isStarting() const { return m_starting; }
    /// True until the last piece is saved.
    bool running() const { return m_run != nullptr; }
    /// Whether all that waits to be saved is on the disk.
    bool allKept() const { return !m_problem || m_problem->kept; }
    const records::Night& night() const { return m_night; }
    const NightStatus& status() const { return m_status; }
    /// The night as far as it is saved. It is null at first.
    const std::shared_ptr<const records::Review>& soFar() const { return m_soFar; }
    /// Why pieces are waiting to be saved.
    const std::optional<records::Setback>& problem() const { return m_problem; }

Q_SIGNALS:
    /// The night did not start.
    void failed(const sphygma::Error& error);
    /// Emitted by `resume` while the open patient can still be changed.
    void aboutToResume(const sphygma::records::Patient& patient);
    void started();
    void updated();
    /// `isLast` tells that the night is over, and nothing but this save is left.
    void saveFailed(const sphygma::records::Setback& setback, bool isLast);
    void finished(const sphygma::records::Scope& scope);

private:
    Result<void> acquireLease();
    void checkDevices(const NightRequest& request);
    void prepare(const NightRequest& request);
    void abortStart(const Error& error);
    void run(ClaimedNight claimed);
    void poll();
    void save();
    void reload();

    AppContext& m_app;
    JobSlot m_checking;
    DatabaseRequest m_reloading;
    QTimer m_pollTimer;
    ClockTimer m_retryTimer;
    records::Patient m_patient;
    records::Night m_night;
    NightStatus m_status;
    std::shared_ptr<const records::Review> m_soFar;
    std::vector<records::NightNews> m_waiting;
    std::optional<records::Setback> m_problem;
    bool m_starting = false;
    bool m_saving = false;
    /// Pieces have come, or the night has ended, since the last attempt to save.
    bool m_saveDue = false;
    // The run closes its ports before the lease is released.
    std::unique_ptr<DeviceLease> m_lease;
    std::unique_ptr<NightRun> m_run;
};

} // namespace sphygma::workflows
