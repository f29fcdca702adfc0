#include "core/baroreflex/screening.h"

#include "core/beats/rhythm/irregularity.h"
#include "core/signal/filters.h"
#include "core/signal/statistics.h"

#include <algorithm>

namespace sphygma::baroreflex {
namespace {

void excludeRange(Tachogram& beats, BeatRange range, IntervalExclusion reason)
{
    for (std::size_t i = range.first; i < range.end; ++i)
        if (beats.omissions[i] <= IntervalExclusion::Ectopic) beats.omissions[i] = reason;
}

/// A short regular period between two episodes of fibrillation is excluded too, because it is as likely to be flutter
/// as sinus rhythm.
void markFibrillation(Tachogram& beats, std::span<const beats::Episode> episodes)
{
    constexpr Seconds minSinusPeriodSeconds = 180;
    const auto indexAt = [&beats](Seconds time) {
        return static_cast<std::size_t>(std::ranges::lower_bound(beats.times, time) - beats.times.begin());
    };
    for (std::size_t n = 0; n < episodes.size(); ++n) {
        const bool joined = n > 0 && episodes[n].from - episodes[n - 1].to < minSinusPeriodSeconds;
        excludeRange(beats, {indexAt(joined ? episodes[n - 1].to : episodes[n].from), indexAt(episodes[n].to)},
                     IntervalExclusion::Fibrillation);
    }
}

/// An irregular run is excluded as a whole if it reaches into fibrillation, or if so many of its beats are ectopic that
/// others have probably been missed. Any other is sinus arrhythmia.
void markIrregularRuns(Tachogram& beats, SeriesView conductedMs)
{
    constexpr Fraction minEctopicShare = 0.1;
    for (const BeatRange run : beats::findIrregularRuns(beats::computeIrregularity(conductedMs))) {
        const auto own = std::span(beats.omissions).subspan(run.first, run.size());
        if (std::ranges::count(own, IntervalExclusion::Fibrillation) > 0)
            excludeRange(beats, run, IntervalExclusion::Fibrillation);
        else if (static_cast<double>(std::ranges::count(own, IntervalExclusion::Ectopic)) >=
                 minEctopicShare * toDouble(run.size()))
            excludeRange(beats, run, IntervalExclusion::Ectopic);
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
    const Series steps = beats::computeUsualChanges(intervals, radius);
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

void screenRhythm(Tachogram& beats, SeriesView conductedMs, std::span<const beats::Episode> fibrillation)
{
    markFibrillation(beats, fibrillation);
    markIrregularRuns(beats, conductedMs);
    markIntervalOutliers(beats);
}

void screenRhythm(Tachogram& beats, SeriesView conductedMs)
{
    screenRhythm(beats, conductedMs, beats::summariseIntervals(beats.times, conductedMs).fibrillation);
}

void removeSpikes(Series& values, double minDeviation)
{
    constexpr std::size_t radius = 45;
    constexpr double stepsForSpike = 8;
    const Series all = values;
    const Series steps = beats::computeUsualChanges(all, radius);
    for (std::size_t i = 0; i < all.size(); ++i)
        if (std::abs(all[i] - localBeatMedian(all, i)) > std::fmax(minDeviation, stepsForSpike * steps[i]))
            values[i] = missing;
}

} // namespace sphygma::baroreflex
