#pragma once

#include "core/baroreflex/options.h"

namespace sphygma::baroreflex {

using Direction [[deprecated("Use PressureDirection.")]] = PressureDirection;

using TransitPoint [[deprecated("Use PulseFiducial.")]] = PulseFiducial;

using Sides [[deprecated("Use AnchorSides.")]] = AnchorSides;

using Options [[deprecated("Use BaroreflexOptions.")]] = BaroreflexOptions;

[[deprecated("Use maxAnchorRuleValue.")]] inline constexpr const auto& largestAmount = maxAnchorRuleValue;

[[deprecated("Use maxBeatsInMean.")]] inline constexpr const auto& mostBeatsInMean = maxBeatsInMean;

[[deprecated("Use maxLagBeats.")]] inline constexpr const auto& longestLag = maxLagBeats;

} // namespace sphygma::baroreflex
