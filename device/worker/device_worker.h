#pragma once

#include "core/jobs/job_pool.h"
#include "device/procedures/procedure.h"
#include "device/worker/byte_log.h"
#include "device/worker/device_address.h"
#include "device/worker/device_task.h"
#include "device/worker/signal_ring_buffer.h"

#include <atomic>
#include <chrono>

namespace sphygma::device {

/// A copy of the state of a device and its task, for use on another thread.
struct DeviceSnapshot {
    /// This is null while the device is not connected.
    std::shared_ptr<const DeviceInfo> info;
    /// The reason why the device is not connected. It is unset during the first attempt.
    std::optional<Error> connectionError;
    std::optional<MmHg> pressure;
    Seconds restLeft = 0;

    ProcedureProgress progress;
    Seconds recorded = 0;
    /// The cuff pressure since the task began, decimated for drawing.
    Curve trace;
    std::shared_ptr<const cuff::CuffAnalysis> liveAnalysis;

    /// The result of the last task. It is null from `start` until that task has ended.
    std::shared_ptr<const TaskResult> result;
    /// The latest time passed to `advanceTo` that the device has reached.
    Seconds reachedTime = 0;
};

/// Runs one device on its own thread, which handles its I/O, timers and safety limits. That thread never waits for
/// another, so neither a blocked GUI nor a busy job pool can delay a limit. After a disconnection it tries to reconnect
/// every second.
class DeviceWorker {
public:
    /// `firstTask` starts with the device's first sample. While `interrupted` is set, every task is stopped. The pool
    /// must outlive the worker.
    DeviceWorker(JobPool& pool, DeviceAddress address, std::optional<DeviceTask> firstTask = std::nullopt,
                 const std::atomic<bool>* interrupted = nullptr);
    /// Settings for nocturnal monitoring, in which a simulator or a replay has no clock of its own and runs only as far
    /// as `advanceTo` allows.
    struct ExternalClock {
        Seconds from = 0;
        /// If not null, this buffer receives every sample.
        std::shared_ptr<SignalRingBuffer> signalBuffer;
    };
    DeviceWorker(JobPool& pool, DeviceAddress address, ExternalClock clock);
    /// Sends a vent command, and waits briefly for it to reach the device.
    ~DeviceWorker();

    /// Starts a task, unless one is already running. The task fails if the device is not connected.
    void start(DeviceTask task);
    void stop();
    /// Sets the buffer that receives every sample from now on, whatever the task. Pass null to detach it.
    void setSignalBuffer(std::shared_ptr<SignalRingBuffer> buffer);

    void advanceTo(Seconds until);
    /// Sets the log that receives the serial traffic from now on. Pass null to detach it.
    void setByteLog(std::shared_ptr<ByteLog> log);

    DeviceSnapshot snapshot() const;
    /// Blocks until `predicate` holds for the snapshot or `timeout` has passed. Do not call it on the GUI thread.
    DeviceSnapshot waitFor(const std::function<bool(const DeviceSnapshot&)>& predicate,
                           std::chrono::milliseconds timeout) const;

private:
    class Impl;
    std::unique_ptr<Impl> m_impl;
};

} // namespace sphygma::device
