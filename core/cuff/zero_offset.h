#pragma once

#include "core/base/units.h"
#include "core/signal/curve.h"

#include <optional>

namespace sphygma::cuff {

/// What the sensor read while the cuff was empty: the lowest level at which the pressure rests, before the cuff is
/// inflated or after it is dumped. None if the recording shows no such rest.
std::optional<MmHg> findZeroOffset(const Curve& pressure);

} // namespace sphygma::cuff
