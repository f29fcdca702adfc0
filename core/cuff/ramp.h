#pragma once

#include "core/base/error.h"
#include "core/base/units.h"
#include "core/signal/curve.h"

namespace sphygma::cuff {

/// Below this pressure the cuff hardly touches the arm.
inline constexpr MmHg lowestUsefulPressure = 20;

/// The direction of a ramp: deflation or inflation.
enum class Direction : std::uint8_t { Falling, Rising };

/// A segment in which the cuff pressure falls or rises slowly enough for a measurement.
struct Ramp {
    Direction direction = Direction::Falling;
    Curve pressure;
};

/// Finds every ramp, in time order, excluding idle time, rapid inflation and venting. If there is none, the error says
/// why.
Result<std::vector<Ramp>> findRamps(const Curve& pressure);

} // namespace sphygma::cuff
