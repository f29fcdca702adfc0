#include "core/cuff/shape.h"

#include "core/cuff/contour.h"
#include "core/signal/filters.h"
#include "core/signal/statistics.h"

#include <algorithm>

namespace sphygma::cuff {
namespace {

/// The shape of a pulse smaller than this share of the largest is mostly noise.
constexpr Fraction shapelyPulse = 0.2;
/// Behind an air cuff's soft volume, too little of the contour is left.
constexpr MmHg leastContourHeight = 8;
constexpr Fraction occlusionShare = 0.65;
/// Less than this is no change of shape: in the triangles' ratio, and in the peak's delay.
constexpr double leastRatioBell = 0.1;
constexpr Seconds leastDelayBell = 0.008;
/// Nothing outside the bell may reach this share of it.
constexpr Fraction rivalBell = 0.6;

Series movingSpread(SeriesView series, const ShapeMethod& method)
{
    const Series departures = difference(series, movingMean(series, static_cast<std::size_t>(method.meanPulses / 2)));
    Series spread(series.size());
    for (std::size_t i = 0; i < spread.size(); ++i)
        spread[i] = standardDeviation(around(departures, i, static_cast<std::size_t>(method.spreadPulses / 2)));
    return spread;
}

Spot between(const Spot& a, const Spot& b, Fraction part)
{
    return {std::lerp(a.time, b.time, part), std::lerp(a.clamp, b.clamp, part), std::lerp(a.upper, b.upper, part),
            std::lerp(a.lower, b.lower, part)};
}

template <typename Measure>
std::optional<ReadOff> atOcclusion(const PulseTrain& train, const ShapeMethod& method, Scale scale, double leastHeight,
                                   Measure measure)
{
    const auto pulses = train.usable(shapelyPulse);
    const auto place = findBell(seriesOf(pulses, measure), method, leastHeight);
    if (!place) return std::nullopt;
    const auto before = static_cast<std::size_t>(*place);
    const Spot spot = between(pulses[before]->spot, pulses[before + 1]->spot, *place - real(before));

    // The shape also changes lower down, where the artery first collapses, and higher up, where only the cuff's edge
    // is left to pulse. Occlusion lies just above the largest pulses.
    const Series heights = movingMean(seriesOf(pulses, [](const Pulse* pulse) { return pulse->height; }), 2);
    const std::size_t largest = indexOfMaximum(heights);
    if (spot.upper < pulses[largest]->spot.upper ||
        heights[before] < std::max(leastContourHeight, occlusionShare * heights[largest]))
        return std::nullopt;
    return ReadOff{spot, scale};
}

} // namespace

double triangleRatio(const Pulse& pulse, Fraction share)
{
    // The triangles are equally high, so their areas are as their bases.
    const double peak = refinePeak(pulse.contour, pulse.peak);
    return (peak - riseThrough(pulse, share)) / std::max(fallThrough(pulse, share) - peak, 0.5);
}

Seconds peakDelay(const Pulse& pulse, PeakDelayFrom from)
{
    const double start = from == PeakDelayFrom::SteepestRise ? steepestRiseOf(pulse).index : 0;
    return (refinePeak(pulse.contour, pulse.peak) - start) / traceRate;
}

std::optional<double> findBell(SeriesView series, const ShapeMethod& method, double leastHeight)
{
    const auto widestBell = nearestIndex(method.meanPulses + method.spreadPulses);
    if (series.size() <= widestBell) return std::nullopt;
    const Series spread = movingSpread(series, method);
    const std::size_t top = indexOfMaximum(spread);
    const double half = spread[top] / 2;

    std::size_t first = top;
    std::size_t last = top;
    while (first > 0 && spread[first - 1] > half)
        --first;
    while (last + 1 < spread.size() && spread[last + 1] > half)
        ++last;
    if (spread[top] < leastHeight || first == 0 || last + 1 == spread.size() || last - first >= widestBell)
        return std::nullopt;

    Series rest = spread;
    rest.erase(rest.begin() + static_cast<std::ptrdiff_t>(first), rest.begin() + static_cast<std::ptrdiff_t>(last + 1));
    if (spread[top] < method.leastProminence * median(rest) || std::ranges::max(rest) > rivalBell * spread[top])
        return std::nullopt;

    // One odd beat makes a bell too, but after it the series is as it was.
    if (std::abs(median(around(series, backBy(first, 1), 2)) - median(around(series, last + 1, 2))) < spread[top])
        return std::nullopt;

    if (method.bellPoint == BellPoint::Top) return refinePeak(spread, top);
    return (indexOfLevel(spread, first, first - 1, half) + indexOfLevel(spread, last, last + 1, half)) / 2;
}

std::optional<ReadOff> byTriangles(const PulseTrain& train, const ShapeMethod& method)
{
    return atOcclusion(train, method, Scale::UpperEnvelope, leastRatioBell,
                       [&method](const Pulse* pulse) { return triangleRatio(*pulse, method.cutShare); });
}

std::optional<ReadOff> byPeakDelay(const PulseTrain& train, const ShapeMethod& method)
{
    return atOcclusion(train, method, method.timingScale, leastDelayBell,
                       [&method](const Pulse* pulse) { return peakDelay(*pulse, method.delayFrom); });
}

} // namespace sphygma::cuff
