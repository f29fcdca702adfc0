#pragma once

#include "device/procedures/procedure.h"
#include "device/station/outcome.h"
#include "device/station/recent_signals.h"

#include <memory>

namespace sphygma::device {

/// Work for the pool: the analysis of a recording as it stands.
using AnalysisWork = std::function<Result<cuff::Analysis>()>;

/// What the host knows of a device that the device may not tell.
struct Label {
    /// As the user gave it. It goes before the device's own.
    std::string serial;
    /// Its protocol and port.
    std::string place;
    /// A simulator plays it.
    bool played = false;
};

/// One connection to a device, and the task that runs on it. It does no I/O, and has no clock and no thread.
class Session {
public:
    /// Its clock starts at 0. `restLeft` is what an earlier connection left of the rest after an inflation.
    Session(std::unique_ptr<Protocol> protocol, Seconds restLeft, Label label = {});

    void receive(wire::ByteView bytes, Seconds now);
    void tick(Seconds now);
    std::vector<std::uint8_t> takeOutput() { return m_protocol->takeOutput(); }
    /// Ends the task and the session.
    void lose(const Error& error, Seconds now);
    void hangUp() { m_protocol->hangUp(); }
    void noteTruePressure(std::optional<MmHg> pressure) { m_truePressure = pressure; }

    /// The device must have greeted, and no task may be running.
    void begin(Task task, Seconds now);
    void stop(Seconds now);
    void watch(std::shared_ptr<RecentSignals> recent) { m_recent = std::move(recent); }

    /// Each piece of work that is taken must be answered by `deliver`, before there is another.
    AnalysisWork takeWork();
    void deliver(Result<cuff::Analysis> analysis, Seconds now);
    std::optional<Outcome> takeOutcome() { return std::exchange(m_outcome, {}); }

    const std::optional<DeviceInfo>& info() const { return m_info; }
    const std::optional<Error>& fault() const { return m_fault; }
    bool busy() const { return m_procedure != nullptr; }
    Progress progress() const;
    Situation situation(Seconds now) const;
    const std::shared_ptr<const cuff::Analysis>& live() const { return m_live; }

private:
    void takeInbox(Seconds now);
    void record(std::span<const float> samples);
    void step(Seconds now);
    std::unique_ptr<Procedure> procedureForTask();
    std::optional<Error> whyTaskCannotRun() const;
    /// Only a reading has one. A service test applies its own.
    service::Adjustment adjustment() const;
    void send(Command command, Seconds now);
    void conclude(std::optional<cuff::Analysis> analysis);

    std::unique_ptr<Protocol> m_protocol;
    Label m_label;
    std::optional<DeviceInfo> m_info;
    std::optional<Error> m_fault;
    std::optional<CuffStatus> m_status;
    std::optional<MmHg> m_pressure;
    std::optional<MmHg> m_truePressure;
    /// Those that came with the greeting, for a recording that begins at once.
    std::vector<float> m_firstSamples;
    std::optional<ModuleStatus> m_module;
    /// As the last reading or service test was told it.
    service::Standing m_standing;
    Seconds m_sampledAt = 0;
    /// The rest is over when either clock says so: a simulator's may run fast.
    Seconds m_restOverAt = 0;
    Seconds m_restOnDeviceClock = 0;

    std::shared_ptr<RecentSignals> m_recent;
    Task m_task;
    std::unique_ptr<Procedure> m_procedure;
    Recording m_recording;
    bool m_inflated = false;
    /// Set when the procedure has ended and the last analysis is awaited.
    std::optional<Ending> m_ending;
    std::optional<Outcome> m_outcome;

    enum class Awaited : std::uint8_t { Nothing, Live, Final, Outdated } m_awaited = Awaited::Nothing;
    Seconds m_estimatedUpTo = 0;
    std::shared_ptr<const cuff::Analysis> m_live;
};

} // namespace sphygma::device
