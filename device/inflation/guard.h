#pragma once

#include "core/base/error.h"
#include "device/base/plan.h"
#include "device/controller/wire.h"

#include <span>

namespace sphygma::device {

/// The host's own limits on an inflated cuff. They hold whatever the controller does.
class Guard {
public:
    Guard(AgeGroup age, Hertz rate);

    /// Takes the samples that are new since the last call. Gives the reason to vent, if there is one.
    std::optional<Error> check(std::span<const float> samples, Seconds inflatedFor);

private:
    MmHg m_ceiling;
    Hertz m_rate;
    float m_last = 0;
    std::size_t m_unchanged = 0;
};

/// Why the controller vented by itself, in the user's words.
Error errorFor(wire::Cause cause);

} // namespace sphygma::device
