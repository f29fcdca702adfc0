#pragma once

#include "device/controller/wire.h"

namespace sphygma::controller {

/// Makes the actuator's pressure change at a set speed, and tells when the pneumatics do not follow.
/// It is slow on purpose: a fast loop would regulate an air cuff's pulses away.
class Regulator {
public:
    explicit Regulator(float startMmHg = 0);

    /// The flow to ask of pump and valve, in mmHg a second.
    float step(float seconds, float speedMmHgPerS, float pressureMmHg);
    wire::Cause fault() const { return m_fault; }

private:
    void watch(float seconds, float pressureMmHg);

    float m_targetMmHg;
    float m_shortfallMmHg = 0;
    float m_trimMmHgPerS = 0;
    float m_slackSeconds = 0;
    bool m_tight = false;
    /// For how long the pressure has been far off its target, and what it was when that began.
    float m_offSeconds = 0;
    float m_offFromMmHg = 0;
    wire::Cause m_fault = wire::Cause::None;
};

} // namespace sphygma::controller
