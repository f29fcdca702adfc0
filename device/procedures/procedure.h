#pragma once

#include "device/inflation/manual_inflation_guide.h"
#include "device/procedures/service_plan.h"
#include "device/protocols/protocol.h"

namespace sphygma::device {

/// A snapshot of the device and its recording, passed to each step of a procedure.
struct ProcedureInput {
    Seconds now = 0;
    /// The duration recorded for this procedure so far and, for a measurement or a service test, the cuff pressure
    /// samples.
    Seconds recorded = 0;
    std::span<const float> cuff;
    Hertz rate = 0;
    /// The latest cuff pressure, which may date from before the recording began.
    std::optional<MmHg> pressure;
    /// The time since the last sample.
    Seconds timeSinceLastSample = 0;
    std::optional<CuffStatus> status;
    /// The remaining rest period after the last inflation, taking both the host's and the controller's clock into
    /// account.
    Seconds restLeft = 0;
    std::optional<ModuleStatus> module;
    /// The true cuff pressure, which only an in-process simulator provides.
    std::optional<MmHg> truePressure;
};

/// The state of a running procedure, for display.
struct ProcedureProgress {
    MeasurementPhase phase = MeasurementPhase::Idle;
    InflationPrompt prompt = InflationPrompt::None;
    std::optional<cuff::CuffReading> provisional;
    std::optional<ServiceProgress> service = std::nullopt;
};

/// Describes how a procedure ended.
struct ProcedureResult {
    /// The error that ended the procedure. If it is set, nothing that was recorded may be presented as a result.
    std::optional<Error> error;
    Warnings warnings;
    /// The sensor's reading while the cuff was empty.
    std::optional<MmHg> zeroOffset;
    /// The peak cuff pressure and the reading, as reported by an NIBP module.
    MmHg peakPressure = 0;
    std::optional<clinical::Vitals> moduleReading;
    /// The results of the service tests, including those completed before an interruption.
    std::optional<service::CheckResults> check;
};

/// A state machine for one task with a device, such as a measurement. It does no I/O and has no clock of its own.
class Procedure {
public:
    virtual ~Procedure() = default;

    /// Advances the state machine, and returns the commands to send to the device.
    virtual std::vector<Command> step(const ProcedureInput& input) = 0;
    /// Cancels the procedure at the user's request. `step` must still be called until there is a result.
    virtual void stop() = 0;
    /// Ends the procedure at once with this error, because the device can no longer be used.
    virtual void abortWithError(const Error& error) = 0;

    /// Returns how often the latest ramp should be analysed, or nothing if no live analysis is needed.
    virtual std::optional<Seconds> analysisInterval() const { return std::nullopt; }
    virtual void applyAnalysis(const cuff::CuffAnalysis& /*live*/, Seconds /*recorded*/) {}

    /// Replaces the error with which the analysis rejected the recording, if the procedure knows the cause better.
    virtual Error refineError(const Error& analysisError) const { return analysisError; }

    /// Returns the current progress. Samples are recorded in every phase except `Waiting`.
    virtual ProcedureProgress progress() const = 0;
    virtual std::optional<ProcedureResult> result() const = 0;
};

inline Error stoppedByUserError()
{
    return {ErrorKind::Cancelled, Message::tr("The measurement was stopped, so there is no reading.")};
}

} // namespace sphygma::device
