#pragma once

#include "core/cuff/analysis.h"
#include "device/base/measurement_plan.h"
#include "device/protocols/protocol.h"

namespace sphygma::device {

/// Controls the cuff pressure ramp from live estimates: it inflates until the systolic pressure is passed, then
/// deflates to below the diastolic pressure. Times are relative to the start of the recording.
class RampController {
public:
    explicit RampController(const MeasurementPlan& plan);

    /// Advances the ramp, and returns a command if the rate has to change. `pressure` is the maximum of the most recent
    /// samples.
    std::optional<MoveCommand> update(Seconds time, MmHg pressure);
    /// Adapts the ramp to an analysis of the latest ramp, made from the samples up to `time`.
    void applyAnalysis(const cuff::CuffAnalysis& live, Seconds time);

    /// Returns the current phase, which is `Venting` once the ramp is complete.
    MeasurementPhase phase() const { return m_phase; }
    const std::optional<cuff::CuffReading>& provisionalReading() const { return m_provisional; }

private:
    static constexpr MmHg minEndPressure = 24;

    void advancePhase(Seconds time, MmHg pressure);
    void finishInflation(Seconds time, MmHg pressure);
    void enterPhase(MeasurementPhase phase, Seconds time, MmHg pressure);
    void applyInflationAnalysis(const cuff::CuffAnalysis& live);
    void applyDeflationAnalysis(const cuff::CuffAnalysis& live);
    bool canReinflate() const;
    MmHgPerSecond rampRate(Seconds time) const;

    MmHg m_maxTarget;
    /// The cuff is inflated beyond this pressure only while the oscillations are still large.
    MmHg m_defaultTarget;
    /// The pressures at which inflation and deflation end.
    MmHg m_inflationTarget;
    MmHg m_deflationTarget = minEndPressure;

    Seconds m_phaseStartTime = 0;
    MmHg m_phaseStartPressure = 0;
    /// In quick mode the pressure is held at its peak until the whole inflation has been analysed.
    std::optional<Seconds> m_heldSince;

    Seconds m_analyzedUpTo = 0;
    Seconds m_pulsePeriod = 1.1;
    std::optional<cuff::CuffReading> m_inflationReading;
    std::optional<cuff::CuffReading> m_provisional;

    MeasurementMode m_mode;
    MeasurementPhase m_phase = MeasurementPhase::Filling;
    bool m_commandDue = true;
    bool m_isNearLimit = false;
    bool m_isAboveMap = false;
    bool m_wasInflationTooLow = false;
    bool m_hasReinflated = false;
    bool m_isInflationSufficient = false;
};

} // namespace sphygma::device
