#include "core/cuff/ramp.h"

#include "core/cuff/pressure_trace.h"
#include "core/signal/filters.h"
#include "core/signal/statistics.h"

#include <algorithm>

namespace sphygma::cuff {
namespace {

/// Half the longest pulse: smoothing or opening over this removes the pulses.
constexpr Seconds pulseRadius = 0.75;
/// The pressure has turned round when it has gone back by this much.
constexpr MmHg turn = 15;
constexpr Seconds shortestRamp = 3;
/// A rise is only the way up to a falling ramp if it is this many times as fast.
constexpr double fastLimbRatio = 1.5;
constexpr MmHgPerSecond fastestRamp = 20;
/// A dump loses for good, within `dumpTime`, this much and more than the ramp does in three times as long.
constexpr MmHg dumpLoss = 12;
constexpr Seconds dumpTime = 0.5;
/// A cuff that is held at the top stays within this.
constexpr MmHg holdDrift = 5;
constexpr MmHg lowestTop = 45;
constexpr MmHg flatRange = 1;

struct Limb {
    std::size_t first = 0;
    std::size_t end = 0;
    Direction direction = Direction::Falling;
    MmHgPerSecond speed = 0;

    std::size_t size() const { return backBy(end, first); }
};

std::vector<std::size_t> turningPoints(SeriesView trend)
{
    std::vector<std::size_t> points;
    std::size_t lowest = 0;
    std::size_t highest = 0;
    std::optional<Direction> going;
    for (std::size_t i = 0; i < trend.size(); ++i) {
        if (trend[i] > trend[highest]) highest = i;
        if (trend[i] < trend[lowest]) lowest = i;
        if (going != Direction::Rising && trend[i] - trend[lowest] > turn) {
            points.push_back(lowest);
            going = Direction::Rising;
            highest = i;
        } else if (going != Direction::Falling && trend[highest] - trend[i] > turn) {
            points.push_back(highest);
            going = Direction::Falling;
            lowest = i;
        }
    }
    points.push_back(going == Direction::Rising ? highest : lowest);
    return points;
}

/// Smoothing moves the corner at the top towards the gentler side. This finds it again.
std::size_t trueTop(SeriesView pressure, std::size_t near)
{
    const std::size_t radius = samplesIn(2 * pulseRadius);
    return backBy(near, radius) + indexOfMaximum(around(pressure, near, radius));
}

/// The time from a quarter to three quarters of the way tells the speed, whatever happens at the ends.
MmHgPerSecond speedOf(SeriesView trend)
{
    const auto [low, high] = std::ranges::minmax(trend);
    const MmHg quarter = (high - low) / 4;
    const auto inside = std::ranges::count_if(trend, [&](MmHg p) { return p >= low + quarter && p <= high - quarter; });
    return 2 * quarter * traceRate / static_cast<double>(std::max<std::ptrdiff_t>(inside, 1));
}

/// The length of a falling limb up to its dump.
std::size_t lengthBeforeDump(SeriesView limb)
{
    const std::size_t radius = samplesIn(pulseRadius);
    const std::size_t lag = samplesIn(dumpTime);
    if (limb.size() <= 3 * lag) return limb.size();

    const Series floor = opening(limb, radius);
    const MmHg usualLoss =
        quantile(difference(SeriesView(floor).first(limb.size() - 3 * lag), SeriesView(floor).subspan(3 * lag)), 0.6);
    Series highestLater(limb.begin(), limb.end());
    for (std::size_t i = limb.size() - 1; i-- > 0;)
        highestLater[i] = std::max(highestLater[i], highestLater[i + 1]);
    for (std::size_t i = limb.size() / 4; i + 1 < limb.size(); ++i) {
        const MmHg loss = floor[i] - highestLater[std::min(i + lag, limb.size() - 1)];
        if (loss <= std::max(dumpLoss, 1.5 * usualLoss)) continue;
        // The valve opened where the pressure last stood near this level.
        std::size_t end = i;
        while (end + 1 < limb.size() && limb[end + 1] > floor[i] - 2)
            ++end;
        return end;
    }
    return limb.size();
}

Limb limbBetween(SeriesView pressure, SeriesView trend, std::size_t from, std::size_t to)
{
    Limb limb{from, to + 1, trend[to] > trend[from] ? Direction::Rising : Direction::Falling};
    if (limb.direction == Direction::Rising) {
        std::size_t arrival = from;
        while (trend[arrival] < trend[to] - holdDrift)
            ++arrival;
        limb.end = trueTop(pressure, to - arrival > samplesIn(shortestRamp) ? arrival : to) + 1;
        while (limb.first < limb.end && trend[limb.first] < lowestUsefulPressure)
            ++limb.first;
    } else {
        limb.first = trueTop(pressure, from);
        while (limb.end > limb.first && trend[limb.end - 1] < lowestUsefulPressure)
            --limb.end;
        limb.end = limb.first + lengthBeforeDump(pressure.subspan(limb.first, limb.size()));
    }
    if (limb.size() > 0) limb.speed = speedOf(trend.subspan(limb.first, limb.size()));
    return limb;
}

bool isSlow(const Limb& limb)
{
    return limb.size() >= samplesIn(shortestRamp) && limb.speed <= fastestRamp;
}

std::unexpected<Error> whyNoRamp(SeriesView pressure, SeriesView trend)
{
    const auto [low, high] = std::ranges::minmax(pressure);
    if (high - low < flatRange)
        return fail(ErrorKind::FlatLine, Message::tr("The pressure is a flat line at %1 mmHg. Check that the sensor is "
                                                     "connected and that the cuff inflates.")
                                             .arg(low));

    // In noise, what is too fast for a pulse or a pump is as large as all the rest.
    const double fast = standardDeviation(difference(pressure, lowPass(pressure, traceRate, 3)));
    if (fast > 0.3 * standardDeviation(pressure))
        return fail(ErrorKind::Noise, Message::tr("The signal is only noise, with no ramp of cuff pressure. Check the "
                                                  "sensor and its cable."));

    const MmHg top = std::ranges::max(trend);
    if (top < lowestTop)
        return fail(ErrorKind::NoRamp,
                    Message::tr("The cuff never rose above %1 mmHg, so there is no ramp that reached "
                                "the systolic pressure. If the values are in kPa, say so in the column's title.")
                        .arg(top));
    return fail(ErrorKind::NoRamp,
                Message::tr("The recording has no ramp: the cuff's pressure was held, or changed too "
                            "fast. Let it fall or rise by about 3 mmHg a second."));
}

} // namespace

Result<std::vector<Ramp>> findRamps(const Curve& pressure)
{
    const SeriesView values = pressure.values;
    const Series trend = movingMean(movingMean(values, samplesIn(pulseRadius)), samplesIn(0.5));
    if (std::ranges::max(trend) < lowestTop) return whyNoRamp(values, trend);
    const auto points = turningPoints(trend);
    std::vector<Limb> limbs;
    for (std::size_t i = 1; i < points.size(); ++i)
        limbs.push_back(limbBetween(values, trend, points[i - 1], points[i]));

    std::vector<Ramp> ramps;
    for (std::size_t i = 0; i < limbs.size(); ++i) {
        const Limb& limb = limbs[i];
        const bool leadsToFall = limb.direction == Direction::Rising && i + 1 < limbs.size() && isSlow(limbs[i + 1]) &&
                                 limb.speed > fastLimbRatio * limbs[i + 1].speed;
        if (!isSlow(limb) || leadsToFall) continue;
        const auto part = values.subspan(limb.first, limb.size());
        ramps.push_back(
            {limb.direction, {pressure.position(real(limb.first)), pressure.step, {part.begin(), part.end()}}});
    }
    if (ramps.empty()) return whyNoRamp(values, trend);
    return ramps;
}

} // namespace sphygma::cuff
