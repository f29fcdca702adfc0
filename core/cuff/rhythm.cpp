#include "core/cuff/rhythm.h"

#include "core/signal/filters.h"
#include "core/signal/statistics.h"

#include <algorithm>
#include <utility>

namespace sphygma::cuff {
namespace {

constexpr Fraction clearPulse = 0.4;
/// Breathing changes the interval gradually. A jump is a change, from one to the next, by this share of the period.
constexpr Fraction jumpSize = 0.18;
constexpr std::size_t fewestJumps = 3;
constexpr Fraction leastShareOfJumps = 0.15;

/// A second rise of this share of a pulse, too late for its dicrotic wave, is a beat of its own.
constexpr Fraction extraBeatHeight = 0.33;
constexpr Seconds earliestExtraBeat = 0.46;
constexpr Fraction phantomPulse = 0.35;

/// From the pulse's foot to that of a weaker beat within it.
std::optional<Seconds> extraBeatIn(const Pulse& pulse)
{
    const SeriesView contour = pulse.contour;
    std::size_t foot = samplesIn(earliestExtraBeat);
    for (std::size_t i = foot; i < contour.size(); ++i) {
        if (contour[i] < contour[foot]) foot = i;
        if (contour[i] - contour[foot] > extraBeatHeight * pulse.height) return real(foot) / traceRate;
    }
    return std::nullopt;
}

/// In bigeminy the pairs are so regular that each passes for one pulse.
bool comesInPairs(const PulseTrain& train)
{
    const auto large = train.usable(0.7);
    const auto pairs = std::ranges::count_if(large, [](const Pulse* pulse) { return extraBeatIn(*pulse).has_value(); });
    return pairs >= 2 && 2 * static_cast<std::size_t>(pairs) >= large.size();
}

/// From upstroke to upstroke, over the run of clear pulses around the largest.
Series intervalsOf(const PulseTrain& train)
{
    const auto usable = train.usable();
    const Series heights = movingMedian(seriesOf(usable, [](const Pulse* pulse) { return pulse->height; }), 2);
    std::size_t first = indexOfMaximum(heights);
    std::size_t last = first;
    const MmHg clear = clearPulse * heights[first];
    while (first > 0 && heights[first - 1] >= clear)
        --first;
    while (last + 1 < heights.size() && heights[last + 1] >= clear)
        ++last;

    // A step up looks like an upstroke, and a step down does not.
    const auto timed = [&train](const Pulse* pulse) {
        return pulse->fault != PulseFault::Gap &&
               (pulse->fault != PulseFault::Step || train.direction == Direction::Falling);
    };
    const bool paired = comesInPairs(train);
    Series intervals;
    Seconds pause = 0;
    for (const Pulse* pulse = usable[first]; pulse < usable[last]; ++pulse) {
        const Pulse* next = pulse + 1;
        if (!timed(pulse) || !timed(next)) continue;
        pause += next->upstrokeTime - pulse->upstrokeTime;
        // Where a beat has dropped out, the chain holds a ripple in its place.
        if (next->fault == PulseFault::OffTrend && next->height < phantomPulse * clear) continue;
        const Seconds interval = std::exchange(pause, 0);
        if (const auto extra = paired ? extraBeatIn(*pulse) : std::nullopt)
            intervals.insert(intervals.end(), {*extra, interval - *extra});
        else
            intervals.push_back(interval);
    }
    return intervals;
}

} // namespace

Rhythm rhythmOf(const PulseTrain& train)
{
    Series intervals = intervalsOf(train);
    std::size_t jumps = 0;
    for (std::size_t i = 1; i < intervals.size(); ++i)
        if (std::abs(intervals[i] - intervals[i - 1]) > jumpSize * train.period) ++jumps;
    const bool irregular = jumps >= fewestJumps && real(jumps) >= leastShareOfJumps * real(intervals.size());

    // In a regular pulse, an interval far from the period is a pulse that was missed.
    if (!irregular)
        std::erase_if(intervals, [&train](Seconds interval) { return std::abs(interval / train.period - 1) > 0.4; });
    return {60 / (intervals.empty() ? train.period : mean(intervals)), irregular};
}

} // namespace sphygma::cuff
