#include "core/clinical/recorder_schedule.h"

#include "core/clinical/ambulatory.h"
#include "core/signal/statistics.h"

#include <algorithm>
#include <set>

namespace sphygma::clinical {
namespace {

constexpr Seconds minute = 60;
constexpr Seconds hour = 3600;
/// An attempt that follows another this soon is a retry.
constexpr Seconds longestRetry = 5 * minute;
constexpr Seconds longestInterval = 2.25 * hour;
/// Steps that differ by no more than this fraction belong to the same interval.
constexpr Fraction intervalTolerance = 0.17;

/// The time from one attempt to the next.
struct AttemptStep {
    Seconds fromOfDay = 0;
    Seconds length = 0;

    Seconds ofDayAfter(Seconds elapsed) const { return std::fmod(fromOfDay + elapsed, 24 * hour); }
};

std::vector<AttemptStep> computeSteps(std::span<const RecorderAttempt> attempts)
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

/// Finds the shortest step that is common. Missed slots produce its multiples, and extra readings produce irregular
/// steps.
std::optional<Seconds> findCommonStep(std::span<const AttemptStep> steps)
{
    Series lengths = toSeries(steps, std::mem_fn(&AttemptStep::length));
    std::ranges::sort(lengths);
    for (const Seconds candidate : lengths) {
        Series alike = lengths;
        std::erase_if(alike, [candidate](Seconds length) { return !matches(length, candidate); });
        if (4 * alike.size() >= lengths.size() && candidate <= longestInterval) return median(alike);
    }
    return std::nullopt;
}

/// Infers the recorder's daytime interval from the times between its attempts. This is normally the most common time.
/// If many attempts are missing, the most common time is two intervals, and true intervals appear as isolated times of
/// half that length. An extra reading is told apart because it gives two short times in a row.
std::optional<Seconds> findDayInterval(std::span<const AttemptStep> steps)
{
    constexpr std::size_t fewestHalfSteps = 3;
    const auto common = findCommonStep(steps);
    if (!common) return std::nullopt;
    const auto isWhole = [&](std::size_t i) { return steps[i].length >= (1 - intervalTolerance) * *common; };
    std::size_t halfSteps = 0;
    for (std::size_t i = 1; i + 1 < steps.size(); ++i)
        if (matches(steps[i].length, *common / 2) && isWhole(i - 1) && isWhole(i + 1)) ++halfSteps;
    return halfSteps >= fewestHalfSteps ? *common / 2 : *common;
}

/// The hours in which a recorder measures at a longer interval. For a night worker they lie in the daytime.
struct SlowPeriod {
    DailySpan hours;
    Seconds interval = 0;
    /// The time that its steps cover, less a penalty for each shorter step among them.
    Seconds score = 0;
};

/// Finds the run of steps that fits `interval` best, by Kadane's algorithm. Longer steps within it are missed slots.
SlowPeriod findRunAt(std::span<const AttemptStep> steps, Seconds interval)
{
    constexpr Seconds longestNight = 13 * hour;
    SlowPeriod best;
    SlowPeriod run{{}, interval};
    for (const AttemptStep& step : steps) {
        if (!matches(step.length, interval)) {
            if (step.length < interval) run.score -= 2 * interval;
            if (run.score > 0 && matches(step.length, 2 * interval)) run.score += interval;
            continue;
        }
        if (run.score <= 0 || DailySpan{run.hours.from, step.fromOfDay}.length() >= longestNight)
            run = {{step.fromOfDay, 0}, interval};
        run.hours.to = step.ofDayAfter(step.length);
        run.score += step.length;
        if (run.score > best.score) best = run;
    }
    return best;
}

/// A recorder's inferred schedule: its daytime interval and, if it has one, its slower night-time period.
struct RecorderSchedule {
    Seconds dayInterval = 0;
    std::optional<SlowPeriod> night;

    Seconds intervalAt(Seconds ofDay, const AttemptStep& step) const
    {
        // Missed attempts can make the inferred night too short, so a long step in the usual night hours counts as
        // night.
        constexpr DailySpan usualNight{22 * hour, 7 * hour};
        const bool atEdge =
            night && step.length >= (1 - intervalTolerance) * night->interval && usualNight.contains(ofDay);
        return night && (night->hours.contains(ofDay) || atEdge) ? night->interval : dayInterval;
    }

    int countMissedIn(const AttemptStep& step) const
    {
        double slots = 0;
        for (std::size_t passed = 0; toDouble(passed) * minute < std::min(step.length, 24 * hour); ++passed)
            slots += minute / intervalAt(step.ofDayAfter(toDouble(passed) * minute), step);
        return std::max(0, static_cast<int>(std::lround(slots)) - 1);
    }
};

std::optional<RecorderSchedule> inferSchedule(std::span<const AttemptStep> steps)
{
    constexpr std::size_t fewestSteps = 8;
    constexpr Seconds leastNightScore = 2.5 * hour;
    const auto dayInterval = findDayInterval(steps);
    if (steps.size() < fewestSteps || !dayInterval) return std::nullopt;
    RecorderSchedule schedule{*dayInterval, std::nullopt};
    for (const Seconds minutes : {20, 30, 40, 45, 60, 90, 120}) {
        if (minutes * minute <= (1 + intervalTolerance) * *dayInterval) continue;
        const SlowPeriod run = findRunAt(steps, minutes * minute);
        if (run.score > (schedule.night ? schedule.night->score : std::max(leastNightScore, 2.5 * run.interval)))
            schedule.night = run;
    }
    return schedule;
}

} // namespace

bool matchesRecorderSchedule(std::span<const RecorderAttempt> attempts)
{
    constexpr std::size_t fewestSteps = 13;
    const std::vector<AttemptStep> steps = computeSteps(attempts);
    if (steps.size() < fewestSteps) return false;
    const Seconds span = attempts.back().t - attempts.front().t;
    if (span < 8 * hour || span > 76 * hour) return false;
    const auto areMostlyUpTo = [&](Seconds longest, Fraction leastShare) {
        // The sessions of a home diary have short steps too, but those cover little of its total time.
        constexpr Fraction leastTimeCovered = 0.35;
        Series lengths = toSeries(steps, std::mem_fn(&AttemptStep::length));
        std::erase_if(lengths, [longest](Seconds length) { return length > longest; });
        return toDouble(lengths.size()) >= leastShare * toDouble(steps.size()) &&
               mean(lengths) * toDouble(lengths.size()) >= leastTimeCovered * span;
    };
    // Home measurements are not taken hour after hour during sleep.
    std::set<int> hoursAsleep;
    for (const AttemptStep& step : steps)
        if (step.fromOfDay < 5 * hour) hoursAsleep.insert(static_cast<int>(step.fromOfDay / hour));
    return areMostlyUpTo(1.25 * hour, 0.7) || (hoursAsleep.size() >= 2 && areMostlyUpTo(3.25 * hour, 0.8));
}

int countMissedSlots(std::span<const RecorderAttempt> attempts)
{
    if (attempts.empty()) return 0;
    std::vector<AttemptStep> steps = computeSteps(attempts);
    if (const Seconds left = 24 * hour - (attempts.back().t - attempts.front().t); left > longestRetry)
        steps.push_back({attempts.back().ofDay, left});
    const auto schedule = inferSchedule(steps);
    if (!schedule) return 0;
    int missed = 0;
    for (const AttemptStep& step : steps)
        missed += schedule->countMissedIn(step);
    return missed;
}

} // namespace sphygma::clinical
