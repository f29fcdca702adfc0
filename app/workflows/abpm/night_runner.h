#pragma once

#include "app/records/clock.h"
#include "app/records/readings/readings.h"
#include "app/records/store/dates.h"
#include "app/workflows/abpm/night_claim.h"
#include "core/trigger/night_scheduler.h"
#include "device/worker/device_worker.h"

namespace sphygma::workflows {

/// A snapshot of a running nocturnal monitoring session.
struct NightStatus {
    Seconds now = 0;
    /// The state of the cuff device.
    device::DeviceSnapshot device;
    std::optional<trigger::ReadingRequest> order;
    std::optional<double> value;
    std::optional<trigger::Thresholds> thresholds;
    std::optional<Seconds> nextTimed;
    /// Current problems that the staff should see.
    Warnings warnings;
    /// The runner has finished, and will produce no more updates.
    bool isFinished = false;
};

/// Runs a nocturnal monitoring session on its own thread, continuing from its stored state. It does not access the
/// database: its owner saves the updates.
class NightRunner {
public:
    /// The night's device addresses must be valid. The pool must outlive the runner.
    NightRunner(JobPool& pool, ClaimedNight night, records::Clock clock);
    /// Vents the cuff, and leaves the night unfinished so that it can be resumed.
    ~NightRunner();

    /// Vents the cuff and does not repeat that reading. The night continues.
    void stopReading();
    /// `end` and `pause` both stop a running reading first, and then produce a final update.
    void end();
    void pause();

    NightStatus status() const;
    /// Returns the updates since the last call, in order.
    std::vector<records::NightUpdate> takeUpdates();
    /// Returns the readings since the last call. Each is available before the update that follows it.
    std::vector<records::NewReading> takeReadings();

private:
    class Worker;
    std::unique_ptr<Worker> m_worker;
};

/// Returns the time since the night's start at which it would continue if it were resumed now.
Seconds computeResumeTime(const records::StoredNight& stored, const QDateTime& now);

} // namespace sphygma::workflows
