#include "core/cuff/ramp.h"

#include "core/cuff/pressure_trace.h"
#include "core/signal/filters.h"
#include "core/signal/statistics.h"

#include <algorithm>

namespace sphygma::cuff {
namespace {

/// Half the length of the longest pulse. Smoothing or morphological opening with this radius removes the pulses.
constexpr Seconds pulseRadius = 0.75;
/// The pressure has reversed direction when it has moved back by this much.
constexpr MmHg reversalHysteresis = 15;
constexpr Seconds shortestRamp = 3;
/// An inflation is merely the preparation for a deflation ramp if it is this many times as fast.
constexpr double fastLimbRatio = 1.5;
constexpr MmHgPerSecond fastestRamp = 20;
/// The cuff is being vented if, within `ventingWindow`, it permanently loses this much pressure and more than the ramp
/// loses in three times as long.
constexpr MmHg ventingPressureDrop = 12;
constexpr Seconds ventingWindow = 0.5;
/// A cuff that is held at its peak pressure stays within this range.
constexpr MmHg holdDrift = 5;
constexpr MmHg minPeakCuffPressure = 45;
constexpr MmHg flatRange = 1;

/// The rising or falling segment between two turning points of the cuff pressure, as a range of samples.
struct MonotonicSegment {
    std::size_t first = 0;
    std::size_t end = 0;
    Direction direction = Direction::Falling;
    MmHgPerSecond speed = 0;

