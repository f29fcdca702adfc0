#include "core/baroreflex/screening.h"

#include "core/signal/filters.h"
#include "core/signal/statistics.h"

#include <algorithm>

namespace sphygma::baroreflex {
namespace {

/// Figures of a whole window are taken anew after so many beats.
constexpr std::size_t stride = 4;

/// `figureOf` each value's window, which keeps its length at the ends.
template <typename Figure>
Series overWindows(SeriesView values, std::size_t radius, const Figure& figureOf)
{
    Series figures(values.size());
    for (std::size_t i = 0; i < values.size(); ++i) {
        const std::size_t first = std::min(backBy(i, radius), backBy(values.size(), 2 * radius + 1));
        figures[i] =
            i % stride == 0 ? figureOf(values.subspan(first, std::min(2 * radius + 1, values.size()))) : figures[i - 1];
    }
    return figures;
}

/// The median size of what `changeAt` gives, from the index `first` on. NaN if too little is known.
template <typename Change>
double usualChangeOf(SeriesView window, std::size_t first, const Change& changeAt)
{
    constexpr std::size_t leastChanges = 12;
    Series sizes;
    for (std::size_t i = first; i < window.size(); ++i)
        if (const double change = changeAt(i); !std::isnan(change)) sizes.push_back(std::abs(change));
    return sizes.size() >= leastChanges ? median(sizes) : missing;
}

double usualStepOf(SeriesView window)
{
    return usualChangeOf(window, 1, [window](std::size_t i) { return window[i] - window[i - 1]; });
}

/// How badly the best of several guesses foretells an interval, over the usual interval. Breathing is a wave, and
/// ectopic beats come in patterns; fibrillation cannot be foretold.
Fraction irregularityOf(SeriesView window)
{
    constexpr std::size_t longestPattern = 6;
    const Milliseconds usual = median(known(window));
    double least = missing;
    for (std::size_t lag = 1; lag <= longestPattern; ++lag)
        least =
            std::fmin(least, usualChangeOf(window, lag, [&](std::size_t i) { return window[i] - window[i - lag]; }));
    // A wave of many beats, of six and of four. Each is scaled so that noise gives what it gives above.
    for (const double cosine : {1.0, 0.5, 0.0}) {
        const auto missAt = [&](std::size_t i) {
            return (window[i] + window[i - 2] - 2 * usual - 2 * cosine * (window[i - 1] - usual)) /
                   std::sqrt(1 + 2 * cosine * cosine);
        };
        least = std::fmin(least, usualChangeOf(window, 2, missAt));
    }
    return least / usual;
}

/// A stretch that is unsteady throughout counts as a whole, if it is plainly irregular in parts.
std::vector<Run> fibrillationIn(SeriesView conducted)
{
    constexpr std::size_t radius = 32;
    constexpr Fraction unsteady = 0.04;
    constexpr Fraction irregular = 0.065;
    constexpr Fraction plainlyIrregular = 0.085;
    const Series irregularity = overWindows(conducted, radius, irregularityOf);
    std::vector<Run> runs = runsWhere(conducted.size(), [&](std::size_t i) { return irregularity[i] > unsteady; });
    std::erase_if(runs, [&](Run run) {
        const SeriesView own = SeriesView(irregularity).subspan(run.first, run.size());
        return std::ranges::max(own) < plainlyIrregular && (run.size() < radius || quantile(own, 0.75) < irregular);
    });
    return runs;
}

/// What is regular for a short while between two stretches of fibrillation is flutter as likely as sinus rhythm.
void markFibrillation(Tachogram& beats, std::span<const Run> runs)
{
    constexpr Seconds shortWhile = 180;
    for (std::size_t n = 0; n < runs.size(); ++n) {
        const bool joined = n > 0 && beats.times[runs[n].first] - beats.times[runs[n - 1].end] < shortWhile;
        for (std::size_t i = joined ? runs[n - 1].end : runs[n].first; i < runs[n].end; ++i)
            if (beats.omissions[i] <= Omission::Ectopic) beats.omissions[i] = Omission::Fibrillation;
    }
}

double usualAround(SeriesView values, std::size_t centre)
{
    constexpr std::size_t radius = 5;
    return median(known(around(values, centre, radius)));
}

/// The limits follow the heart's own scatter: 12 % early is an ectopic beat in the old, and a breath in the young.
void markOutliers(Tachogram& beats)
{
    constexpr std::size_t radius = 45;
    constexpr double stepsForDip = 6;
    const Series& intervals = beats.intervalsMs;
    const Series steps = overWindows(intervals, radius, usualStepOf);
    const auto leaveOut = [&beats](std::size_t i, Omission why) {
        if (i < beats.size() && beats.isNormal(i)) beats.omissions[i] = why;
    };
    for (std::size_t i = 0; i < beats.size(); ++i) {
        if (std::isnan(intervals[i])) continue;
        const Milliseconds usual = usualAround(intervals, i);
        const Milliseconds dip = std::fmax(0.1 * usual, std::fmin(stepsForDip * steps[i], 0.28 * usual));
        const Milliseconds before = i > 0 ? intervals[i - 1] : missing;
        const Milliseconds after = i + 1 < beats.size() ? intervals[i + 1] : missing;
        const Milliseconds far = std::max(0.2 * usual, 1.2 * dip);
        if (intervals[i] < std::fmin(before, after) - dip || intervals[i] < usual - far) {
            leaveOut(i, Omission::Ectopic);
            leaveOut(i + 1, Omission::Ectopic);
        } else if (intervals[i] > usual + 1.25 * far) {
            leaveOut(i, Omission::Artefact);
        }
    }
}

} // namespace

void screenRhythm(Tachogram& beats, SeriesView conductedMs)
{
    markFibrillation(beats, fibrillationIn(conductedMs));
    markOutliers(beats);
}

void dropSpikes(Series& values, double least)
{
    constexpr std::size_t radius = 45;
    constexpr double stepsForSpike = 8;
    const Series all = values;
    const Series steps = overWindows(all, radius, usualStepOf);
    for (std::size_t i = 0; i < all.size(); ++i)
        if (std::abs(all[i] - usualAround(all, i)) > std::fmax(least, stepsForSpike * steps[i])) values[i] = missing;
}

} // namespace sphygma::baroreflex
