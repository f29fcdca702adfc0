#include "device/simulator/arm_model.h"

#include <algorithm>
#include <cmath>
#include <numbers>
#include <random>

namespace sphygma::simulator {
namespace {

constexpr Seconds shellLag = 0.02;
constexpr Seconds airLag = 0.025;
/// The oscillation amplitude of a compliant air cuff, as a fraction of a shell cuff's at 100 mmHg.
constexpr Fraction airShare = 0.11;
/// Under an air cuff the tissue adds a preload and transmits pressure changes with hysteresis, and the wave that the
/// cuff reflects amplifies the arterial pulse. These constants are tuned so that the built-in air cuff profile reads
/// this arm correctly during both inflation and deflation.
constexpr MmHg airPreload = 8.6;
constexpr double airAmplification = 1.32;
constexpr Seconds meanLag = 4;
constexpr MmHg tissueHysteresis = 5.7;
/// The artery proximal to the cuff pulsates against its edge, even when the artery under the cuff is occluded.
constexpr Hertz edgeCutoff = 1.5;
constexpr Fraction edgeShareAt150 = 0.04;

/// Advances a first-order low-pass filter with the time constant `lag` by one step.
double firstOrderLag(double value, double target, Seconds step, Seconds lag)
{
    return std::lerp(target, value, std::exp(-step / lag));
}

} // namespace

ArmParameters ArmParameters::random(std::uint32_t seed)
{
    std::mt19937 generator(seed);
    std::uniform_real_distribution spread(0.85, 1.15);
    ArmParameters build;
    for (MmHg* constant : {&build.coupling, &build.collapse, &build.distension})
        *constant *= spread(generator);
    return build;
}

ArmModel::ArmModel(SimulatedCuffType cuff, const ArmParameters& parameters) : m_cuff(cuff), m_parameters(parameters) {}

MmHg ArmModel::advance(Seconds step, MmHg actuator, MmHg arterial)
{
    actuator = std::max(actuator, 0.0);
    const bool shell = m_cuff == SimulatedCuffType::Shell;
    m_tissuePressure = shell ? actuator
                             : std::clamp(m_tissuePressure, actuator + airPreload - tissueHysteresis,
                                          actuator + airPreload + tissueHysteresis);
    m_elapsed += step;
    m_meanArterial = firstOrderLag(m_meanArterial, arterial, step, std::min(m_elapsed, meanLag));
    const MmHg underCuff = shell ? arterial : std::lerp(m_meanArterial, arterial, airAmplification);
    m_oscillation =
        firstOrderLag(m_oscillation, equilibriumOscillation(actuator, underCuff), step, shell ? shellLag : airLag);
    m_lowPassedArterial =
        firstOrderLag(m_lowPassedArterial.value_or(arterial), arterial, step, 1 / (2 * std::numbers::pi * edgeCutoff));
    const MmHg edge = edgeShareAt150 * actuator / 150 * (arterial - *m_lowPassedArterial);
    return actuator + m_oscillation + (shell ? edge : 2 * airShare * edge);
}

double ArmModel::lumen(MmHg transmural) const
{
    return transmural < 0 ? 0.63 * std::exp(transmural / m_parameters.collapse)
                          : 1 - 0.37 * std::exp(-transmural / m_parameters.distension);
}

/// Solves pulse = gain * lumen(arterial - tissue pressure - pulse) by bisection.
MmHg ArmModel::equilibriumOscillation(MmHg actuator, MmHg arterial) const
{
    const MmHg gain = m_cuff == SimulatedCuffType::Shell ? m_parameters.coupling * std::pow(actuator / 100, 2.4)
                                                         : m_parameters.coupling * airShare * std::tanh(actuator / 25);
    MmHg low = 0;
    MmHg high = gain;
    while (high - low > 1e-3) {
        const MmHg pulse = std::midpoint(low, high);
        (gain * lumen(arterial - m_tissuePressure - pulse) > pulse ? low : high) = pulse;
    }
    return low;
}

} // namespace sphygma::simulator
