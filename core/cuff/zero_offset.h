#pragma once

#include "core/base/units.h"
#include "core/signal/curve.h"

#include <optional>

namespace sphygma::cuff {

/// Finds the sensor's zero offset: the level at which the pressure rests before the cuff is inflated or after it is
/// vented. Returns nothing if the recording has no such resting segment and never goes below zero.
std::optional<MmHg> findZeroOffset(const Curve& pressure);

} // namespace sphygma::cuff
