#include "core/cuff/shape.h"

#include "core/cuff/contour.h"
#include "core/signal/filters.h"
#include "core/signal/statistics.h"

#include <algorithm>

namespace sphygma::cuff {
namespace {

/// Pulses smaller than this fraction of the largest are skipped, because their shape is mostly noise.
constexpr Fraction minShapePulseFraction = 0.2;
/// The compliant volume of an air cuff damps the pulses below this height, and leaves too little of their contour.
constexpr MmHg minContourHeight = 8;
constexpr Fraction minOcclusionHeightFraction = 0.65;
/// The smallest bells that count as a change of shape, in the triangle ratio and in the time to peak.
constexpr double minRatioBellHeight = 0.1;
constexpr Seconds minDelayBellHeight = 0.008;
/// No value outside the bell may exceed this fraction of its height.
constexpr Fraction maxSecondaryBellFraction = 0.6;

Series movingResidualSd(SeriesView series, const ShapeParameters& method)
{
    const Series departures = difference(series, movingMean(series, static_cast<std::size_t>(method.meanPulses / 2)));
    Series spread(series.size());
    for (std::size_t i = 0; i < spread.size(); ++i)
        spread[i] = standardDeviation(centredWindow(departures, i, static_cast<std::size_t>(method.spreadPulses / 2)));
    return spread;
}

RampPoint interpolateRampPoint(const RampPoint& a, const RampPoint& b, Fraction part)
{
    return {std::lerp(a.time, b.time, part), std::lerp(a.clamp, b.clamp, part), std::lerp(a.upper, b.upper, part),
            std::lerp(a.lower, b.lower, part)};
}

template <typename Measure>
std::optional<Readout> findOcclusionPoint(const PulseTrain& train, const ShapeParameters& method, PressureScale scale,
                                          double minHeight, Measure measure)
{
    const auto pulses = train.usable(minShapePulseFraction);
    const auto place = findBell(toSeries(pulses, measure), method, minHeight);
    if (!place) return std::nullopt;
    const auto before = static_cast<std::size_t>(*place);
    const RampPoint spot =
        interpolateRampPoint(pulses[before]->spot, pulses[before + 1]->spot, *place - toDouble(before));

    // The shape also changes at lower pressures, where the artery first collapses, and at higher ones, where only the
    // edge of the cuff still pulses. Occlusion lies just above the pressure with the largest pulses.
    const Series heights = movingMean(toSeries(pulses, [](const Pulse* pulse) { return pulse->height; }), 2);
    const std::size_t largest = indexOfMaximum(heights);
    if (spot.upper < pulses[largest]->spot.upper ||
        heights[before] < std::max(minContourHeight, minOcclusionHeightFraction * heights[largest]))
        return std::nullopt;
    return Readout{spot, scale};
}

} // namespace

double triangleRatio(const Pulse& pulse, Fraction fraction)
{
    // The triangles have the same height, so the ratio of their areas equals that of their bases.
    const double peak = refinePeak(pulse.contour, pulse.peak);
    return (peak - findRisingCrossing(pulse, fraction)) / std::max(findFallingCrossing(pulse, fraction) - peak, 0.5);
}

Seconds peakDelay(const Pulse& pulse, PeakDelayFrom from)
{
    const double start = from == PeakDelayFrom::SteepestRise ? findSteepestRise(pulse).index : 0;
    return (refinePeak(pulse.contour, pulse.peak) - start) / traceRate;
}

std::optional<double> findBell(SeriesView series, const ShapeParameters& method, double minHeight)
{
    const auto widestBell = nearestIndex(method.meanPulses + method.spreadPulses);
    if (series.size() <= widestBell) return std::nullopt;
    const Series spread = movingResidualSd(series, method);
    const std::size_t top = indexOfMaximum(spread);
    const double half = spread[top] / 2;

    std::size_t first = top;
    std::size_t last = top;
    while (first > 0 && spread[first - 1] > half)
        --first;
    while (last + 1 < spread.size() && spread[last + 1] > half)
        ++last;
    if (spread[top] < minHeight || first == 0 || last + 1 == spread.size() || last - first >= widestBell)
        return std::nullopt;

    Series rest = spread;
    rest.erase(rest.begin() + static_cast<std::ptrdiff_t>(first), rest.begin() + static_cast<std::ptrdiff_t>(last + 1));
    if (spread[top] < method.leastProminence * median(rest) ||
        std::ranges::max(rest) > maxSecondaryBellFraction * spread[top])
        return std::nullopt;

    // A single abnormal beat also produces a bell, but the series then returns to its previous level.
    if (std::abs(median(centredWindow(series, saturatingSub(first, 1), 2)) -
                 median(centredWindow(series, last + 1, 2))) < spread[top])
        return std::nullopt;

    if (method.bellPoint == BellPoint::Top) return refinePeak(spread, top);
    return (interpolateCrossing(spread, first, first - 1, half) + interpolateCrossing(spread, last, last + 1, half)) /
           2;
}

std::optional<Readout> estimateByTriangleRatio(const PulseTrain& train, const ShapeParameters& method)
{
    return findOcclusionPoint(train, method, PressureScale::UpperEnvelope, minRatioBellHeight,
                              [&method](const Pulse* pulse) { return triangleRatio(*pulse, method.cutShare); });
}

std::optional<Readout> estimateByPeakDelay(const PulseTrain& train, const ShapeParameters& method)
{
    return findOcclusionPoint(train, method, method.timingScale, minDelayBellHeight,
                              [&method](const Pulse* pulse) { return peakDelay(*pulse, method.delayFrom); });
}

} // namespace sphygma::cuff
