#pragma once

#include "core/base/error.h"
#include "device/base/measurement_plan.h"
#include "device/controller/wire.h"

#include <span>

namespace sphygma::device {

/// Enforces the host's limits on an inflated cuff (pressure, duration, stuck sensor), independently of the device's
/// controller.
class CuffSafetyMonitor {
public:
    CuffSafetyMonitor(AgeGroup age, Hertz rate);

    /// Checks the samples received since the last call. Returns the reason to vent the cuff, if there is one.
    std::optional<Error> check(std::span<const float> samples, Seconds inflatedFor);

private:
    MmHg m_ceiling;
    Hertz m_rate;
    float m_last = 0;
    std::size_t m_unchangedSamples = 0;
};

/// Converts the controller's reason for venting to an error for the user.
Error toError(wire::VentCause cause);

} // namespace sphygma::device
