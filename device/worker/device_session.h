#pragma once

#include "device/procedures/procedure.h"
#include "device/worker/device_task.h"
#include "device/worker/signal_ring_buffer.h"

#include <memory>

namespace sphygma::device {

/// A job for the pool that analyses the samples recorded so far.
using AnalysisJob = std::function<Result<cuff::CuffAnalysis>()>;

/// Identifying information that the host has about a device, and that the device may not report itself.
struct DeviceHints {
    /// The serial number entered by the user. It overrides the one that the device reports.
    std::string serial;
    /// The device's protocol and port.
    std::string location;
    /// Whether the device on the port is an emulator.
    bool isEmulated = false;
};

/// The state of one connection to a device: it feeds the protocol, records the samples and runs the current task's
/// procedure. It does no I/O, and has no clock or thread of its own.
class DeviceSession {
public:
    /// The session's clock starts at 0. `restLeft` is the rest period that remains from an inflation on an earlier
    /// connection.
    DeviceSession(std::unique_ptr<Protocol> protocol, Seconds restLeft, DeviceHints hints = {});

    void receive(wire::ByteView bytes, Seconds now);
    void tick(Seconds now);
    std::vector<std::uint8_t> takeOutput() { return m_protocol->takeOutput(); }
    /// Ends the task and the session with this error.
    void abortWithError(const Error& error, Seconds now);
    void prepareToClose() { m_protocol->prepareToClose(); }
    void setTruePressure(std::optional<MmHg> pressure) { m_truePressure = pressure; }

    /// Starts a task. The device must have identified itself, and no task may be running.
    void startTask(DeviceTask task, Seconds now);
    void stop(Seconds now);
    void setSignalBuffer(std::shared_ptr<SignalRingBuffer> buffer) { m_signalBuffer = std::move(buffer); }

    /// Returns the analysis that is due, if any. No further job is returned until `deliverAnalysis` has received its
    /// result.
    AnalysisJob takeAnalysisJob();
    void deliverAnalysis(Result<cuff::CuffAnalysis> analysis, Seconds now);
    std::optional<TaskResult> takeResult() { return std::exchange(m_taskResult, {}); }

    const std::optional<DeviceInfo>& info() const { return m_info; }
    const std::optional<Error>& fault() const { return m_fault; }
    bool isBusy() const { return m_procedure != nullptr; }
    ProcedureProgress progress() const;
    ProcedureInput procedureInput(Seconds now) const;
    const std::shared_ptr<const cuff::CuffAnalysis>& liveAnalysis() const { return m_liveAnalysis; }

private:
    void processProtocolEvents(Seconds now);
    void record(std::span<const float> samples);
    void step(Seconds now);
    std::unique_ptr<Procedure> makeProcedure();
    std::optional<Error> checkTaskPreconditions() const;
    /// Returns the sensor adjustment, which applies only to measurements. A service test applies its own.
    service::SensorAdjustment adjustment() const;
    void send(Command command, Seconds now);
    void finishTask(std::optional<cuff::CuffAnalysis> analysis);

    std::unique_ptr<Protocol> m_protocol;
    DeviceHints m_hints;
    std::optional<DeviceInfo> m_info;
    std::optional<Error> m_fault;
    std::optional<CuffStatus> m_status;
    std::optional<MmHg> m_pressure;
    std::optional<MmHg> m_truePressure;
    /// The samples that arrived together with the device's identification, kept for a recording that starts
    /// immediately.
    std::vector<float> m_firstSamples;
    std::optional<ModuleStatus> m_module;
    /// The device's service status, from the plan of the last measurement or service test.
    service::ServiceStatus m_serviceStatus;
    Seconds m_lastSampleTime = 0;
    /// The rest period ends when it has elapsed on either clock, because a simulator's clock may run fast.
    Seconds m_restOverAt = 0;
    Seconds m_restOnDeviceClock = 0;

    std::shared_ptr<SignalRingBuffer> m_signalBuffer;
    DeviceTask m_task;
    std::unique_ptr<Procedure> m_procedure;
    Recording m_recording;
    bool m_inflated = false;
    /// This is set while the procedure has ended and the final analysis is still pending.
    std::optional<ProcedureResult> m_procedureResult;
    std::optional<TaskResult> m_taskResult;

    enum class PendingAnalysis : std::uint8_t {
        Nothing,
        Live,
        Final,
        Outdated
    } m_pendingAnalysis = PendingAnalysis::Nothing;
    Seconds m_analyzedUpTo = 0;
    std::shared_ptr<const cuff::CuffAnalysis> m_liveAnalysis;
};

} // namespace sphygma::device
