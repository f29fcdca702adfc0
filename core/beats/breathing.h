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

} // namespace sphygma::beats
