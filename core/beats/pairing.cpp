#include "core/beats/pairing.h"

#include "core/signal/statistics.h"

#include <algorithm>
#include <array>
#include <cstdint>

namespace sphygma::beats {
namespace {

constexpr Seconds delayBinSeconds = 0.01;
constexpr std::size_t delayBinCount = 151;
constexpr Seconds delayWindowSeconds = 10;

/// A weighted histogram for one window: for each delay, how many pulse feet follow some R peak by that delay.
using DelayHistogram = std::array<float, delayBinCount>;

/// Returns the first peak at or after `time`, by a linear search from `hint`.
SeriesView::iterator findPeakAtOrAfter(SeriesView peaks, SeriesView::iterator hint, Seconds time)
{
    while (hint != peaks.begin() && hint[-1] >= time)
        --hint;
    while (hint != peaks.end() && *hint < time)
        ++hint;
    return hint;
}

std::vector<DelayHistogram> buildDelayHistograms(SeriesView peaks, SeriesView feet)
{
    constexpr double sigmaBins = 1.2;
    constexpr Seconds steadyDelayChangeSeconds = 0.004;
    constexpr Seconds minPlausibleDelaySeconds = 0.1;
    constexpr double implausibleDelayWeight = 0.5;
    constexpr double weightDecayPerSecond = 0.6;
    const double stepRatio = std::exp(-1 / (sigmaBins * sigmaBins));
    std::vector<DelayHistogram> votes(static_cast<std::size_t>(feet.back() / delayWindowSeconds) + 1);
    auto earliest = peaks.begin();
    for (std::size_t foot = 1; foot < feet.size(); ++foot) {
        earliest = findPeakAtOrAfter(peaks, earliest, feet[foot] - delayBinSeconds * (delayBinCount - 1));
        DelayHistogram& window = votes[static_cast<std::size_t>(feet[foot] / delayWindowSeconds)];
        for (auto peak = earliest; peak != peaks.end() && *peak < feet[foot]; ++peak) {
            const Seconds delay = feet[foot] - *peak;
            const double change =
                peak == peaks.begin() ? 1 : (delay - (feet[foot - 1] - peak[-1])) / steadyDelayChangeSeconds;
            // No pulse arrives within 0.1 s, and of two delays that fit equally well the shorter is more likely.
            const double weight =
                (0.5 + 0.5 / (1 + change * change)) *
                (delay < minPlausibleDelaySeconds ? implausibleDelayWeight : 1 / (1 + weightDecayPerSecond * delay));
            const std::size_t centre = nearestIndex(delay / delayBinSeconds);
            // The vote is spread over a Gaussian kernel, evaluated by recurrence: the ratio of successive values
            // changes by a constant factor.
            const double sigmas = (toDouble(saturatingSub(centre, 3)) - delay / delayBinSeconds) / sigmaBins;
            double vote = weight * std::exp(-0.5 * sigmas * sigmas);
            double step = std::exp(-(sigmas + 0.5 / sigmaBins) / sigmaBins);
            for (std::size_t i = saturatingSub(centre, 3); i < std::min(centre + 4, delayBinCount);
                 ++i, vote *= step, step *= stepRatio)
                window[i] += static_cast<float>(vote);
        }
    }
    return votes;
}

/// Tracks the delay across the windows with the Viterbi algorithm. The path with the most votes wins, and a change of
/// delay costs votes in proportion to its size.
Series trackDelays(const std::vector<DelayHistogram>& votes)
{
    constexpr float costPerBin = 0.3F;
    std::vector<std::array<std::uint8_t, delayBinCount>> origins(votes.size());
    DelayHistogram best{};
    for (std::size_t window = 0; window < votes.size(); ++window) {
        auto& origin = origins[window];
        for (std::size_t i = 0; i < delayBinCount; ++i)
            origin[i] = static_cast<std::uint8_t>(i);
        const auto relax = [&](std::size_t from, std::size_t to) {
            if (best[from] - costPerBin <= best[to]) return;
            best[to] = best[from] - costPerBin;
            origin[to] = origin[from];
        };
        for (std::size_t i = 1; i < delayBinCount; ++i)
            relax(i - 1, i);
        for (std::size_t i = delayBinCount - 1; i > 0; --i)
            relax(i, i - 1);
        const float highest = std::ranges::max(best);
        for (std::size_t i = 0; i < delayBinCount; ++i)
            best[i] += votes[window][i] - highest;
    }
    Series delays(votes.size());
    auto bin = static_cast<std::size_t>(std::ranges::max_element(best) - best.begin());
    for (std::size_t window = votes.size(); window-- > 0; bin = origins[window][bin])
        delays[window] = toDouble(bin) * delayBinSeconds;
    return delays;
}

/// Finds sudden jumps in the delay from R peak to pulse. Such a jump comes from the recording equipment, because a
/// physiological change of that size takes many beats.
std::vector<DelayJump> findDelayJumps(SeriesView times, SeriesView delays)
{
    constexpr std::size_t beatsPerSide = 8;
    constexpr Seconds minJumpSeconds = 0.05;
    std::vector<DelayJump> jumps;
    for (std::size_t i = beatsPerSide; i + beatsPerSide <= delays.size(); ++i) {
        if (std::abs(delays[i] - delays[i - 1]) < minJumpSeconds / 2) continue;
        const SeriesView before = delays.subspan(i - beatsPerSide, beatsPerSide);
        const SeriesView after = delays.subspan(i, beatsPerSide);
        const DelayJump jump{times[i], median(before), median(after)};
        const Seconds size = std::abs(jump.to - jump.from);
        const auto interquantileRange = [](SeriesView values) { return quantile(values, 0.8) - quantile(values, 0.2); };
        const bool isAtStep = std::abs(delays[i] - jump.to) < size / 2 && std::abs(delays[i - 1] - jump.to) > size / 4;
        if (size < minJumpSeconds || !isAtStep ||
            std::max(interquantileRange(before), interquantileRange(after)) > size / 2)
            continue;
        jumps.push_back(jump);
        i += beatsPerSide - 1;
    }
    return jumps;
}

} // namespace

PulsePairing pairPulses(SeriesView peaks, SeriesView feet)
{
    constexpr Seconds toleranceSeconds = 0.1;
    PulsePairing pairing{std::vector<std::optional<std::size_t>>(peaks.size()), {}, {}};
    if (peaks.size() < 2 || feet.size() < 2) return pairing;
    const Series delays = trackDelays(buildDelayHistograms(peaks, feet));

    Series timingErrors(peaks.size(), toleranceSeconds);
    auto peak = peaks.begin();
    for (std::size_t foot = 0; foot < feet.size(); ++foot) {
        // The neighbouring windows are tried too, because the delay may have jumped within this window.
        const auto window = static_cast<std::size_t>(feet[foot] / delayWindowSeconds);
        std::pair<Seconds, std::size_t> best{toleranceSeconds, 0};
        for (std::size_t near = saturatingSub(window, 1); near < std::min(window + 2, delays.size()); ++near) {
            const Seconds expected = feet[foot] - delays[near];
            peak = findPeakAtOrAfter(peaks, peak, expected - toleranceSeconds);
            if (peak != peaks.end() && *peak < feet[foot])
                best = std::min(best, {std::abs(*peak - expected), static_cast<std::size_t>(peak - peaks.begin())});
        }
        if (best.first >= timingErrors[best.second]) continue;
        timingErrors[best.second] = best.first;
        pairing.pulses[best.second] = foot;
    }

    Series times;
    Series arrivals;
    for (std::size_t i = 0; i < peaks.size(); ++i)
        if (const auto foot = pairing.pulses[i]) {
            times.push_back(peaks[i]);
            arrivals.push_back(feet[*foot] - peaks[i]);
        }
    // Unrelated beat series also pair here and there, but only those of the same heart have a steady delay. In bigeminy
    // it is steady only between every second beat.
    constexpr Seconds maxMedianChangeSeconds = 0.02;
    Series changes;
    for (std::size_t i = 2; i < arrivals.size(); ++i)
        changes.push_back(std::min(std::abs(arrivals[i] - arrivals[i - 1]), std::abs(arrivals[i] - arrivals[i - 2])));
    if (changes.empty() || median(changes) > maxMedianChangeSeconds)
        return {std::vector<std::optional<std::size_t>>(peaks.size()), {}, {}};
    pairing.delay = median(arrivals);
    pairing.jumps = findDelayJumps(times, arrivals);
    return pairing;
}

} // namespace sphygma::beats
