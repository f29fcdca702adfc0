#include "core/baroreflex/screening.h"

#include "core/signal/filters.h"
#include "core/signal/statistics.h"

#include <algorithm>

namespace sphygma::baroreflex {
namespace {

/// Window statistics are recomputed only once in this many beats.
constexpr std::size_t screeningStrideBeats = 4;

/// Applies `statistic` to a sliding window around each value. At the ends the window is shifted, so that it keeps its
/// length.
template <typename Figure>
Series computeSlidingStatistic(SeriesView values, std::size_t radius, const Figure& statistic)
{
    Series results(values.size());
    for (std::size_t i = 0; i < values.size(); ++i) {
        const std::size_t first = std::min(saturatingSub(i, radius), saturatingSub(values.size(), 2 * radius + 1));
        results[i] = i % screeningStrideBeats == 0
                         ? statistic(values.subspan(first, std::min(2 * radius + 1, values.size())))
                         : results[i - 1];
    }
    return results;
}

/// Returns the median absolute value of `changeAt` from the index `first` on, or NaN if too few values are known.
template <typename Change>
double medianAbsoluteChange(SeriesView window, std::size_t first, const Change& changeAt)
{
    constexpr std::size_t minChanges = 12;
    Series sizes;
    for (std::size_t i = first; i < window.size(); ++i)
        if (const double change = changeAt(i); !std::isnan(change)) sizes.push_back(std::abs(change));
    return sizes.size() >= minChanges ? median(sizes) : missing;
}

double medianSuccessiveDifference(SeriesView window)
{
    return medianAbsoluteChange(window, 1, [window](std::size_t i) { return window[i] - window[i - 1]; });
}

/// Returns the median error of the best of several linear predictors of the next RR interval, relative to the median
/// interval. Respiratory arrhythmia is sinusoidal and ectopic beats come in patterns, but atrial fibrillation is
/// unpredictable.
Fraction computeIrregularity(SeriesView window)
{
    constexpr std::size_t maxPatternBeats = 6;
    const Milliseconds medianInterval = median(withoutMissing(window));
    double smallestError = missing;
    for (std::size_t lag = 1; lag <= maxPatternBeats; ++lag)
        smallestError =
            std::fmin(smallestError,
                      medianAbsoluteChange(window, lag, [&](std::size_t i) { return window[i] - window[i - lag]; }));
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

/// Finds the episodes of atrial fibrillation. A run that is mildly irregular throughout counts as a whole if parts of
/// it are clearly irregular.
std::vector<BeatRange> findFibrillationEpisodes(SeriesView conducted)
{
    constexpr std::size_t radius = 32;
    constexpr Fraction mildIrregularity = 0.04;
    constexpr Fraction sustainedIrregularity = 0.065;
    constexpr Fraction peakIrregularity = 0.085;
    const Series irregularity = computeSlidingStatistic(conducted, radius, computeIrregularity);
    std::vector<BeatRange> runs =
        findRuns(conducted.size(), [&](std::size_t i) { return irregularity[i] > mildIrregularity; });
    std::erase_if(runs, [&](BeatRange run) {
        const SeriesView own = SeriesView(irregularity).subspan(run.first, run.size());
        return std::ranges::max(own) < peakIrregularity &&
               (run.size() < radius || quantile(own, 0.75) < sustainedIrregularity);
    });
    return runs;
}

/// A short regular period between two episodes of fibrillation is excluded too, because it is as likely to be flutter
/// as sinus rhythm.
void markFibrillation(Tachogram& beats, std::span<const BeatRange> runs)
{
    constexpr Seconds minSinusPeriodSeconds = 180;
    for (std::size_t n = 0; n < runs.size(); ++n) {
        const bool joined = n > 0 && beats.times[runs[n].first] - beats.times[runs[n - 1].end] < minSinusPeriodSeconds;
        for (std::size_t i = joined ? runs[n - 1].end : runs[n].first; i < runs[n].end; ++i)
            if (beats.omissions[i] <= IntervalExclusion::Ectopic) beats.omissions[i] = IntervalExclusion::Fibrillation;
    }
}

double localBeatMedian(SeriesView values, std::size_t centre)
{
    constexpr std::size_t radius = 5;
    return median(withoutMissing(centredWindow(values, centre, radius)));
}

/// Excludes premature and missed beats. The limits adapt to the patient's own variability: an interval that is 12 %
/// short is an ectopic beat in the elderly, but respiratory arrhythmia in the young.
void markIntervalOutliers(Tachogram& beats)
{
    constexpr std::size_t radius = 45;
    constexpr double stepsForDip = 6;
    const Series& intervals = beats.intervalsMs;
    const Series steps = computeSlidingStatistic(intervals, radius, medianSuccessiveDifference);
    const auto exclude = [&beats](std::size_t i, IntervalExclusion reason) {
        if (i < beats.size() && beats.isNormal(i)) beats.omissions[i] = reason;
    };
    for (std::size_t i = 0; i < beats.size(); ++i) {
        if (std::isnan(intervals[i])) continue;
        const Milliseconds medianInterval = localBeatMedian(intervals, i);
        const Milliseconds dip =
            std::fmax(0.1 * medianInterval, std::fmin(stepsForDip * steps[i], 0.28 * medianInterval));
        const Milliseconds before = i > 0 ? intervals[i - 1] : missing;
        const Milliseconds after = i + 1 < beats.size() ? intervals[i + 1] : missing;
        const Milliseconds maxDeviation = std::max(0.2 * medianInterval, 1.2 * dip);
        if (intervals[i] < std::fmin(before, after) - dip || intervals[i] < medianInterval - maxDeviation) {
            exclude(i, IntervalExclusion::Ectopic);
            exclude(i + 1, IntervalExclusion::Ectopic);
        } else if (intervals[i] > medianInterval + 1.25 * maxDeviation) {
            exclude(i, IntervalExclusion::Artifact);
        }
    }
}

} // namespace

void screenRhythm(Tachogram& beats, SeriesView conductedMs)
{
    markFibrillation(beats, findFibrillationEpisodes(conductedMs));
    markIntervalOutliers(beats);
}

void removeSpikes(Series& values, double minDeviation)
{
    constexpr std::size_t radius = 45;
    constexpr double stepsForSpike = 8;
    const Series all = values;
    const Series steps = computeSlidingStatistic(all, radius, medianSuccessiveDifference);
    for (std::size_t i = 0; i < all.size(); ++i)
        if (std::abs(all[i] - localBeatMedian(all, i)) > std::fmax(minDeviation, stepsForSpike * steps[i]))
            values[i] = missing;
}

} // namespace sphygma::baroreflex
