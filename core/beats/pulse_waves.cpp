#include "core/beats/pulse_waves.h"

#include "core/beats/upstrokes.h"
#include "core/jobs/parallel.h"
#include "core/signal/statistics.h"

#include <algorithm>

namespace sphygma::beats {
namespace {

/// So that a day needs little memory. Each piece has a margin for the filters.
constexpr Seconds pieceLength = 300;
constexpr Seconds pieceMargin = 3;

/// Of the upstrokes within `reach` of `time`.
std::span<const Upstroke> upstrokesNear(std::span<const Upstroke> all, Seconds time, Seconds reach)
{
    return {std::ranges::lower_bound(all, time - reach, {}, &Upstroke::steepest),
            std::ranges::lower_bound(all, time + reach, {}, &Upstroke::steepest)};
}

/// Each one's strength over that of the pulses around it. That is the median of the strongest in each of seven
/// stretches, so a burst of movement does not raise it.
Series relativeStrengthsOf(std::span<const Upstroke> all)
{
    constexpr Seconds stretch = 1.5;
    constexpr std::size_t radius = 3;
    const auto stretchOf = [](const Upstroke& upstroke) { return nearestIndex(upstroke.steepest / stretch); };
    Series strongest(stretchOf(all.back()) + 1);
    for (const Upstroke& upstroke : all)
        strongest[stretchOf(upstroke)] = std::max(strongest[stretchOf(upstroke)], upstroke.strength);
    Series levels(strongest.size());
    for (std::size_t i = 0; i < levels.size(); ++i) {
        Series near(strongest.begin() + static_cast<std::ptrdiff_t>(backBy(i, radius)),
                    strongest.begin() + static_cast<std::ptrdiff_t>(std::min(i + radius + 1, strongest.size())));
        std::erase(near, 0);
        levels[i] = median(near);
    }
    return seriesOf(all, [&](const Upstroke& upstroke) { return upstroke.strength / levels[stretchOf(upstroke)]; });
}

constexpr Seconds longestHumpReach = 0.75;

constexpr Fraction secondHump = 0.75;

/// How long after an upstroke its second hump may rise: later if it is slow itself, or the next like it is far.
Seconds humpReachOf(const Upstroke& upstroke, std::span<const Upstroke> all, LateUpstrokes late)
{
    Seconds reach = 2.8 * (upstroke.to - upstroke.from);
    if (late == LateUpstrokes::AreHumps) {
        const auto after = upstrokesNear(all, upstroke.steepest + 1.1, 0.9);
        const auto next = std::ranges::find_if(
            after, [&](const Upstroke& other) { return other.strength > secondHump * upstroke.strength; });
        reach = std::max(reach, next == after.end() ? longestHumpReach : 0.48 * (next->steepest - upstroke.steepest));
    }
    return std::clamp(reach, 0.43, longestHumpReach);
}

/// The upstrokes that no second hump could be: nearly as strong as any, and the strongest within a refractory time.
Series plainPulsesOf(std::span<const Upstroke> all, SeriesView strengths, LateUpstrokes late)
{
    constexpr Fraction plain = 0.5;
    constexpr double movement = 2.5;
    constexpr Seconds refractory = 0.24;
    Series times;
    for (std::size_t i = 0; i < all.size(); ++i) {
        const Upstroke& own = all[i];
        const auto outdoes = [&](const Upstroke& other) {
            const Seconds later = own.steepest - other.steepest;
            return std::abs(later) < refractory ? other.strength > own.strength
                                                : later > 0 && secondHump * other.strength > own.strength &&
                                                      later < humpReachOf(other, all, late);
        };
        if (strengths[i] >= plain && strengths[i] < movement &&
            std::ranges::none_of(upstrokesNear(all, own.steepest, longestHumpReach), outdoes))
            times.push_back(own.steepest);
    }
    return times;
}

/// Of the intervals around `time`. Where pulses were passed over they are too long, so it is below their median.
Seconds periodNear(SeriesView times, Seconds time)
{
    constexpr std::size_t radius = 8;
    const auto centre = static_cast<std::size_t>(std::ranges::lower_bound(times, time) - times.begin());
    Series intervals;
    intervals.reserve(2 * radius);
    for (std::size_t i = backBy(centre, radius); i + 1 < std::min(centre + radius, times.size()); ++i)
        intervals.push_back(times[i + 1] - times[i]);
    return intervals.empty() ? 1 : std::min(quantile(intervals, 0.35), 2.0);
}

/// The strongest come first, and each keeps the weaker ones out of its reach.
std::vector<const Upstroke*> pulsesAmong(std::span<const Upstroke> all, LateUpstrokes late)
{
    constexpr Fraction weakest = 0.06;
    const Series strengths = relativeStrengthsOf(all);
    const Series plain = plainPulsesOf(all, strengths, late);
    std::vector<std::size_t> order;
    for (std::size_t i = 0; i < all.size(); ++i)
        if (strengths[i] >= weakest) order.push_back(i);
    std::ranges::stable_sort(order, std::greater(), [all](std::size_t i) { return all[i].strength; });

    std::vector<bool> taken(all.size());
    for (const std::size_t i : order) {
        const Upstroke& own = all[i];
        const Seconds period = periodNear(plain, own.steepest);
        const auto crowdsOut = [&](const Upstroke& other) {
            if (!taken[static_cast<std::size_t>(&other - all.data())]) return false;
            const Seconds later = own.steepest - other.steepest;
            if (std::ranges::binary_search(plain, own.steepest)) return std::abs(later) < 0.35 * period;
            return later > 0 ? later < std::min(0.6 * period, humpReachOf(other, all, late) + 0.1)
                             : -later < std::max(0.5 * period, 0.24);
        };
        // In a slow rhythm's long diastole a ripple is far from either pulse, so there it takes more.
        const bool strongEnough = strengths[i] >= (period > 1 ? 0.2 : weakest);
        taken[i] = strongEnough && std::ranges::none_of(upstrokesNear(all, own.steepest, 1), crowdsOut);
    }
    std::vector<const Upstroke*> pulses;
    for (std::size_t i = 0; i < all.size(); ++i)
        if (taken[i]) pulses.push_back(&all[i]);
    return pulses;
}

} // namespace

Polarity polarityOf(const Channel& pulse)
{
    constexpr int pieces = 20;
    constexpr Seconds length = 6;
    constexpr double clearly = -0.4;
    Series skews;
    for (int piece = 0; piece < pieces; ++piece) {
        const Seconds from = std::max(0.0, pulse.duration() - length) * piece / (pieces - 1);
        if (const double skew = PulsePiece(pulse, Polarity::Upright, from, from + length).skewOfSlope();
            std::isfinite(skew))
            skews.push_back(skew);
    }
    return quantile(skews, 0.7) < clearly ? Polarity::UpsideDown : Polarity::Upright;
}

std::vector<PulseWave> findPulseWaves(const Channel& pulse, Polarity polarity, LateUpstrokes late)
{
    constexpr Seconds context = 15;
    const auto wavesOfPiece = [&](std::size_t number) {
        const Seconds from = real(number) * pieceLength;
        const PulsePiece piece(pulse, polarity, from - context - pieceMargin,
                               from + pieceLength + context + pieceMargin);
        const std::vector<Upstroke> all = piece.upstrokes();
        std::vector<PulseWave> found;
        if (all.empty()) return found;
        for (const Upstroke* upstroke : pulsesAmong(all, late)) {
            const Seconds at = piece.start() + upstroke->steepest;
            if (at < from || at >= from + pieceLength) continue;
            if (const auto wave = piece.waveOf(*upstroke)) found.push_back(*wave);
        }
        return found;
    };
    std::vector<PulseWave> waves;
    inParallelInOrder(nearestIndex(std::ceil(pulse.duration() / pieceLength)), wavesOfPiece,
                      [&waves](std::size_t /*number*/, const std::vector<PulseWave>& found) {
                          for (const PulseWave& wave : found)
                              if (waves.empty() || wave.foot > waves.back().steepest) waves.push_back(wave);
                      });
    return waves;
}

std::optional<PulseWave> pulseWaveNear(const Channel& pulse, Polarity polarity, Seconds time, Seconds reach)
{
    const PulsePiece piece(pulse, polarity, time - pieceMargin, time + pieceMargin);
    const std::vector<Upstroke> all = piece.upstrokes();
    const auto near = upstrokesNear(all, time - piece.start(), reach);
    return near.empty() ? std::nullopt : piece.waveOf(std::ranges::max(near, {}, &Upstroke::strength));
}

} // namespace sphygma::beats
