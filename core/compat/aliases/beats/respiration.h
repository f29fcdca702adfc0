#pragma once

#include "core/beats/respiration.h"

namespace sphygma::beats {

[[deprecated("Use estimateRespiratoryRate.")]] inline std::optional<PerMinute>
breathingRateOf(std::span<const BeatSeries> all)
{
    return estimateRespiratoryRate(all);
}

using BreathingWindow [[deprecated("Use RespirationWindow.")]] = RespirationWindow;

using BreathingWindows [[deprecated("Use RespirationWindows.")]] = RespirationWindows;

[[deprecated("Use analyseRespirationWindows.")]] inline RespirationWindows
breathingWindowsOf(std::span<const BeatSeries> all, std::span<const BeatSeries> before = {},
                   std::span<const RespirationWindow> cached = {})
{
    return analyseRespirationWindows(all, before, cached);
}

[[deprecated("Use medianRespiratoryRate.")]] inline std::optional<PerMinute>
breathingRateIn(std::span<const RespirationWindow> windows)
{
    return medianRespiratoryRate(windows);
}

} // namespace sphygma::beats
