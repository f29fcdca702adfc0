#pragma once

#include "core/trigger/signal.h"

namespace sphygma::trigger {

using Signal [[deprecated("Use TriggerSignal.")]] = TriggerSignal;

[[deprecated("Use unitSymbol.")]] constexpr const char* unitOf(TriggerSignal signal)
{
    return unitSymbol(signal);
}

[[deprecated("Use minSiteDistance.")]] inline constexpr const auto& leastDistance = minSiteDistance;

[[deprecated("Use maxSiteDistance.")]] inline constexpr const auto& mostDistance = maxSiteDistance;

using Choice [[deprecated("Use SignalSelection.")]] = SignalSelection;

using Value [[deprecated("Use SignalValue.")]] = SignalValue;

using Span [[deprecated("Use TimeSpan.")]] = TimeSpan;

} // namespace sphygma::trigger
