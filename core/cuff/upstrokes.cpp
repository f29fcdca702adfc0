#include "core/cuff/upstrokes.h"

#include "core/cuff/pressure_trace.h"
#include "core/signal/filters.h"
#include "core/signal/statistics.h"

#include <algorithm>
#include <numeric>

namespace sphygma::cuff {
namespace {

constexpr Hertz upstrokeBandwidth = 5;
/// 214 and 34 a minute, before the time scale is applied.
constexpr Seconds shortestPeriod = 0.28;
constexpr Seconds longestPeriod = 1.75;
/// The period is the shortest lag that correlates this well, relative to the best: its multiples correlate too.
constexpr Fraction periodShare = 0.6;
/// A rise is worth taking if it is this steep, relative to the steepest nearby.
constexpr Fraction worthwhileRise = 0.45;
/// What an interval costs, per squared logarithm of its ratio to the period, and at most.
constexpr double offBeatCost = 1.5;
/// A dicrotic wave follows its pulse within this time, and rises less steeply by at least this ratio.
constexpr Seconds latestDicroticWave = 0.5;
constexpr Fraction dicroticSteepness = 0.62;

/// How much faster than the ramp the pressure rises, or 0.
Series excessRise(SeriesView pressure, double timeScale)
{
    const Series slope = derivative(lowPass(pressure, traceRate, upstrokeBandwidth), traceRate);
    return seriesOf(difference(slope, movingMedian(slope, samplesIn(0.75 * timeScale))),
                    [](double rise) { return std::max(rise, 0.0); });
}

/// Evens out the strong pulses, so that no artefact outweighs them, and leaves the faint ones faint.
Series levelled(SeriesView rise, double timeScale)
{
    const std::size_t radius = samplesIn(0.75 * timeScale);
    const Series envelope = movingMean(movingMaximum(rise, radius), radius);
    const double strong = std::max(quantile(envelope, 0.7), 1e-9);
    Series level(rise.size());
    for (std::size_t i = 0; i < rise.size(); ++i)
        level[i] = rise[i] / std::max(envelope[i], strong);
    level = movingMean(level, samplesIn(0.04));
    return difference(level, movingMean(level, samplesIn(timeScale)));
}

std::size_t periodOf(SeriesView rise, double timeScale)
{
    const Series level = levelled(rise, timeScale);
    Series likeness(std::min(samplesIn(longestPeriod * timeScale) + 2, level.size()));
    for (std::size_t lag = samplesIn(shortestPeriod) - 1; lag < likeness.size(); ++lag) {
        const auto later = SeriesView(level).subspan(lag);
        likeness[lag] = std::transform_reduce(later.begin(), later.end(), level.begin(), 0.0);
    }

    std::vector<std::size_t> peaks;
    double best = 0;
    for (std::size_t lag = samplesIn(shortestPeriod); lag + 1 < likeness.size(); ++lag) {
        if (likeness[lag] <= likeness[lag - 1] || likeness[lag] < likeness[lag + 1]) continue;
        peaks.push_back(lag);
        best = std::max(best, likeness[lag]);
    }
    const auto period =
        std::ranges::find_if(peaks, [&](std::size_t lag) { return likeness[lag] >= periodShare * best; });
    return period == peaks.end() ? samplesIn(0.8) : *period;
}

/// The chain of rises with the most steepness and the least departure from the period, by dynamic programming.
/// A clear rise is worth more than its interval can cost, so an irregular pulse is followed as it comes.
std::vector<std::size_t> bestChain(SeriesView rise, std::size_t period)
{
    struct Link {
        std::size_t place;
        double score;
        std::optional<std::size_t> previous;
    };
    const Series steepestNearby = movingMaximum(rise, period * 3 / 5);
    const std::size_t closest = std::max(samplesIn(0.25), period * 2 / 5);
    const std::size_t freeEnd = period * 5 / 2;

    std::vector<Link> links;
    for (std::size_t i = 1; i + 1 < rise.size(); ++i) {
        if (rise[i] <= rise[i - 1] || rise[i] < rise[i + 1]) continue;
        Link link{i, links.empty() || i < links.front().place + freeEnd ? 0 : -1e9, std::nullopt};
        for (std::size_t j = links.size(); j-- > 0;) {
            const std::size_t interval = i - links[j].place;
            if (interval < closest) continue;
            const double offBeat = std::log(real(interval) / real(period));
            const double score = links[j].score - offBeatCost * std::min(1.0, offBeat * offBeat);
            if (score > link.score) link = {i, score, j};
            if (interval > 3 * period) break;
        }
        link.score += rise[i] / steepestNearby[i] - worthwhileRise;
        links.push_back(link);
    }

    std::optional<std::size_t> last;
    for (std::size_t j = 0; j < links.size(); ++j)
        if (links[j].place + freeEnd > links.back().place && (!last || links[j].score >= links[*last].score)) last = j;
    std::vector<std::size_t> chain;
    for (; last; last = links[*last].previous)
        chain.push_back(links[*last].place);
    std::ranges::reverse(chain);
    return chain;
}

/// The period that the strong part of a chain shows. If every other link is a dicrotic wave, it spans two.
std::size_t periodOfChain(SeriesView rise, std::span<const std::size_t> chain, std::size_t period, double timeScale)
{
    const Series steepness = seriesOf(chain, [rise](std::size_t place) { return rise[place]; });
    const double strong = 0.4 * quantile(steepness, 0.85);
    Series intervals;
    Series pairs;
    std::size_t strongLinks = 0;
    for (std::size_t i = 0; i + 2 < chain.size(); ++i) {
        if (steepness[i] < strong) continue;
        if (steepness[i + 1] >= strong) intervals.push_back(real(chain[i + 1] - chain[i]));
        if (steepness[i + 1] > steepness[i] / dicroticSteepness) continue;
        ++strongLinks;
        if (steepness[i + 1] < dicroticSteepness * std::min(steepness[i], steepness[i + 2]) &&
            chain[i + 1] - chain[i] < samplesIn(latestDicroticWave))
            pairs.push_back(real(chain[i + 2] - chain[i]));
    }
    if (pairs.size() > 2 && 5 * pairs.size() > 3 * strongLinks) return nearestIndex(median(pairs));
    return intervals.size() > 2 ? std::min(nearestIndex(median(intervals)), samplesIn(longestPeriod * timeScale))
                                : period;
}

} // namespace

Upstrokes findUpstrokes(SeriesView pressure)
{
    return findUpstrokes(pressure, 1);
}

Upstrokes findUpstrokes(SeriesView pressure, double timeScale)
{
    const Series rise = excessRise(pressure, timeScale);
    std::size_t period = periodOf(rise, timeScale);
    period = periodOfChain(rise, bestChain(rise, period), period, timeScale);
    return {bestChain(rise, period), period};
}

} // namespace sphygma::cuff
