#include "device/controller/regulator.h"

#include <algorithm>

namespace sphygma::controller {
namespace {

constexpr float smoothingSeconds = 0.4F;
constexpr float proportionalGainPerSecond = 0.7F;
constexpr float integralGainPerSecond2 = 0.15F;
constexpr float maxIntegralMmHgPerS = 30;
/// The target leads the pressure by at most this much, so that a lag is not made up by a sudden burst of pumping.
constexpr float maxTargetLeadMmHg = 22;
constexpr float maxDeviationMmHg = 15;

constexpr float tightMmHg = 25;
constexpr float maxSlackSeconds = 5;
constexpr float tooHighSeconds = 1;
constexpr float runawayMmHg = 8;
constexpr float tooLowSeconds = 4;
constexpr float minProgressMmHg = 12;

float clampSymmetric(float value, float limit)
{
    return std::min(std::max(value, -limit), limit);
}

} // namespace

PressureRegulator::PressureRegulator(float startMmHg) : m_targetMmHg(startMmHg) {}

float PressureRegulator::step(float seconds, float speedMmHgPerS, float pressureMmHg)
{
    m_targetMmHg += speedMmHgPerS * seconds;
    detectFaults(seconds, pressureMmHg);
    m_targetMmHg = std::min(m_targetMmHg, pressureMmHg + maxTargetLeadMmHg);

    m_smoothedErrorMmHg += (m_targetMmHg - pressureMmHg - m_smoothedErrorMmHg) * seconds / (smoothingSeconds + seconds);
    if (m_isCuffTight)
        m_integralMmHgPerS = clampSymmetric(m_integralMmHgPerS + integralGainPerSecond2 * m_smoothedErrorMmHg * seconds,
                                            maxIntegralMmHgPerS);
    return speedMmHgPerS + proportionalGainPerSecond * m_smoothedErrorMmHg + m_integralMmHgPerS;
}

void PressureRegulator::detectFaults(float seconds, float pressureMmHg)
{
    if (!m_isCuffTight) {
        m_slackSeconds += seconds;
        if (m_slackSeconds > maxSlackSeconds) m_fault = wire::VentCause::Loose;
        m_isCuffTight = pressureMmHg >= tightMmHg;
        if (m_isCuffTight) m_targetMmHg = pressureMmHg;
        return;
    }

    const float excess = pressureMmHg - m_targetMmHg;
    const float progress = pressureMmHg - m_deviationStartMmHg;
    m_deviationSeconds += seconds;
    if (clampSymmetric(excess, maxDeviationMmHg) == excess || (excess < 0 && progress > minProgressMmHg)) {
        m_deviationSeconds = 0;
        m_deviationStartMmHg = pressureMmHg;
    } else if (excess > 0 && m_deviationSeconds > tooHighSeconds) {
        m_fault = progress > runawayMmHg ? wire::VentCause::PumpStuck : wire::VentCause::ValveStuck;
    } else if (excess < 0 && m_deviationSeconds > tooLowSeconds) {
        m_fault = wire::VentCause::Leak;
    }
}

} // namespace sphygma::controller
