#include "core/cuff/upstrokes.h"

#include "core/cuff/pressure_trace.h"
#include "core/signal/filters.h"
#include "core/signal/statistics.h"

#include <algorithm>
#include <numeric>

namespace sphygma::cuff {
namespace {

constexpr Hertz upstrokeBandwidth = 5;
/// These correspond to 214 and 34 bpm, before the time scale is applied.
constexpr Seconds shortestPeriod = 0.28;
constexpr Seconds longestPeriod = 1.75;
/// The period is the shortest lag whose autocorrelation reaches this fraction of the highest peak, because multiples of
/// the period correlate too.
constexpr Fraction periodPeakFraction = 0.6;
/// A rise improves the sequence's score if its slope exceeds this fraction of the steepest slope nearby.
constexpr Fraction breakEvenSlopeFraction = 0.45;
/// The penalty for an interval, per squared logarithm of its ratio to the period. This is also the largest penalty.
constexpr double intervalDeviationPenalty = 1.5;
/// A dicrotic wave follows its pulse within this time, and has at most this fraction of its slope.
constexpr Seconds latestDicroticWave = 0.5;
constexpr Fraction dicroticSteepness = 0.62;

/// Returns the amount by which the pressure's slope exceeds that of the ramp, half-wave rectified.
Series excessRise(SeriesView pressure, double timeScale)
{
    const Series slope = derivative(lowPass(pressure, traceRate, upstrokeBandwidth), traceRate);
    return toSeries(difference(slope, movingMedian(slope, toTraceSamples(0.75 * timeScale))),
                    [](double rise) { return std::max(rise, 0.0); });
}

/// Applies automatic gain control to the strong pulses, so that no artefact outweighs them. Weak pulses stay weak.
Series normalizeUpstrokeSignal(SeriesView rise, double timeScale)
{
    const std::size_t radius = toTraceSamples(0.75 * timeScale);
    const Series envelope = movingMean(movingMaximum(rise, radius), radius);
    const double strong = std::max(quantile(envelope, 0.7), 1e-9);
    Series level(rise.size());
    for (std::size_t i = 0; i < rise.size(); ++i)
        level[i] = rise[i] / std::max(envelope[i], strong);
    level = movingMean(level, toTraceSamples(0.04));
    return difference(level, movingMean(level, toTraceSamples(timeScale)));
}

/// Estimates the pulse period from the autocorrelation of the slope signal.
std::size_t estimatePulsePeriod(SeriesView rise, double timeScale)
{
    const Series level = normalizeUpstrokeSignal(rise, timeScale);
    Series autocorrelation(std::min(toTraceSamples(longestPeriod * timeScale) + 2, level.size()));
    for (std::size_t lag = toTraceSamples(shortestPeriod) - 1; lag < autocorrelation.size(); ++lag) {
        const auto later = SeriesView(level).subspan(lag);
        autocorrelation[lag] = std::transform_reduce(later.begin(), later.end(), level.begin(), 0.0);
    }

    std::vector<std::size_t> peaks;
    double best = 0;
    for (std::size_t lag = toTraceSamples(shortestPeriod); lag + 1 < autocorrelation.size(); ++lag) {
        if (autocorrelation[lag] <= autocorrelation[lag - 1] || autocorrelation[lag] < autocorrelation[lag + 1])
            continue;
        peaks.push_back(lag);
        best = std::max(best, autocorrelation[lag]);
    }
    const auto period =
        std::ranges::find_if(peaks, [&](std::size_t lag) { return autocorrelation[lag] >= periodPeakFraction * best; });
    return period == peaks.end() ? toTraceSamples(0.8) : *period;
}

/// Finds, by dynamic programming (Viterbi search), the sequence of rises with the greatest steepness and the least
/// deviation from the period. A clear rise gains more than its interval can cost, so an irregular pulse is still
/// tracked.
std::vector<std::size_t> trackUpstrokes(SeriesView rise, std::size_t period)
{
    struct Link {
        std::size_t place;
        double score;
        std::optional<std::size_t> previous;
    };
    const Series steepestNearby = movingMaximum(rise, period * 3 / 5);
    const std::size_t closest = std::max(toTraceSamples(0.25), period * 2 / 5);
    const std::size_t freeEnd = period * 5 / 2;

    std::vector<Link> links;
    for (std::size_t i = 1; i + 1 < rise.size(); ++i) {
        if (rise[i] <= rise[i - 1] || rise[i] < rise[i + 1]) continue;
        Link link{i, links.empty() || i < links.front().place + freeEnd ? 0 : -1e9, std::nullopt};
        for (std::size_t j = links.size(); j-- > 0;) {
            const std::size_t interval = i - links[j].place;
            if (interval < closest) continue;
            const double offBeat = std::log(toDouble(interval) / toDouble(period));
            const double score = links[j].score - intervalDeviationPenalty * std::min(1.0, offBeat * offBeat);
            if (score > link.score) link = {i, score, j};
            if (interval > 3 * period) break;
        }
        link.score += rise[i] / steepestNearby[i] - breakEvenSlopeFraction;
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

/// Re-estimates the period from the strong upstrokes of a sequence. If every second one is a dicrotic wave, the period
/// spans two.
std::size_t refinePulsePeriod(SeriesView rise, std::span<const std::size_t> chain, std::size_t period, double timeScale)
{
    const Series steepness = toSeries(chain, [rise](std::size_t place) { return rise[place]; });
    const double strong = 0.4 * quantile(steepness, 0.85);
    Series intervals;
    Series pairs;
    std::size_t strongLinks = 0;
    for (std::size_t i = 0; i + 2 < chain.size(); ++i) {
        if (steepness[i] < strong) continue;
        if (steepness[i + 1] >= strong) intervals.push_back(toDouble(chain[i + 1] - chain[i]));
        if (steepness[i + 1] > steepness[i] / dicroticSteepness) continue;
        ++strongLinks;
        if (steepness[i + 1] < dicroticSteepness * std::min(steepness[i], steepness[i + 2]) &&
            chain[i + 1] - chain[i] < toTraceSamples(latestDicroticWave))
            pairs.push_back(toDouble(chain[i + 2] - chain[i]));
    }
    if (pairs.size() > 2 && 5 * pairs.size() > 3 * strongLinks) return nearestIndex(median(pairs));
    return intervals.size() > 2 ? std::min(nearestIndex(median(intervals)), toTraceSamples(longestPeriod * timeScale))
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
    std::size_t period = estimatePulsePeriod(rise, timeScale);
    period = refinePulsePeriod(rise, trackUpstrokes(rise, period), period, timeScale);
    return {trackUpstrokes(rise, period), period};
}

} // namespace sphygma::cuff
