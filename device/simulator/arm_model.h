#pragma once

#include "core/base/units.h"

#include <cstdint>
#include <optional>

namespace sphygma::simulator {

enum class SimulatedCuffType : std::uint8_t { Shell, Air };

/// The mechanical parameters that differ from one arm to another.
struct ArmParameters {
    /// The oscillation amplitude that a fully opening artery produces in a shell cuff at 100 mmHg.
    MmHg coupling = 37;
    /// The transmural pressure scales of the artery's exponential collapse and distension.
    MmHg collapse = 11.5;
    MmHg distension = 39;

    /// Returns parameters that each lie within 15 % of the default.
    static ArmParameters random(std::uint32_t seed);
};

/// Models an arm in a cuff: the arterial lumen follows the transmural pressure, and its changes produce the
/// oscillations at the sensor.
class ArmModel {
public:
    ArmModel(SimulatedCuffType cuff, const ArmParameters& parameters);

    /// Advances the model by `step`, and returns the pressure at the cuff's sensor.
    MmHg advance(Seconds step, MmHg actuator, MmHg arterial);

private:
    double lumen(MmHg transmural) const;
    MmHg equilibriumOscillation(MmHg actuator, MmHg arterial) const;

    SimulatedCuffType m_cuff;
    ArmParameters m_parameters;
    MmHg m_oscillation = 0;
    /// The pressure that has reached the artery through the tissue.
    MmHg m_tissuePressure = 0;
    MmHg m_meanArterial = 90;
    Seconds m_elapsed = 0;
    std::optional<MmHg> m_lowPassedArterial;
};

} // namespace sphygma::simulator
