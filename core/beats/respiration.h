#pragma once

#include "core/base/units.h"
#include "core/signal/series.h"

#include <optional>

namespace sphygma::beats {

/// A beat-to-beat quantity that respiration modulates: the RR interval, the R amplitude, or the pulse's amplitude or
/// baseline.
struct BeatSeries {
    Series times;
    Series values;

    void add(Seconds time, double value)
    {
        times.push_back(time);
        values.push_back(value);
    }
};

/// Estimates the respiratory rate, from 6 to 45 /min, as the median over 32 s windows of the peak of the series' summed
/// periodograms. Returns nothing if the series share no clear peak.
std::optional<PerMinute> estimateRespiratoryRate(std::span<const BeatSeries> all);

/// The respiratory rate in one analysis window. Consecutive windows overlap by half.
struct RespirationWindow {
    /// Whether the window has enough beats to be analysed.
    bool heard = false;
    std::optional<PerMinute> rate;
};
using RespirationWindows = std::vector<RespirationWindow>;

/// Analyses every window. Where the series are unchanged from `before`, the results in `cached` are reused.
RespirationWindows analyseRespirationWindows(std::span<const BeatSeries> all, std::span<const BeatSeries> before = {},
                                             std::span<const RespirationWindow> cached = {});
/// Returns the median rate, or nothing if less than a quarter of the analysed windows have one.
std::optional<PerMinute> medianRespiratoryRate(std::span<const RespirationWindow> windows);

} // namespace sphygma::beats
