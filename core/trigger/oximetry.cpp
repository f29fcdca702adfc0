#include "core/trigger/oximetry.h"

#include "core/signal/filters.h"
#include "core/signal/statistics.h"

#include <algorithm>

namespace sphygma::trigger {

namespace {

// The trace has one value a second, so these lengths are in seconds.

/// A longer gap in the signal ends an event, and the peak before it is no longer used.
constexpr std::size_t maxSpo2Gap = 10;
constexpr std::size_t medianRadius = 2;
/// The peak lies at most this long before the fall. A level that lasts this long after a fall becomes the new baseline.
constexpr std::size_t baselineWindow = 120;
/// An event must last longer than this, from the peak to the recovery.
constexpr std::size_t shortestEvent = 10;
/// A rise of this many percentage points from the nadir ends an event.
constexpr double recoveryPoints = 2;
/// A clean signal scatters by less than this around its median. The moving average widens with each further point of
/// noise.
constexpr double cleanNoisePoints = 0.15;
constexpr double meanRadiusPerNoisePoint = 9;

/// Splits the trace at long gaps, and fills short gaps by holding the last value.
std::vector<Series> splitSpo2AtGaps(SeriesView trace)
{
    std::vector<Series> runs;
    std::size_t gapLength = maxSpo2Gap + 1;
    for (const double value : trace) {
        if (std::isnan(value)) {
            ++gapLength;
            continue;
        }
        if (gapLength > maxSpo2Gap)
            runs.emplace_back();
        else
            runs.back().resize(runs.back().size() + gapLength, +runs.back().back());
        runs.back().push_back(value);
        gapLength = 0;
    }
    return runs;
}

/// Returns the RMS deviation from the moving median, in percentage points. Each deviation is capped at the depth of a
/// desaturation, to limit the effect of glitches.
double estimateNoise(SeriesView valid)
{
    const Series residuals = difference(valid, movingMedian(valid, medianRadius));
    return std::sqrt(mean(toSeries(residuals, [](double residual) { return std::min(residual * residual, 9.0); })));
}

/// Rounding to whole points, as most oximeters do, gives the same count whatever a device's resolution.
Series smoothSpo2(SeriesView run, double noise)
{
    const auto radius = static_cast<std::size_t>(meanRadiusPerNoisePoint * std::max(0.0, noise - cleanNoisePoints));
    return toSeries(movingMean(movingMedian(run, medianRadius), radius),
                    [](double value) { return std::round(value); });
}

int countDesaturations(SeriesView run, double depth)
{
    int count = 0;
    for (std::size_t i = 0, eventEnd = 0; i < run.size(); ++i) {
        std::size_t peak = std::max(eventEnd, saturatingSub(i, baselineWindow));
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

DesaturationSeverity OximetrySummary::grade() const
{
    constexpr std::array bounds{5.0, 15.0, 30.0};
    return static_cast<DesaturationSeverity>(std::ranges::upper_bound(bounds, std::round(10 * odi3()) / 10) -
                                             bounds.begin());
}

std::optional<OximetrySummary> analyseOximetry(std::span<const float> trace)
{
    const Series all = toSeries(trace, std::identity());
    const Series valid = withoutMissing(all);
    if (valid.size() < 600) return std::nullopt;

    OximetrySummary oximetry{
        .valid = toDouble(valid.size()),
        .below90 = static_cast<Seconds>(std::ranges::count_if(valid, [](double value) { return value < 90; })),
        .meanPercent = mean(valid),
        .lowestPercent = std::ranges::min(valid)};
    const double noise = estimateNoise(valid);
    for (const Series& run : splitSpo2AtGaps(all)) {
        const Series smoothed = smoothSpo2(run, noise);
        oximetry.dipsOf3 += countDesaturations(smoothed, 3);
        oximetry.dipsOf4 += countDesaturations(smoothed, 4);
    }
    return oximetry;
}

} // namespace sphygma::trigger
