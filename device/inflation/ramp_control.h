#pragma once

#include "core/cuff/analysis.h"
#include "device/base/plan.h"
#include "device/protocols/protocol.h"

namespace sphygma::device {

/// Steers the cuff by live estimates: up until the systolic pressure is passed, then down past the diastolic.
/// Times count from the start of the recording.
class RampControl {
public:
    explicit RampControl(const ReadingPlan& plan);

    /// `pressure` is the highest of the last moments. Gives a command if the speed has to change.
    std::optional<MoveCommand> steer(Seconds time, MmHg pressure);
    /// Takes the analysis of the latest ramp as it stood at `time`.
    void learn(const cuff::Analysis& live, Seconds time);

    /// Venting when the ramp is complete.
    Phase phase() const { return m_phase; }
    const std::optional<cuff::Reading>& provisional() const { return m_provisional; }

private:
    static constexpr MmHg lowestBottom = 24;

    void advancePhase(Seconds time, MmHg pressure);
    void leaveTheTop(Seconds time, MmHg pressure);
    void enter(Phase phase, Seconds time, MmHg pressure);
    void learnRising(const cuff::Analysis& live);
    void learnFalling(const cuff::Analysis& live);
    bool mayPumpHigher() const;
    MmHgPerSecond speed(Seconds time) const;

    MmHg m_highestTop;
    /// Only pulses that are still large take the cuff beyond this.
    MmHg m_usualTop;
    /// Where the way up, and the way down, end.
    MmHg m_top;
    MmHg m_bottom = lowestBottom;

    Seconds m_phaseSince = 0;
    MmHg m_phaseFrom = 0;
    /// In quick mode the cuff waits at the top for an analysis of the whole way up.
    std::optional<Seconds> m_heldSince;

    Seconds m_learntUpTo = 0;
    Seconds m_period = 1.1;
    std::optional<cuff::Reading> m_rising;
    std::optional<cuff::Reading> m_provisional;

    Mode m_mode;
    Phase m_phase = Phase::Filling;
    bool m_commandDue = true;
    bool m_nearTheTop = false;
    bool m_pastMean = false;
    bool m_topWasTooLow = false;
    bool m_pumpedHigher = false;
    bool m_wayUpIsEnough = false;
};

} // namespace sphygma::device
