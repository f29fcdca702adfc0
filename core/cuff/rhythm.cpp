#include "core/cuff/rhythm.h"

#include "core/signal/filters.h"
#include "core/signal/statistics.h"

namespace sphygma::cuff {
namespace {

constexpr Fraction clearPulse = 0.4;
/// Breathing changes the interval gradually. A jump is a change, from one to the next, by this share of the period.
constexpr Fraction jumpSize = 0.18;
constexpr std::size_t fewestJumps = 3;
constexpr Fraction leastShareOfJumps = 0.15;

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
    Series intervals;
    for (const Pulse* pulse = usable[first]; pulse < usable[last]; ++pulse)
        if (timed(pulse) && timed(pulse + 1)) intervals.push_back((pulse + 1)->upstrokeTime - pulse->upstrokeTime);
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
