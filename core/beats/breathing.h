#pragma once

#include "core/base/units.h"
#include "core/signal/series.h"

#include <optional>

namespace sphygma::beats {

/// Something that breathing sways, known at each beat: the interval, or the height of the R wave or the pulse.
struct BeatSeries {
    Series times;
    Series values;

    void add(Seconds time, double value)
    {
        times.push_back(time);
        values.push_back(value);
    }
};

/// The median over half-minute windows of the rate at which the series sway together, from 6 to 45 a minute. None if
/// they share no clear rate.
std::optional<PerMinute> breathingRateOf(std::span<const BeatSeries> all);

/// What each half-overlapping window shows.
struct BreathingWindow {
    /// It has enough beats.
    bool heard = false;
    std::optional<PerMinute> rate;
};
using BreathingWindows = std::vector<BreathingWindow>;

/// Where the series are as they were `before`, the `known` windows are taken over.
BreathingWindows breathingWindowsOf(std::span<const BeatSeries> all, std::span<const BeatSeries> before = {},
                                    std::span<const BreathingWindow> known = {});
std::optional<PerMinute> breathingRateIn(std::span<const BreathingWindow> windows);

} // namespace sphygma::beats
