#pragma once

#include "device/controller/wire.h"

namespace sphygma::controller {

/// A PI controller with feed-forward that ramps the actuator pressure at a set rate and detects pneumatic faults. It is
/// deliberately slow, because a fast loop would cancel the oscillations in an air cuff.
class PressureRegulator {
public:
    explicit PressureRegulator(float startMmHg = 0);

    /// Returns the flow to request from the pump or the valve, in mmHg/s.
    float step(float seconds, float speedMmHgPerS, float pressureMmHg);
    wire::VentCause fault() const { return m_fault; }

private:
    void detectFaults(float seconds, float pressureMmHg);

    float m_targetMmHg;
    float m_smoothedErrorMmHg = 0;
    float m_integralMmHgPerS = 0;
    float m_slackSeconds = 0;
    bool m_isCuffTight = false;
    /// How long the pressure has deviated far from its target, and the pressure when the deviation began.
    float m_deviationSeconds = 0;
    float m_deviationStartMmHg = 0;
    wire::VentCause m_fault = wire::VentCause::None;
};

} // namespace sphygma::controller
