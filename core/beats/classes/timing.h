#pragma once

#include "core/base/units.h"
#include "core/signal/series.h"

namespace sphygma::beats {

/// When a beat comes, compared with the rhythm around it. Intervals are natural logarithms of seconds, so that a
/// difference is a ratio.
struct BeatTiming {
    /// The interval that ends at the beat.
    float interval = 0;
    /// The median and the upper quartile of the 9 nearest intervals.
    float nearMedian = 0;
    float nearHigh = 0;
    /// The lower quartile, median and upper quartile of the 49 nearest.
    float farLow = 0;
    float farMedian = 0;
    float farHigh = 0;
    /// The lower quartile and the median of the changes from one of those intervals to the next.
    float smallChange = 0;
    float usualChange = 0;

    /// Whether the beat is hardly earlier than its neighbours, as a sinus beat would be.
    bool isTimely() const { return interval > nearMedian - 0.06F && interval > nearHigh - 0.2F; }
};

/// `intervals` has the interval that ends at each beat. One that is NaN counts as the median.
std::vector<BeatTiming> measureTiming(SeriesView intervals);

} // namespace sphygma::beats
