#pragma once

#include "core/trigger/values.h"

namespace sphygma::trigger {

inline constexpr Hertz leastBreathingRate = 2;

/// The length or the rate of each breath of a belt or a flow sensor, at the moment when the next begins. A pause of up
/// to 45 s is a long breath; a longer one cannot be told from a sensor that has come off.
Result<Values> breathValuesOf(const Recording& recording, const Choice& choice);

} // namespace sphygma::trigger
