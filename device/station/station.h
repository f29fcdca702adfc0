#pragma once

#include "core/jobs/job_pool.h"
#include "device/procedures/procedure.h"
#include "device/station/address.h"
#include "device/station/byte_log.h"
#include "device/station/outcome.h"
#include "device/station/recent_signals.h"

#include <atomic>
#include <chrono>

namespace sphygma::device {

/// A device and its task at one moment, for another thread to look at.
struct Snapshot {
    /// Null while there is no connection.
    std::shared_ptr<const DeviceInfo> info;
    /// Why there is none. Absent during the first attempt.
    std::optional<Error> problem;
    std::optional<MmHg> pressure;
    Seconds restLeft = 0;

    Progress progress;
    Seconds recorded = 0;
    /// The cuff's pressure since the task began, thinned out for drawing.
    Curve trace;
    std::shared_ptr<const cuff::Analysis> live;

    /// Of the last task, once it has ended. Null from `start` until then.
    std::shared_ptr<const Outcome> outcome;
    /// The last time to which it was led, once it has got there.
    Seconds reached = 0;
};

/// Runs one device on a thread of its own: its bytes, its timers and its limits. That thread waits for nobody, so
/// neither a blocked window nor a busy pool can delay a limit. A lost device is sought again every second.
class Station {
public:
    /// `firstTask` misses no sample. While `interrupted` is set, every task is stopped. The pool must outlive it.
    Station(JobPool& pool, Address address, std::optional<Task> firstTask = std::nullopt,
            const std::atomic<bool>* interrupted = nullptr);
    /// For a night: a simulator or a replay has no pace of its own then, and runs as far as `lead` lets it.
    struct Led {
        Seconds from = 0;
        /// It gets every sample. May be null.
        std::shared_ptr<RecentSignals> recent;
    };
    Station(JobPool& pool, Address address, Led led);
    /// Tells the cuff to vent, and waits a moment at most for that to be heard.
    ~Station();

    /// Does nothing while a task is running. It fails if the device is not there.
    void start(Task task);
    void stop();
    /// From now on it gets every sample, whatever the task. Null for none.
    void watch(std::shared_ptr<RecentSignals> recent);

    void lead(Seconds until);
    /// From now on it gets the bytes on the line. Null for none.
    void capture(std::shared_ptr<ByteLog> log);

    Snapshot snapshot() const;
    /// Blocks until `test` holds for the snapshot, or for `longest`. Not for the GUI thread.
    Snapshot waitFor(const std::function<bool(const Snapshot&)>& test, std::chrono::milliseconds longest) const;

private:
    class Loop;
    std::unique_ptr<Loop> m_loop;
};

} // namespace sphygma::device
