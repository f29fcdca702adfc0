#pragma once

#include "device/inflation/cuff_safety_monitor.h"
#include "device/inflation/ramp_controller.h"
#include "device/procedures/procedure.h"

namespace sphygma::device {

/// A measurement with a device whose pump the host controls: it waits for the rest period, runs the pressure ramp and
/// vents. Once inflation has begun, it vents the cuff whether it completes, fails or is stopped.
class AutomaticMeasurement : public Procedure {
public:
    AutomaticMeasurement(const MeasurementPlan& plan, Hertz rate);

    std::vector<Command> step(const ProcedureInput& input) override;
    void stop() override;
    void abortWithError(const Error& error) override;
    std::optional<Seconds> analysisInterval() const override;
    void applyAnalysis(const cuff::CuffAnalysis& live, Seconds recorded) override;
    Error refineError(const Error& analysisError) const override;
    ProcedureProgress progress() const override;
    std::optional<ProcedureResult> result() const override;

private:
    enum class Stage : std::uint8_t { Waiting, Ramping, Venting, Ended };

    std::vector<Command> stepWaiting(const ProcedureInput& input);
    std::vector<Command> stepRamping(const ProcedureInput& input);
    void awaitEmptyCuff(const ProcedureInput& input);

    AgeGroup m_age;
    RampController m_ramp;
    CuffSafetyMonitor m_safetyMonitor;
    Stage m_stage = Stage::Waiting;
    std::optional<Seconds> m_stageStartTime;
    std::uint8_t m_previousRun = 0;
    std::size_t m_checkedSamples = 0;
    MmHg m_peakPressure = 0;
    std::optional<Error> m_sampleLossError;
    ProcedureResult m_result;
};

} // namespace sphygma::device
