#pragma once

#include "core/base/error.h"
#include "core/base/units.h"
#include "core/signal/curve.h"

namespace sphygma::cuff {

/// Below this the cuff hardly touches the arm.
inline constexpr MmHg lowestUsefulPressure = 20;

enum class Direction : std::uint8_t { Falling, Rising };

/// A stretch in which the cuff's pressure goes one way, slowly enough for a measurement.
struct Ramp {
    Direction direction = Direction::Falling;
    Curve pressure;
};

/// Every ramp in order of time, without idle time, fast limbs and dumps. If there is none, the error says why.
Result<std::vector<Ramp>> findRamps(const Curve& pressure);

} // namespace sphygma::cuff
