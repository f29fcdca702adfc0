#include "core/beats/rhythm/irregularity.h"

#include "core/jobs/parallel.h"
#include "core/signal/statistics.h"

#include <algorithm>
#include <cmath>

namespace sphygma::beats {
namespace {

constexpr std::size_t irregularityRadius = 32;
constexpr Fraction mildIrregularity = 0.04;

/// Applies `statistic` to a sliding window, which moves `stride` values at a time. At the ends the window is shifted,
/// so that it keeps its length.
template <typename Statistic>
Series computeSlidingStatistic(SeriesView values, std::size_t radius, std::size_t stride, const Statistic& statistic)
{
    constexpr std::size_t windowsPerTask = 512;
    Series results(values.size());
    parallelFor((values.size() + stride - 1) / stride, windowsPerTask, [&](std::size_t number) {
        const std::size_t i = number * stride;
        const std::size_t first = std::min(saturatingSub(i, radius), saturatingSub(values.size(), 2 * radius + 1));
        std::fill_n(&results[i], std::min(stride, values.size() - i),
                    statistic(values.subspan(first, std::min(2 * radius + 1, values.size()))));
    });
    return results;
}

/// Returns the median absolute value of `changeAt` from the index `first` on, or NaN if too few values are known.
template <typename Change>
double medianAbsoluteChange(SeriesView window, std::size_t first, const Change& changeAt)
{
    constexpr std::size_t minChanges = 12;
    Series sizes;
    sizes.reserve(window.size());
    for (std::size_t i = first; i < window.size(); ++i)
        if (const double change = changeAt(i); !std::isnan(change)) sizes.push_back(std::abs(change));
    return sizes.size() >= minChanges ? median(sizes) : missing;
}

/// Returns the median error of the best of several linear predictors of the next interval, relative to the median
/// interval. It stops at a predictor that shows the rhythm to be regular.
Fraction measureIrregularity(SeriesView window)
{
    constexpr std::size_t maxPatternBeats = 6;
    const double medianInterval = median(withoutMissing(window));
    double smallestError = missing;
    for (std::size_t lag = 1; lag <= maxPatternBeats; ++lag) {
        smallestError =
            std::fmin(smallestError,
                      medianAbsoluteChange(window, lag, [&](std::size_t i) { return window[i] - window[i - lag]; }));
        if (smallestError <= mildIrregularity * medianInterval) return smallestError / medianInterval;
    }
    // These predictors model a slow oscillation, one of six beats and one of four. Each error is scaled so that white
    // noise gives the same value as with the predictors above.
    for (const double cosine : {1.0, 0.5, 0.0}) {
        const auto predictionErrorAt = [&](std::size_t i) {
            return (window[i] + window[i - 2] - 2 * medianInterval - 2 * cosine * (window[i - 1] - medianInterval)) /
                   std::sqrt(1 + 2 * cosine * cosine);
        };
        smallestError = std::fmin(smallestError, medianAbsoluteChange(window, 2, predictionErrorAt));
    }
    return smallestError / medianInterval;
}

} // namespace

Series computeUsualChanges(SeriesView values, std::size_t radius)
{
    constexpr std::size_t strideBeats = 4;
    return computeSlidingStatistic(values, radius, strideBeats, [](SeriesView window) {
        return medianAbsoluteChange(window, 1, [window](std::size_t i) { return window[i] - window[i - 1]; });
    });
}

Series computeIrregularity(SeriesView intervals)
{
    constexpr std::size_t strideBeats = 8;
    return computeSlidingStatistic(intervals, irregularityRadius, strideBeats, measureIrregularity);
}

std::vector<BeatRange> findIrregularRuns(SeriesView irregularity)
{
    constexpr Fraction sustainedIrregularity = 0.065;
    constexpr Fraction peakIrregularity = 0.085;
    std::vector<BeatRange> runs =
        findRuns(irregularity.size(), [&](std::size_t i) { return irregularity[i] > mildIrregularity; });
    std::erase_if(runs, [&](BeatRange run) {
        const SeriesView own = irregularity.subspan(run.first, run.size());
        return std::ranges::max(own) < peakIrregularity &&
               (run.size() < irregularityRadius || quantile(own, 0.75) < sustainedIrregularity);
    });
    return runs;
}

} // namespace sphygma::beats
