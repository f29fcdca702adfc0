#include "core/beats/pairing.h"

#include "core/signal/statistics.h"

#include <algorithm>
#include <array>
#include <cstdint>

namespace sphygma::beats {
namespace {

constexpr Seconds delayStep = 0.01;
constexpr std::size_t delayCount = 151;
constexpr Seconds windowLength = 10;

/// For each delay, how many of a window's feet come that long after some R peak.
using Votes = std::array<float, delayCount>;

/// The first peak at or after `time`, which lies near `hint`.
SeriesView::iterator firstFrom(SeriesView peaks, SeriesView::iterator hint, Seconds time)
{
    while (hint != peaks.begin() && hint[-1] >= time)
        --hint;
    while (hint != peaks.end() && *hint < time)
        ++hint;
    return hint;
}

std::vector<Votes> votesOf(SeriesView peaks, SeriesView feet)
{
    constexpr double spread = 1.2;
    constexpr Seconds steady = 0.004;
    const double bend = std::exp(-1 / (spread * spread));
    std::vector<Votes> votes(static_cast<std::size_t>(feet.back() / windowLength) + 1);
    auto earliest = peaks.begin();
    for (std::size_t foot = 1; foot < feet.size(); ++foot) {
        earliest = firstFrom(peaks, earliest, feet[foot] - delayStep * (delayCount - 1));
        Votes& window = votes[static_cast<std::size_t>(feet[foot] / windowLength)];
        for (auto peak = earliest; peak != peaks.end() && *peak < feet[foot]; ++peak) {
            const Seconds delay = feet[foot] - *peak;
            const double change = peak == peaks.begin() ? 1 : (delay - (feet[foot - 1] - peak[-1])) / steady;
            // No pulse arrives within 0.1 s, and of delays that fit alike the shorter is the likelier.
            const double weight = (0.5 + 0.5 / (1 + change * change)) * (delay < 0.1 ? 0.5 : 1 / (1 + 0.6 * delay));
            const std::size_t centre = nearestIndex(delay / delayStep);
            // A bell, each of whose steps is the last one's times a constant.
            const double widths = (real(backBy(centre, 3)) - delay / delayStep) / spread;
            double vote = weight * std::exp(-0.5 * widths * widths);
            double step = std::exp(-(widths + 0.5 / spread) / spread);
            for (std::size_t i = backBy(centre, 3); i < std::min(centre + 4, delayCount);
                 ++i, vote *= step, step *= bend)
                window[i] += static_cast<float>(vote);
        }
    }
    return votes;
}

/// The delay in each window, on the path with the most votes. A change costs votes, the more the larger it is.
Series delaysOf(const std::vector<Votes>& votes)
{
    constexpr float costPerStep = 0.3F;
    std::vector<std::array<std::uint8_t, delayCount>> origins(votes.size());
    Votes best{};
    for (std::size_t window = 0; window < votes.size(); ++window) {
        auto& origin = origins[window];
        for (std::size_t i = 0; i < delayCount; ++i)
            origin[i] = static_cast<std::uint8_t>(i);
        const auto spill = [&](std::size_t from, std::size_t to) {
            if (best[from] - costPerStep <= best[to]) return;
            best[to] = best[from] - costPerStep;
            origin[to] = origin[from];
        };
        for (std::size_t i = 1; i < delayCount; ++i)
            spill(i - 1, i);
        for (std::size_t i = delayCount - 1; i > 0; --i)
            spill(i, i - 1);
        const float most = std::ranges::max(best);
        for (std::size_t i = 0; i < delayCount; ++i)
            best[i] += votes[window][i] - most;
    }
    Series delays(votes.size());
    auto place = static_cast<std::size_t>(std::ranges::max_element(best) - best.begin());
    for (std::size_t window = votes.size(); window-- > 0; place = origins[window][place])
        delays[window] = real(place) * delayStep;
    return delays;
}

/// A step between two steady levels. The body takes many beats to change its arrival time by so much.
std::vector<DelayJump> jumpsIn(SeriesView times, SeriesView delays)
{
    constexpr std::size_t side = 8;
    constexpr Seconds least = 0.05;
    std::vector<DelayJump> jumps;
    for (std::size_t i = side; i + side <= delays.size(); ++i) {
        if (std::abs(delays[i] - delays[i - 1]) < least / 2) continue;
        const SeriesView before = delays.subspan(i - side, side);
        const SeriesView after = delays.subspan(i, side);
        const DelayJump jump{times[i], median(before), median(after)};
        const Seconds size = std::abs(jump.to - jump.from);
        const auto scatterOf = [](SeriesView values) { return quantile(values, 0.8) - quantile(values, 0.2); };
        const bool here = std::abs(delays[i] - jump.to) < size / 2 && std::abs(delays[i - 1] - jump.to) > size / 4;
        if (size < least || !here || std::max(scatterOf(before), scatterOf(after)) > size / 2) continue;
        jumps.push_back(jump);
        i += side - 1;
    }
    return jumps;
}

} // namespace

Pairing pairPulses(SeriesView peaks, SeriesView feet)
{
    constexpr Seconds tolerated = 0.1;
    Pairing pairing{std::vector<std::optional<std::size_t>>(peaks.size()), {}, {}};
    if (peaks.size() < 2 || feet.size() < 2) return pairing;
    const Series delays = delaysOf(votesOf(peaks, feet));

    Series misses(peaks.size(), tolerated);
    auto peak = peaks.begin();
    for (std::size_t foot = 0; foot < feet.size(); ++foot) {
        // The delay may have jumped within this window.
        const auto window = static_cast<std::size_t>(feet[foot] / windowLength);
        std::pair<Seconds, std::size_t> best{tolerated, 0};
        for (std::size_t near = backBy(window, 1); near < std::min(window + 2, delays.size()); ++near) {
            const Seconds expected = feet[foot] - delays[near];
            peak = firstFrom(peaks, peak, expected - tolerated);
            if (peak != peaks.end() && *peak < feet[foot])
                best = std::min(best, {std::abs(*peak - expected), static_cast<std::size_t>(peak - peaks.begin())});
        }
        if (best.first >= misses[best.second]) continue;
        misses[best.second] = best.first;
        pairing.pulses[best.second] = foot;
    }

    Series times;
    Series arrivals;
    for (std::size_t i = 0; i < peaks.size(); ++i)
        if (const auto foot = pairing.pulses[i]) {
            times.push_back(peaks[i]);
            arrivals.push_back(feet[*foot] - peaks[i]);
        }
    // Any two series of beats pair here and there, but only the same heart's do so steadily: in bigeminy, from
    // every second beat.
    constexpr Seconds steady = 0.02;
    Series changes;
    for (std::size_t i = 2; i < arrivals.size(); ++i)
        changes.push_back(std::min(std::abs(arrivals[i] - arrivals[i - 1]), std::abs(arrivals[i] - arrivals[i - 2])));
    if (changes.empty() || median(changes) > steady)
        return {std::vector<std::optional<std::size_t>>(peaks.size()), {}, {}};
    pairing.delay = median(arrivals);
    pairing.jumps = jumpsIn(times, arrivals);
    return pairing;
}

} // namespace sphygma::beats
