#include "device/simulator/arm.h"

#include <algorithm>
#include <cmath>
#include <numbers>
#include <random>

namespace sphygma::simulator {
namespace {

constexpr Seconds shellLag = 0.02;
constexpr Seconds airLag = 0.025;
/// The share of a shell cuff's pulse at 100 mmHg that is left behind an air cuff's soft volume.
constexpr Fraction airShare = 0.11;
/// Under an air cuff the artery feels the tissue's own pressure too, and a change only after some play, and the wave
/// that the cuff reflects enlarges its pulse. These were tuned until the shipped air profile read this arm, going up
/// and going down.
constexpr MmHg airPreload = 8.6;
constexpr double airAmplification = 1.32;
constexpr Seconds meanLag = 4;
constexpr MmHg tissuePlay = 5.7;
/// The artery above the cuff knocks on its edge, even when it is closed underneath.
constexpr Hertz edgeCutoff = 1.5;
constexpr Fraction edgeShareAt150 = 0.04;

double followed(double value, double target, Seconds step, Seconds lag)
{
    return std::lerp(target, value, std::exp(-step / lag));
}

} // namespace

ArmBuild ArmBuild::random(std::uint32_t seed)
{
    std::mt19937 generator(seed);
    std::uniform_real_distribution spread(0.85, 1.15);
    ArmBuild build;
    for (MmHg* constant : {&build.coupling, &build.collapse, &build.distension})
        *constant *= spread(generator);
    return build;
}

Arm::Arm(Cuff cuff, const ArmBuild& build) : m_cuff(cuff), m_build(build) {}

MmHg Arm::advance(Seconds step, MmHg actuator, MmHg arterial)
{
    actuator = std::max(actuator, 0.0);
    const bool shell = m_cuff == Cuff::Shell;
    m_squeeze = shell ? actuator
                      : std::clamp(m_squeeze, actuator + airPreload - tissuePlay, actuator + airPreload + tissuePlay);
    m_age += step;
    m_meanArterial = followed(m_meanArterial, arterial, step, std::min(m_age, meanLag));
    const MmHg underCuff = shell ? arterial : std::lerp(m_meanArterial, arterial, airAmplification);
    m_pulse = followed(m_pulse, settledPulse(actuator, underCuff), step, shell ? shellLag : airLag);
    m_slowArterial =
        followed(m_slowArterial.value_or(arterial), arterial, step, 1 / (2 * std::numbers::pi * edgeCutoff));
    const MmHg edge = edgeShareAt150 * actuator / 150 * (arterial - *m_slowArterial);
    return actuator + m_pulse + (shell ? edge : 2 * airShare * edge);
}

double Arm::lumen(MmHg transmural) const
{
    return transmural < 0 ? 0.63 * std::exp(transmural / m_build.collapse)
                          : 1 - 0.37 * std::exp(-transmural / m_build.distension);
}

/// Solves pulse = gain * lumen(arterial - squeeze - pulse) by bisection.
MmHg Arm::settledPulse(MmHg actuator, MmHg arterial) const
{
    const MmHg gain = m_cuff == Cuff::Shell ? m_build.coupling * std::pow(actuator / 100, 2.4)
                                            : m_build.coupling * airShare * std::tanh(actuator / 25);
    MmHg low = 0;
    MmHg high = gain;
    while (high - low > 1e-3) {
        const MmHg pulse = std::midpoint(low, high);
        (gain * lumen(arterial - m_squeeze - pulse) > pulse ? low : high) = pulse;
    }
    return low;
}

} // namespace sphygma::simulator
