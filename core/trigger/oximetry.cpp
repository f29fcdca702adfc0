#include "core/trigger/oximetry.h"

#include "core/signal/filters.h"
#include "core/signal/statistics.h"

#include <algorithm>

namespace sphygma::trigger {

namespace {

// The trace has one value a second, so these lengths are in seconds.

/// A longer hole in the signal ends an event, and the peak before it no longer counts.
constexpr std::size_t longestHole = 10;
constexpr std::size_t medianRadius = 2;
/// The peak lies at most so long before the fall. A level that has held so long after a fall is the new baseline.
constexpr std::size_t baselineWindow = 120;
/// From the peak to the recovery.
constexpr std::size_t shortestEvent = 10;
/// A rise of so many points from the nadir ends an event.
constexpr double recoveryPoints = 2;
/// Clean oximeters scatter by less than this around their median. Each further point of noise widens the moving mean.
constexpr double cleanNoisePoints = 0.15;
constexpr double meanRadiusPerNoisePoint = 9;

/// Splits the trace at its long holes, and closes the short ones by holding the last value.
std::vector<Series> splitAtHoles(SeriesView trace)
{
    std::vector<Series> runs;
    std::size_t hole = longestHole + 1;
    for (const double value : trace) {
        if (std::isnan(value)) {
            ++hole;
            continue;
        }
        if (hole > longestHole)
            runs.emplace_back();
        else
            runs.back().resize(runs.back().size() + hole, +runs.back().back());
        runs.back().push_back(value);
        hole = 0;
    }
    return runs;
}

/// The RMS departure from the moving median, in points. A glitch counts no more than a desaturation's depth.
double estimateNoise(SeriesView valid)
{
    const Series residuals = difference(valid, movingMedian(valid, medianRadius));
    return std::sqrt(mean(seriesOf(residuals, [](double residual) { return std::min(residual * residual, 9.0); })));
}

/// Rounding to whole points, as most oximeters do, gives the same count whatever a device's resolution.
Series smooth(SeriesView run, double noise)
{
    const auto radius = static_cast<std::size_t>(meanRadiusPerNoisePoint * std::max(0.0, noise - cleanNoisePoints));
    return seriesOf(movingMean(movingMedian(run, medianRadius), radius),
                    [](double value) { return std::round(value); });
}

int countDesaturations(SeriesView run, double depth)
{
    int count = 0;
    for (std::size_t i = 0, eventEnd = 0; i < run.size(); ++i) {
        std::size_t peak = std::max(eventEnd, backBy(i, baselineWindow));
        for (std::size_t k = peak; k < i; ++k)
            if (run[k] >= run[peak]) peak = k;
        if (run[peak] - run[i] < depth) continue;

        std::size_t nadir = i;
        for (; i < run.size() && run[i] < run[nadir] + recoveryPoints && i - nadir <= baselineWindow; ++i)
            if (run[i] < run[nadir]) nadir = i;
        if (i - peak > shortestEvent) ++count;
        eventEnd = i;
    }
    return count;
}

} // namespace

Grade Oximetry::grade() const
{
    constexpr std::array bounds{5.0, 15.0, 30.0};
    return static_cast<Grade>(std::ranges::upper_bound(bounds, std::round(10 * indexOf3()) / 10) - bounds.begin());
}

std::optional<Oximetry> oximetryOf(std::span<const float> trace)
{
    const Series all = seriesOf(trace, std::identity());
    const Series valid = known(all);
    if (valid.size() < 600) return std::nullopt;

    Oximetry oximetry{.valid = real(valid.size()),
                      .below90 =
                          static_cast<Seconds>(std::ranges::count_if(valid, [](double value) { return value < 90; })),
                      .meanPercent = mean(valid),
                      .lowestPercent = std::ranges::min(valid)};
    const double noise = estimateNoise(valid);
    for (const Series& run : splitAtHoles(all)) {
        const Series smoothed = smooth(run, noise);
        oximetry.dipsOf3 += countDesaturations(smoothed, 3);
        oximetry.dipsOf4 += countDesaturations(smoothed, 4);
    }
    return oximetry;
}

} // namespace sphygma::trigger
