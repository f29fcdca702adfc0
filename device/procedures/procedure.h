#pragma once

#include "device/inflation/coach.h"
#include "device/procedures/service_plan.h"
#include "device/protocols/protocol.h"

namespace sphygma::device {

/// What a procedure sees at one moment.
struct Situation {
    Seconds now = 0;
    /// What has been recorded for this procedure, and for a reading or a service test the cuff's channel of it.
    Seconds recorded = 0;
    std::span<const float> cuff;
    Hertz rate = 0;
    /// The latest, also from before the recording began.
    std::optional<MmHg> pressure;
    /// Since the last sample.
    Seconds silence = 0;
    std::optional<CuffStatus> status;
    /// What is left of the rest after the last inflation, by the host's clock and the controller's.
    Seconds restLeft = 0;
    std::optional<ModuleStatus> module;
    /// Only a simulator in this program tells it.
    std::optional<MmHg> truePressure;
};

struct Progress {
    Phase phase = Phase::Idle;
    Advice advice = Advice::None;
    std::optional<cuff::Reading> provisional;
    std::optional<ServiceProgress> service = std::nullopt;
};

/// How a procedure ended.
struct Ending {
    /// Why there is no result. Nothing that was recorded may then be given as one.
    std::optional<Error> abort;
    Warnings warnings;
    /// What the sensor read while the cuff was empty.
    std::optional<MmHg> zero;
    /// These two are a module's word.
    MmHg highest = 0;
    std::optional<clinical::Vitals> moduleReading;
    /// Of service tests, also as far as they got.
    std::optional<service::Check> check;
};

/// One task with a device, as a state machine. It does no I/O and has no clock of its own.
class Procedure {
public:
    virtual ~Procedure() = default;

    /// Gives what to tell the device.
    virtual std::vector<Command> step(const Situation& situation) = 0;
    /// The user has stopped it. `step` must still be called until it has ended.
    virtual void stop() = 0;
    /// The device is gone. It ends at once.
    virtual void lose(const Error& error) = 0;

    /// How often it wants the latest ramp analysed; none for never.
    virtual std::optional<Seconds> estimateEvery() const { return std::nullopt; }
    virtual void learn(const cuff::Analysis& /*live*/, Seconds /*recorded*/) {}

    /// The analysis has refused what was recorded. The procedure may know the cause better.
    virtual Error explain(const Error& refusal) const { return refusal; }

    /// Samples are recorded in every phase but Waiting.
    virtual Progress progress() const = 0;
    virtual std::optional<Ending> ending() const = 0;
};

inline Error stoppedByUser()
{
    return {ErrorKind::Cancelled, Message::tr("The measurement was stopped, so there is no reading.")};
}

} // namespace sphygma::device