    std::size_t size() const { return saturatingSub(end, first); }
};

std::vector<std::size_t> findTurningPoints(SeriesView trend)
{
    std::vector<std::size_t> points;
    std::size_t lowest = 0;
    std::size_t highest = 0;
    std::optional<Direction> going;
    for (std::size_t i = 0; i < trend.size(); ++i) {
        if (trend[i] > trend[highest]) highest = i;
        if (trend[i] < trend[lowest]) lowest = i;
        if (going != Direction::Rising && trend[i] - trend[lowest] > reversalHysteresis) {
            points.push_back(lowest);
            going = Direction::Rising;
            highest = i;
        } else if (going != Direction::Falling && trend[highest] - trend[i] > reversalHysteresis) {
            points.push_back(highest);
            going = Direction::Falling;
            lowest = i;
        }
    }
    points.push_back(going == Direction::Rising ? highest : lowest);
    return points;
}

/// Locates the pressure peak in the unsmoothed signal, because smoothing shifts it toward the gentler slope.
std::size_t refineCuffPeak(SeriesView pressure, std::size_t near)
{
    const std::size_t radius = toTraceSamples(2 * pulseRadius);
    return saturatingSub(near, radius) + indexOfMaximum(centredWindow(pressure, near, radius));
}

/// Computes the rate of change from the time spent between 25 % and 75 % of the range, which ignores both ends.
MmHgPerSecond computeRampSpeed(SeriesView trend)
{
    const auto [low, high] = std::ranges::minmax(trend);
    const MmHg quarter = (high - low) / 4;
    const auto inside = std::ranges::count_if(trend, [&](MmHg p) { return p >= low + quarter && p <= high - quarter; });
    return 2 * quarter * traceRate / static_cast<double>(std::max<std::ptrdiff_t>(inside, 1));
}

/// Returns the length of a falling segment up to the moment at which the cuff is vented.
std::size_t lengthBeforeVenting(SeriesView segment)
{
    const std::size_t radius = toTraceSamples(pulseRadius);
    const std::size_t lag = toTraceSamples(ventingWindow);
    if (segment.size() <= 3 * lag) return segment.size();

    const Series floor = morphologicalOpening(segment, radius);
    const MmHg usualLoss = quantile(
        difference(SeriesView(floor).first(segment.size() - 3 * lag), SeriesView(floor).subspan(3 * lag)), 0.6);
    Series highestLater(segment.begin(), segment.end());
    for (std::size_t i = segment.size() - 1; i-- > 0;)
        highestLater[i] = std::max(highestLater[i], highestLater[i + 1]);
    for (std::size_t i = segment.size() / 4; i + 1 < segment.size(); ++i) {
        const MmHg loss = floor[i] - highestLater[std::min(i + lag, segment.size() - 1)];
        if (loss <= std::max(ventingPressureDrop, 1.5 * usualLoss)) continue;
        // The valve opened where the pressure was last near this level.
        std::size_t end = i;
        while (end + 1 < segment.size() && segment[end + 1] > floor[i] - 2)
            ++end;
        return end;
    }
    return segment.size();
}

MonotonicSegment makeMonotonicSegment(SeriesView pressure, SeriesView trend, std::size_t from, std::size_t to)
{
    MonotonicSegment segment{from, to + 1, trend[to] > trend[from] ? Direction::Rising : Direction::Falling};
    if (segment.direction == Direction::Rising) {
        std::size_t arrival = from;
        while (trend[arrival] < trend[to] - holdDrift)
            ++arrival;
        segment.end = refineCuffPeak(pressure, to - arrival > toTraceSamples(shortestRamp) ? arrival : to) + 1;
        while (segment.first < segment.end && trend[segment.first] < lowestUsefulPressure)
            ++segment.first;
    } else {
        segment.first = refineCuffPeak(pressure, from);
        while (segment.end > segment.first && trend[segment.end - 1] < lowestUsefulPressure)
            --segment.end;
        segment.end = segment.first + lengthBeforeVenting(pressure.subspan(segment.first, segment.size()));
    }
    if (segment.size() > 0) segment.speed = computeRampSpeed(trend.subspan(segment.first, segment.size()));
    return segment;
}

bool isSlowEnoughForRamp(const MonotonicSegment& segment)
{
    return segment.size() >= toTraceSamples(shortestRamp) && segment.speed <= fastestRamp;
}

std::unexpected<Error> makeNoRampError(SeriesView pressure, SeriesView trend)
{
    const auto [low, high] = std::ranges::minmax(pressure);
    if (high - low < flatRange)
        return fail(ErrorKind::FlatLine, Message::tr("The pressure is a flat line at %1 mmHg. Check that the sensor is "
                                                     "connected and that the cuff inflates.")
                                             .arg(low));

    // In noise, the components that are too fast for a pulse or a pump are comparable to the whole signal.
    const double fast = standardDeviation(difference(pressure, lowPass(pressure, traceRate, 3)));
    if (fast > 0.3 * standardDeviation(pressure))
        return fail(
            ErrorKind::Noise,
            Message::tr("The signal contains only noise and no cuff pressure ramp. Check the sensor and its cable."));

    const MmHg top = std::ranges::max(trend);
    if (top < minPeakCuffPressure)
        return fail(ErrorKind::NoRamp,
                    Message::tr("The cuff pressure never rose above %1 mmHg, so no ramp reached the systolic pressure. "
                                "If the values are in kPa, add the unit to the column heading.")
                        .arg(top));
    return fail(ErrorKind::NoRamp, Message::tr("The recording has no pressure ramp: the cuff pressure was constant or "
                                               "changed too fast. Deflate or inflate at about 3 mmHg/s."));
}

} // namespace

Result<std::vector<Ramp>> findRamps(const Curve& pressure)
{
    const SeriesView values = pressure.values;
    const Series trend = movingMean(movingMean(values, toTraceSamples(pulseRadius)), toTraceSamples(0.5));
    if (std::ranges::max(trend) < minPeakCuffPressure) return makeNoRampError(values, trend);
    const auto points = findTurningPoints(trend);
    std::vector<MonotonicSegment> segments;
    for (std::size_t i = 1; i < points.size(); ++i)
        segments.push_back(makeMonotonicSegment(values, trend, points[i - 1], points[i]));

    std::vector<Ramp> ramps;
    for (std::size_t i = 0; i < segments.size(); ++i) {
        const MonotonicSegment& segment = segments[i];
        const bool leadsToFall = segment.direction == Direction::Rising && i + 1 < segments.size() &&
                                 isSlowEnoughForRamp(segments[i + 1]) &&
                                 segment.speed > fastLimbRatio * segments[i + 1].speed;
        if (!isSlowEnoughForRamp(segment) || leadsToFall) continue;
        const auto part = values.subspan(segment.first, segment.size());
        ramps.push_back({segment.direction,
                         {pressure.position(toDouble(segment.first)), pressure.step, {part.begin(), part.end()}}});
    }
    if (ramps.empty()) return makeNoRampError(values, trend);
    return ramps;
}

} // namespace sphygma::cuff
