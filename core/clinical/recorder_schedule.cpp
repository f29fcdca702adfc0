#include "core/clinical/recorder_schedule.h"

#include "core/clinical/ambulatory.h"
#include "core/signal/statistics.h"

#include <algorithm>
#include <set>

namespace sphygma::clinical {
namespace {

constexpr Seconds minute = 60;
constexpr Seconds hour = 3600;
/// An attempt that follows another this soon repeats it.
constexpr Seconds longestRetry = 5 * minute;
constexpr Seconds longestInterval = 2.25 * hour;
/// Steps that differ by no more than this share belong to the same interval.
constexpr Fraction intervalTolerance = 0.17;

/// The time from one attempt to the next.
struct AttemptStep {
    Seconds fromOfDay = 0;
    Seconds length = 0;

    Seconds ofDayAfter(Seconds elapsed) const { return std::fmod(fromOfDay + elapsed, 24 * hour); }
};

std::vector<AttemptStep> computeSteps(std::span<const Attempt> attempts)
{
    std::vector<AttemptStep> steps;
    for (std::size_t from = 0, to = 1; to < attempts.size(); ++to) {
        if (attempts[to].t - attempts[from].t <= longestRetry) continue;
        steps.push_back({attempts[from].ofDay, attempts[to].t - attempts[from].t});
        from = to;
    }
    return steps;
}

bool matches(Seconds length, Seconds interval)
{
    return std::abs(length - interval) <= intervalTolerance * interval;
}

/// The shortest step that is common within `period`. Missed slots give its multiples, and extra readings odd steps.
std::optional<Seconds> findInterval(std::span<const AttemptStep> steps, DailySpan period)
{
    Series lengths;
    for (const AttemptStep& step : steps)
        if (period.holds(step.fromOfDay)) lengths.push_back(step.length);
    std::ranges::sort(lengths);
    for (const Seconds candidate : lengths) {
        Series alike = lengths;
        std::erase_if(alike, [candidate](Seconds length) { return !matches(length, candidate); });
        if (alike.size() >= 2 && 4 * alike.size() >= lengths.size() && candidate <= longestInterval)
            return median(alike);
    }
    return std::nullopt;
}

/// A recorder measures at one interval by day, and at the same or a longer one by night.
struct RecorderSchedule {
    DailySpan day;
    Seconds dayInterval = 0;
    Seconds nightInterval = 0;

    double slotsIn(const AttemptStep& step) const
    {
        double slots = 0;
        for (std::size_t passed = 0; real(passed) * minute < step.length; ++passed)
            slots += minute / (day.holds(step.ofDayAfter(real(passed) * minute)) ? dayInterval : nightInterval);
        return slots;
    }
};

std::optional<RecorderSchedule> inferSchedule(std::span<const AttemptStep> steps)
{
    constexpr std::size_t fewestSteps = 8;
    const auto byDay = findInterval(steps, fixedDay);
    if (steps.size() < fewestSteps || !byDay) return std::nullopt;
    const auto byNight = findInterval(steps, {0, fixedNight.to});
    RecorderSchedule schedule{fixedDay, *byDay, std::max(*byDay, byNight.value_or(hour))};
    // The recorder's day reaches as far into the evening and the morning as its interval is seen there.
    for (const AttemptStep& step : steps) {
        if (!matches(step.length, *byDay)) continue;
        if (step.fromOfDay >= schedule.day.to) schedule.day.to = std::min(step.fromOfDay + step.length, 24 * hour - 1);
        if (step.fromOfDay >= fixedNight.to) schedule.day.from = std::min(schedule.day.from, step.fromOfDay);
    }
    return schedule;
}

} // namespace

bool followRecorderSchedule(std::span<const Attempt> attempts)
{
    constexpr std::size_t fewestSteps = 11;
    const std::vector<AttemptStep> steps = computeSteps(attempts);
    if (steps.size() < fewestSteps) return false;
    if (const Seconds span = attempts.back().t - attempts.front().t; span < 8 * hour || span > 76 * hour) return false;
    const auto shareUpTo = [&steps](Seconds longest) {
        return mean(seriesOf(steps, [longest](const AttemptStep& step) { return step.length <= longest ? 1 : 0; }));
    };
    // Nobody who keeps a diary measures hour after hour in their sleep.
    std::set<int> hoursAsleep;
    for (const AttemptStep& step : steps)
        if (step.fromOfDay < 5 * hour) hoursAsleep.insert(static_cast<int>(step.fromOfDay / hour));
    return shareUpTo(1.25 * hour) >= 0.7 || (hoursAsleep.size() >= 2 && shareUpTo(3.25 * hour) >= 0.8);
}

int countMissedSlots(std::span<const Attempt> attempts)
{
    const std::vector<AttemptStep> steps = computeSteps(attempts);
    const auto schedule = inferSchedule(steps);
    if (!schedule) return 0;
    const auto missedIn = [&schedule](const AttemptStep& step) {
        // A step across the change of interval may be as long as the longer of the two.
        const bool acrossChange =
            schedule->day.holds(step.fromOfDay) != schedule->day.holds(step.ofDayAfter(step.length));
        if (step.length > 24 * hour || (acrossChange && matches(step.length, schedule->nightInterval))) return 0;
        return std::max(0, static_cast<int>(std::lround(schedule->slotsIn(step))) - 1);
    };
    int missed = missedIn({attempts.back().ofDay, 24 * hour - (attempts.back().t - attempts.front().t)});
    for (const AttemptStep& step : steps)
        missed += missedIn(step);
    return missed;
}

} // namespace sphygma::clinical
