#include "core/beats/pulse_waves.h"

#include "core/beats/upstrokes.h"
#include "core/jobs/parallel.h"
#include "core/signal/statistics.h"

#include <algorithm>

namespace sphygma::beats {
namespace {

/// The signal is processed in chunks so that a day needs little memory. Each chunk has a margin in which the filters
/// settle.
constexpr Seconds pulseChunkSeconds = 300;
constexpr Seconds pulseChunkMarginSeconds = 3;

/// Returns the upstrokes within `radiusSeconds` of `time`.
std::span<const Upstroke> upstrokesNear(std::span<const Upstroke> all, Seconds time, Seconds radiusSeconds)
{
    return {std::ranges::lower_bound(all, time - radiusSeconds, {}, &Upstroke::steepest),
            std::ranges::lower_bound(all, time + radiusSeconds, {}, &Upstroke::steepest)};
}

/// Returns each upstroke's strength relative to the surrounding pulses. The reference is the median of the strongest
/// upstroke in each of seven bins, so that a burst of motion does not raise it.
Series computeRelativeStrengths(std::span<const Upstroke> all)
{
    constexpr Seconds binSeconds = 1.5;
    constexpr std::size_t radiusBins = 3;
    const auto binIndex = [](const Upstroke& upstroke) { return nearestIndex(upstroke.steepest / binSeconds); };
    Series strongest(binIndex(all.back()) + 1);
    for (const Upstroke& upstroke : all)
        strongest[binIndex(upstroke)] = std::max(strongest[binIndex(upstroke)], upstroke.strength);
    Series levels(strongest.size());
    for (std::size_t i = 0; i < levels.size(); ++i) {
        Series near(strongest.begin() + static_cast<std::ptrdiff_t>(saturatingSub(i, radiusBins)),
                    strongest.begin() + static_cast<std::ptrdiff_t>(std::min(i + radiusBins + 1, strongest.size())));
        std::erase(near, 0);
        levels[i] = median(near);
    }
    return toSeries(all, [&](const Upstroke& upstroke) { return upstroke.strength / levels[binIndex(upstroke)]; });
}

constexpr Seconds maxDicroticDelaySeconds = 0.75;

constexpr Fraction maxDicroticStrengthRatio = 0.75;

/// Returns how long after an upstroke the wave `later` may be its dicrotic wave. That is longer if the upstroke is
/// slow, or if the next comparable upstroke is far away. A strong wave that comes late is an ectopic beat's pulse.
Seconds dicroticWindowAfter(const Upstroke& upstroke, const Upstroke& later, std::span<const Upstroke> all,
                            LateUpstrokes late)
{
    constexpr double windowPerRiseTime = 2.8;
    constexpr Fraction windowPerPulseInterval = 0.48;
    constexpr Seconds minWindowSeconds = 0.43;
    constexpr Fraction strongWaveRatio = 0.5;
    constexpr Seconds maxWindowIfStrongSeconds = 0.5;
    constexpr Seconds nextPulseCentreSeconds = 1.1;
    constexpr Seconds nextPulseRadiusSeconds = 0.9;
    Seconds window = windowPerRiseTime * (upstroke.to - upstroke.from);
    if (late == LateUpstrokes::AreDicroticWaves) {
        const auto after = upstrokesNear(all, upstroke.steepest + nextPulseCentreSeconds, nextPulseRadiusSeconds);
        const auto next = std::ranges::find_if(after, [&](const Upstroke& other) {
            return other.strength > maxDicroticStrengthRatio * upstroke.strength;
        });
        const Seconds extended = next == after.end() ? maxDicroticDelaySeconds
                                                     : windowPerPulseInterval * (next->steepest - upstroke.steepest);
        const bool isStrong = later.strength > strongWaveRatio * upstroke.strength;
        window = std::max(window, isStrong ? std::min(extended, maxWindowIfStrongSeconds) : extended);
    }
    return std::clamp(window, minWindowSeconds, maxDicroticDelaySeconds);
}

/// Returns the times of the upstrokes that cannot be dicrotic waves: they are about as strong as the surrounding
/// pulses, and the strongest within the refractory period.
Series findCertainPulses(std::span<const Upstroke> all, SeriesView strengths, LateUpstrokes late)
{
    constexpr Fraction minStrengthRatio = 0.5;
    constexpr double motionStrengthRatio = 2.5;
    constexpr Seconds refractorySeconds = 0.24;
    Series times;
    for (std::size_t i = 0; i < all.size(); ++i) {
        const Upstroke& own = all[i];
        const auto suppresses = [&](const Upstroke& other) {
            const Seconds lag = own.steepest - other.steepest;
            return std::abs(lag) < refractorySeconds
                       ? other.strength > own.strength
                       : lag > 0 && maxDicroticStrengthRatio * other.strength > own.strength &&
                             lag < dicroticWindowAfter(other, own, all, late);
        };
        if (strengths[i] >= minStrengthRatio && strengths[i] < motionStrengthRatio &&
            std::ranges::none_of(upstrokesNear(all, own.steepest, maxDicroticDelaySeconds), suppresses))
            times.push_back(own.steepest);
    }
    return times;
}

/// Estimates the pulse period around `time`. Skipped pulses make some intervals too long, so a quantile below the
/// median is used.
Seconds estimatePulsePeriod(SeriesView times, Seconds time)
{
    constexpr std::size_t radiusPulses = 8;
    constexpr Fraction periodQuantile = 0.35;
    constexpr Seconds defaultPeriodSeconds = 1;
    constexpr Seconds maxPeriodSeconds = 2.0;
    const auto centre = static_cast<std::size_t>(std::ranges::lower_bound(times, time) - times.begin());
    Series intervals;
    intervals.reserve(2 * radiusPulses);
    for (std::size_t i = saturatingSub(centre, radiusPulses); i + 1 < std::min(centre + radiusPulses, times.size());
         ++i)
        intervals.push_back(times[i + 1] - times[i]);
    return intervals.empty() ? defaultPeriodSeconds : std::min(quantile(intervals, periodQuantile), maxPeriodSeconds);
}

/// Selects the pulses by non-maximum suppression: the upstrokes are accepted in order of strength, and each suppresses
/// weaker ones nearby.
std::vector<const Upstroke*> selectPulses(std::span<const Upstroke> all, LateUpstrokes late)
{
    constexpr Fraction minStrengthRatio = 0.06;
    constexpr Fraction minStrengthRatioIfSlow = 0.2;
    constexpr Seconds slowPeriodSeconds = 1;
    // The zone that an accepted pulse suppresses, as fractions of the pulse period and in seconds.
    constexpr Fraction certainPulseZonePeriods = 0.35;
    constexpr Fraction zoneAfterPeriods = 0.6;
    constexpr Fraction zoneBeforePeriods = 0.5;
    constexpr Seconds dicroticMarginSeconds = 0.1;
    constexpr Seconds minZoneBeforeSeconds = 0.24;
    constexpr Seconds maxZoneSeconds = 1;
    const Series strengths = computeRelativeStrengths(all);
    const Series certain = findCertainPulses(all, strengths, late);
    std::vector<std::size_t> order;
    for (std::size_t i = 0; i < all.size(); ++i)
        if (strengths[i] >= minStrengthRatio) order.push_back(i);
    std::ranges::stable_sort(order, std::greater(), [all](std::size_t i) { return all[i].strength; });

    std::vector<bool> taken(all.size());
    for (const std::size_t i : order) {
        const Upstroke& own = all[i];
        const Seconds period = estimatePulsePeriod(certain, own.steepest);
        const auto suppresses = [&](const Upstroke& other) {
            if (!taken[static_cast<std::size_t>(&other - all.data())]) return false;
            const Seconds lag = own.steepest - other.steepest;
            if (std::ranges::binary_search(certain, own.steepest))
                return std::abs(lag) < certainPulseZonePeriods * period;
            return lag > 0 ? lag < std::min(zoneAfterPeriods * period,
                                            dicroticWindowAfter(other, own, all, late) + dicroticMarginSeconds)
                           : -lag < std::max(zoneBeforePeriods * period, minZoneBeforeSeconds);
        };
        // In the long diastole of a slow rhythm no pulse is near enough to suppress a ripple, so the threshold is
        // higher.
        const bool strongEnough =
            strengths[i] >= (period > slowPeriodSeconds ? minStrengthRatioIfSlow : minStrengthRatio);
        taken[i] = strongEnough && std::ranges::none_of(upstrokesNear(all, own.steepest, maxZoneSeconds), suppresses);
    }
    std::vector<const Upstroke*> pulses;
    for (std::size_t i = 0; i < all.size(); ++i)
        if (taken[i]) pulses.push_back(&all[i]);
    return pulses;
}

} // namespace

Polarity detectPolarity(const Channel& pulse)
{
    constexpr int excerptCount = 20;
    constexpr Seconds lengthSeconds = 6;
    constexpr double invertedBelowSkewness = -0.4;
    constexpr Fraction skewnessQuantile = 0.7;
    Series skews;
    for (int excerpt = 0; excerpt < excerptCount; ++excerpt) {
        const Seconds from = std::max(0.0, pulse.duration() - lengthSeconds) * excerpt / (excerptCount - 1);
        if (const double skew = PulseChunk(pulse, Polarity::Upright, from, from + lengthSeconds).slopeSkewness();
            std::isfinite(skew))
            skews.push_back(skew);
    }
    return quantile(skews, skewnessQuantile) < invertedBelowSkewness ? Polarity::Inverted : Polarity::Upright;
}

std::vector<PulseWave> findPulseWaves(const Channel& pulse, Polarity polarity, LateUpstrokes late)
{
    constexpr Seconds contextSeconds = 15;
    const auto detectInChunk = [&](std::size_t number) {
        const Seconds from = toDouble(number) * pulseChunkSeconds;
        const PulseChunk chunk(pulse, polarity, from - contextSeconds - pulseChunkMarginSeconds,
                               from + pulseChunkSeconds + contextSeconds + pulseChunkMarginSeconds);
        const std::vector<Upstroke> all = chunk.findUpstrokes();
        std::vector<PulseWave> found;
        if (all.empty()) return found;
        for (const Upstroke* upstroke : selectPulses(all, late)) {
            const Seconds at = chunk.start() + upstroke->steepest;
            if (at < from || at >= from + pulseChunkSeconds) continue;
            if (const auto wave = chunk.delineate(*upstroke)) found.push_back(*wave);
        }
        return found;
    };
    std::vector<PulseWave> waves;
    parallelMapOrdered(nearestIndex(std::ceil(pulse.duration() / pulseChunkSeconds)), detectInChunk,
                       [&waves](std::size_t /*number*/, const std::vector<PulseWave>& found) {
                           for (const PulseWave& wave : found)
                               if (waves.empty() || wave.foot > waves.back().steepest) waves.push_back(wave);
                       });
    return waves;
}

std::optional<PulseWave> findPulseWaveNear(const Channel& pulse, Polarity polarity, Seconds time, Seconds radiusSeconds)
{
    const PulseChunk chunk(pulse, polarity, time - pulseChunkMarginSeconds, time + pulseChunkMarginSeconds);
    const std::vector<Upstroke> all = chunk.findUpstrokes();
    const auto near = upstrokesNear(all, time - chunk.start(), radiusSeconds);
    return near.empty() ? std::nullopt : chunk.delineate(std::ranges::max(near, {}, &Upstroke::strength));
}

} // namespace sphygma::beats
