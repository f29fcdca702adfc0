#include "device/controller/regulator.h"

#include <algorithm>

namespace sphygma::controller {
namespace {

constexpr float smoothingSeconds = 0.4F;
constexpr float gainPerSecond = 0.7F;
constexpr float trimGainPerSecond2 = 0.15F;
constexpr float mostTrimMmHgPerS = 30;
/// The target waits for a pressure that is further behind than this, so that nothing is made up in a rush.
constexpr float furthestLeadMmHg = 22;
constexpr float farOffMmHg = 15;

constexpr float tightMmHg = 25;
constexpr float longestSlackSeconds = 5;
constexpr float tooHighSeconds = 1;
constexpr float runawayMmHg = 8;
constexpr float tooLowSeconds = 4;
constexpr float leastProgressMmHg = 12;

float within(float value, float limit)
{
    return std::min(std::max(value, -limit), limit);
}

} // namespace

Regulator::Regulator(float startMmHg) : m_targetMmHg(startMmHg) {}

float Regulator::step(float seconds, float speedMmHgPerS, float pressureMmHg)
{
    m_targetMmHg += speedMmHgPerS * seconds;
    watch(seconds, pressureMmHg);
    m_targetMmHg = std::min(m_targetMmHg, pressureMmHg + furthestLeadMmHg);

    m_shortfallMmHg += (m_targetMmHg - pressureMmHg - m_shortfallMmHg) * seconds / (smoothingSeconds + seconds);
    if (m_tight)
        m_trimMmHgPerS = within(m_trimMmHgPerS + trimGainPerSecond2 * m_shortfallMmHg * seconds, mostTrimMmHgPerS);
    return speedMmHgPerS + gainPerSecond * m_shortfallMmHg + m_trimMmHgPerS;
}

void Regulator::watch(float seconds, float pressureMmHg)
{
    if (!m_tight) {
        m_slackSeconds += seconds;
        if (m_slackSeconds > longestSlackSeconds) m_fault = wire::Cause::Loose;
        m_tight = pressureMmHg >= tightMmHg;
        if (m_tight) m_targetMmHg = pressureMmHg;
        return;
    }

    const float excess = pressureMmHg - m_targetMmHg;
    const float progress = pressureMmHg - m_offFromMmHg;
    m_offSeconds += seconds;
    if (within(excess, farOffMmHg) == excess || (excess < 0 && progress > leastProgressMmHg)) {
        m_offSeconds = 0;
        m_offFromMmHg = pressureMmHg;
    } else if (excess > 0 && m_offSeconds > tooHighSeconds) {
        m_fault = progress > runawayMmHg ? wire::Cause::PumpStuck : wire::Cause::ValveStuck;
    } else if (excess < 0 && m_offSeconds > tooLowSeconds) {
        m_fault = wire::Cause::Leak;
    }
}

} // namespace sphygma::controller
