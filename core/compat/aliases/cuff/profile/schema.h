#pragma once

#include "core/cuff/profile/schema.h"

namespace sphygma::cuff {

[[deprecated("Use minCorrection.")]] inline constexpr const auto& leastCorrection = minCorrection;

[[deprecated("Use maxCorrection.")]] inline constexpr const auto& mostCorrection = maxCorrection;

[[deprecated("Use minCrossingFraction.")]] inline constexpr const auto& leastCrossingFraction = minCrossingFraction;

[[deprecated("Use minFactor.")]] inline constexpr const auto& leastFactor = minFactor;

[[deprecated("Use maxFactor.")]] inline constexpr const auto& mostFactor = maxFactor;

[[deprecated("Use maxExponent.")]] inline constexpr const auto& mostExponent = maxExponent;

} // namespace sphygma::cuff
