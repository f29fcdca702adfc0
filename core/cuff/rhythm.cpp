#include "core/cuff/rhythm.h"

#include "core/signal/filters.h"
#include "core/signal/statistics.h"

#include <algorithm>
#include <utility>

namespace sphygma::cuff {
namespace {

constexpr Fraction clearPulseFraction = 0.4;
/// Respiration changes the interval gradually. A jump is a change between successive intervals by this fraction of the
/// period.
constexpr Fraction intervalJumpFraction = 0.18;
constexpr std::size_t minIrregularJumps = 3;
constexpr Fraction minIrregularJumpFraction = 0.15;

/// A second rise of this fraction of the pulse height is a separate beat if it comes too late for a dicrotic wave.
constexpr Fraction extraBeatHeight = 0.33;
constexpr Seconds earliestExtraBeat = 0.46;
constexpr Fraction falsePulseFraction = 0.35;

/// Returns the time from the pulse's foot to the foot of a weaker beat within it, if there is one.
std::optional<Seconds> findExtraBeat(const Pulse& pulse)
{
    const SeriesView contour = pulse.contour;
    std::size_t foot = toTraceSamples(earliestExtraBeat);
    for (std::size_t i = foot; i < contour.size(); ++i) {
        if (contour[i] < contour[foot]) foot = i;
        if (contour[i] - contour[foot] > extraBeatHeight * pulse.height) return toDouble(foot) / traceRate;
    }
    return std::nullopt;
}

/// Detects bigeminy, in which the pairs of beats are so regular that each pair is detected as one pulse.
bool hasBigeminy(const PulseTrain& train)
{
    const auto large = train.usable(0.7);
    const auto pairs =
        std::ranges::count_if(large, [](const Pulse* pulse) { return findExtraBeat(*pulse).has_value(); });
    return pairs >= 2 && 2 * static_cast<std::size_t>(pairs) >= large.size();
}

/// Computes the upstroke-to-upstroke intervals over the run of clear pulses around the largest one.
Series computePulseIntervals(const PulseTrain& train)
{
    const auto usable = train.usable();
    const Series heights = movingMedian(toSeries(usable, [](const Pulse* pulse) { return pulse->height; }), 2);
    std::size_t first = indexOfMaximum(heights);
    std::size_t last = first;
    const MmHg clear = clearPulseFraction * heights[first];
    while (first > 0 && heights[first - 1] >= clear)
        --first;
    while (last + 1 < heights.size() && heights[last + 1] >= clear)
        ++last;

    // An upward pressure step can be mistaken for an upstroke, but a downward step cannot.
    const auto hasReliableTiming = [&train](const Pulse* pulse) {
        return pulse->fault != PulseRejection::Gap &&
               (pulse->fault != PulseRejection::Step || train.direction == Direction::Falling);
    };
    const bool paired = hasBigeminy(train);
    Series intervals;
    Seconds pause = 0;
    for (const Pulse* pulse = usable[first]; pulse < usable[last]; ++pulse) {
        const Pulse* next = pulse + 1;
        if (!hasReliableTiming(pulse) || !hasReliableTiming(next)) continue;
        pause += next->upstrokeTime - pulse->upstrokeTime;
        // Where a beat was dropped, the upstroke tracker has picked a small ripple instead, which is skipped.
        if (next->fault == PulseRejection::AbnormalHeight && next->height < falsePulseFraction * clear) continue;
        const Seconds interval = std::exchange(pause, 0);
        if (const auto extra = paired ? findExtraBeat(*pulse) : std::nullopt)
            intervals.insert(intervals.end(), {*extra, interval - *extra});
        else
            intervals.push_back(interval);
    }
    return intervals;
}

} // namespace

PulseRhythm assessRhythm(const PulseTrain& train)
{
    Series intervals = computePulseIntervals(train);
    std::size_t jumps = 0;
    for (std::size_t i = 1; i < intervals.size(); ++i)
        if (std::abs(intervals[i] - intervals[i - 1]) > intervalJumpFraction * train.period) ++jumps;
    const bool irregular =
        jumps >= minIrregularJumps && toDouble(jumps) >= minIrregularJumpFraction * toDouble(intervals.size());

    // In a regular rhythm, an interval far from the period means that a pulse was missed.
    if (!irregular)
        std::erase_if(intervals, [&train](Seconds interval) { return std::abs(interval / train.period - 1) > 0.4; });
    return {60 / (intervals.empty() ? train.period : mean(intervals)), irregular};
}

} // namespace sphygma::cuff
