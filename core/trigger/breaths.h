#pragma once

#include "core/trigger/values.h"

namespace sphygma::trigger {

inline constexpr Hertz leastBreathingRate = 2;
/// A pause of up to this length is one long breath. A longer one is taken for a sensor that has come off.
inline constexpr Seconds longestBreath = 180;

/// The length or the rate of each breath of a belt or a flow sensor, at the moment when the next begins.
Result<Values> breathValuesOf(const Recording& recording, const Choice& choice);

} // namespace sphygma::trigger
