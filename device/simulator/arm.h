#pragma once

#include "core/base/units.h"

#include <cstdint>
#include <optional>

namespace sphygma::simulator {

enum class Cuff : std::uint8_t { Shell, Air };

/// What differs from arm to arm.
struct ArmBuild {
    /// The pulse that a fully opening artery gives a shell cuff at 100 mmHg.
    MmHg coupling = 37;
    /// Over these transmural pressures the artery collapses, and is stretched.
    MmHg collapse = 11.5;
    MmHg distension = 39;

    /// Each constant within 15 % of the usual one.
    static ArmBuild random(std::uint32_t seed);
};

/// An arm in a cuff: the artery's lumen follows the pressure across its wall, and presses on the sensor.
class Arm {
public:
    Arm(Cuff cuff, const ArmBuild& build);

    /// Moves time on, and gives the pressure at the cuff's sensor.
    MmHg advance(Seconds step, MmHg actuator, MmHg arterial);

private:
    double lumen(MmHg transmural) const;
    MmHg settledPulse(MmHg actuator, MmHg arterial) const;

    Cuff m_cuff;
    ArmBuild m_build;
    MmHg m_pulse = 0;
    /// The pressure that has reached the artery through the tissue.
    MmHg m_squeeze = 0;
    MmHg m_meanArterial = 90;
    Seconds m_age = 0;
    std::optional<MmHg> m_slowArterial;
};

} // namespace sphygma::simulator
