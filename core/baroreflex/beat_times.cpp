#include "core/baroreflex/beat_times.h"

#include "core/signal/filters.h"
#include "core/signal/statistics.h"

#include <algorithm>
#include <numeric>

namespace sphygma::baroreflex {
namespace {

using formats::BeatTable;

/// With fewer steps than this, the time column is ignored.
constexpr std::size_t minTimeSteps = 5;
/// A step of an exact clock that differs from its interval by more than this is a gap.
constexpr Seconds stepTolerance = 0.25;
/// Timestamps that typically differ from their interval by more than this were rounded, or taken when a packet arrived.
constexpr Seconds exactStampError = 0.01;
/// Inexact timestamps are compared with those of this many preceding beats.
constexpr std::size_t jitterWindow = 100;
constexpr Seconds maxBeatGapSeconds = 1e5;

Series computeSteps(SeriesView times)
{
    return times.empty() ? Series() : difference(times.subspan(1), times.first(times.size() - 1));
}

/// Converts the intervals to seconds, with NaN for the placeholders that exporters write for missing values.
Series intervalsInSeconds(const BeatTable& table)
{
    return toSeries(table.intervalsMs, [](Milliseconds interval) { return missingIfOutside(interval, 1, 1e8) / 1000; });
}

/// Returns by how much each step of the time column exceeds the interval that lies `rowsAhead` rows below it.
Series computeStepErrors(const BeatTable& table, std::size_t rowsAhead = 0)
{
    const Series steps = computeSteps(table.times);
    const Series intervals = intervalsInSeconds(table);
    return difference(steps, SeriesView(intervals).subspan(rowsAhead, steps.size()));
}

double medianAbsoluteValue(SeriesView values)
{
    return median(toSeries(withoutMissing(values), [](double value) { return std::abs(value); }));
}

std::unexpected<Error> timeColumnError(Message detail)
{
    //: %1 is a sentence that describes the contradiction.
    return fail(ErrorKind::Format, Message::tr("The time column contradicts the intervals. %1 Export one row per beat "
                                               "in chronological order, or remove the time column if it is wrong.")
                                       .arg(std::move(detail)));
}

Result<void> putOldestFirst(BeatTable& table)
{
    const Series steps = computeSteps(table.times);
    const auto forward = std::ranges::count_if(steps, [](double step) { return step > 0; });
    const auto backward = std::ranges::count_if(steps, [](double step) { return step < 0; });
    if (5 * std::min(forward, backward) > forward + backward)
        return timeColumnError(Message::tr("The rows are not sorted by time."));
    if (backward <= forward) return {};
    for (Series* column : {&table.times, &table.intervalsMs, &table.transitMs, &table.systolic})
        std::ranges::reverse(*column);
    table.warnings.push_back(Message::tr("The table lists the newest beat first, so it was read from the bottom up."));
    return {};
}

/// Returns whether the rows are evenly spaced while the sum of the intervals drifts from their times by more than
/// rounding and gaps explain.
bool isResampled(const BeatTable& table)
{
    constexpr Seconds maxRoundingError = 1.5;
    const Series steps = withoutMissing(computeSteps(table.times));
    const double step = median(steps);
    if (step <= 0 || quantile(steps, 0.98) - quantile(steps, 0.02) > 0.02 * step) return false;
    Series drift = withoutMissing(computeStepErrors(table));
    std::erase_if(drift, [step](Seconds error) { return error > maxRoundingError * step; });
    std::partial_sum(drift.begin(), drift.end(), drift.begin());
    return !drift.empty() && std::ranges::max(drift) - std::ranges::min(drift) > maxRoundingError;
}

/// Returns the number of time-column units per second, or nothing if no unit of time fits the intervals.
std::optional<double> findUnitsPerSecond(const BeatTable& table)
{
    const Series intervals = intervalsInSeconds(table);
    const Seconds meanInterval = mean(withoutMissing(intervals));
    // Gaps inflate the ratio over many rows, and a coarse clock distorts the ratio over one row, so several spans are
    // tried.
    const auto ratioOver = [&](std::size_t rows) {
        Series ratios;
        for (std::size_t i = 0; i + rows < intervals.size(); ++i)
            ratios.push_back((table.times[i + rows] - table.times[i]) /
                             (rows == 1 ? intervals[i] : toDouble(rows) * meanInterval));
        return median(withoutMissing(ratios));
    };
    for (const std::size_t rows : {1UZ, 20UZ, intervals.size() * 3 / 4}) {
        const double ratio = ratioOver(rows);
        for (const double unit : {1.0, 1e3, 1e6, 1e9, 1.0 / 60, 1.0 / 3600, 1.0 / 86'400})
            if (std::abs(ratio / unit - 1) < 0.2) return unit;
    }
    // A sample counter has no standard unit, but it is accepted if it tracks every interval.
    BeatTable scaled = table;
    const double ratio = ratioOver(1);
    for (double& time : scaled.times)
        time /= ratio;
    const bool follows = medianAbsoluteValue(computeStepErrors(scaled)) < exactStampError / 2 ||
                         medianAbsoluteValue(computeStepErrors(scaled, 1)) < exactStampError / 2;
    return follows && !isResampled(scaled) ? std::optional(ratio) : std::nullopt;
}

Result<void> convertTimesToSeconds(BeatTable& table)
{
    const double step = median(withoutMissing(computeSteps(table.times)));
    const auto unit = findUnitsPerSecond(table);
    for (double& time : table.times)
        time /= unit.value_or(step > 20 ? 1000 : 1);
    if (unit && !isResampled(table)) return {};
    return timeColumnError(
        (isResampled(table)
             ? Message::tr(
                   "The rows are evenly spaced %1 s apart, while a beat lasts about %2 s: the series was resampled.")
             : Message::tr("The rows are about %1 s apart, while a beat lasts about %2 s."))
            .arg(median(withoutMissing(computeSteps(table.times))), 2)
            .arg(median(withoutMissing(intervalsInSeconds(table))), 2));
}

/// Uses a paired t-test to decide whether the time steps match the intervals of their own rows or those of the next
/// rows.
RowPairing detectPairing(const BeatTable& table)
{
    constexpr double significantT = 3;
    const auto sizes = [&table](std::size_t rowsAhead) {
        constexpr Seconds maxCountedError = 0.1;
        return toSeries(computeStepErrors(table, rowsAhead),
                        [](Seconds error) { return std::min(std::abs(error), +maxCountedError); });
    };
    const Series advantageOfEnd = withoutMissing(difference(sizes(0), sizes(1)));
    const double t =
        mean(advantageOfEnd) * std::sqrt(toDouble(advantageOfEnd.size())) / standardDeviation(advantageOfEnd);
    if (t > significantT) return RowPairing::IntervalEnds;
    return t < -significantT ? RowPairing::IntervalStarts : RowPairing::AssumedStart;
}

/// Pairs each interval with the beat of the row above, at which it starts, unless beats are missing between the two
/// rows.
void pairWithRowAbove(BeatTable& table)
{
    const Series errors = computeStepErrors(table, 1);
    for (Series* column : {&table.transitMs, &table.systolic})
        for (std::size_t i = column->size(); i-- > 0;)
            (*column)[i] = i == 0 || std::abs(errors[i - 1]) > stepTolerance ? missing : (*column)[i - 1];
    table.times = difference(table.times, intervalsInSeconds(table));
    if (!table.transitMs.empty() || !table.systolic.empty())
        //: PAT is the pulse arrival time.
        table.warnings.push_back(Message::tr("Each row's time is that of the beat that ends its interval, so its "
                                             "pressure and PAT were paired with the next row's interval."));
}

/// Estimates how late a timestamp can be. `leads` is the running sum of the step errors. Missing beats can only
/// increase it, so any decrease is jitter.
Seconds estimateJitter(SeriesView leads)
{
    const Series recentHighest = movingMaximum(leads, jitterWindow / 2);
    return leads.size() > jitterWindow / 2
               ? quantile(difference(SeriesView(recentHighest).first(leads.size() - jitterWindow / 2),
                                     leads.subspan(jitterWindow / 2)),
                          0.98)
               : std::ranges::max(leads) - std::ranges::min(leads);
}

/// Returns, for each step, the time that its interval does not account for. That is 0 unless beats are missing there.
Series findGaps(const BeatTable& table)
{
    constexpr std::size_t confirmingBeats = 5;
    const Series steps = computeSteps(table.times);
    const Series errors = computeStepErrors(table);
    Series gaps = toSeries(errors, [](Seconds error) { return std::abs(error) > stepTolerance ? error : 0; });
    if (!(medianAbsoluteValue(errors) > exactStampError)) return gaps;

    // A clock that is set back counts as a gap of unknown length, and not as jitter.
    Series leads{0};
    for (std::size_t i = 0; i < errors.size(); ++i) {
        if (!(steps[i] < -1)) gaps[i] = 0;
        leads.push_back(leads.back() + (gaps[i] != 0 || std::isnan(errors[i]) ? 0 : errors[i]));
    }
    constexpr double margin = 1.15;
    const Seconds jitter = margin * estimateJitter(leads);
    for (std::size_t i = 1, runStart = 0; i < leads.size(); ++i) {
        const std::size_t first = std::max(runStart, saturatingSub(i, jitterWindow));
        const Seconds before = std::ranges::min(SeriesView(leads).subspan(first, i - first));
        const Seconds after =
            std::ranges::min(SeriesView(leads).subspan(i, std::min(confirmingBeats, leads.size() - i)));
        if (leads[i] - before <= jitter + stepTolerance || after - before <= stepTolerance) continue;
        gaps[i - 1] = after - before;
        runStart = i;
    }
    return gaps;
}

Result<void> checkIntervalsAddUp(const BeatTable& table, SeriesView gaps)
{
    const auto jumps = static_cast<std::size_t>(std::ranges::count_if(gaps, [](Seconds gap) { return gap != 0; }));
    if (3 * jumps > gaps.size())
        return timeColumnError(Message::tr("In %1 of %2 rows the time does not advance by the interval.")
                                   .arg(jumps)
                                   .arg(table.intervalsMs.size()));
    const Series unexplained = withoutMissing(difference(computeStepErrors(table), gaps));
    if (unexplained.empty()) return {};
    const Seconds shortBy = -mean(unexplained) * toDouble(unexplained.size());
    const Seconds rounding = std::ranges::max(unexplained) + 1;
    if (shortBy <= rounding + 0.05 * toDouble(unexplained.size()) * mean(withoutMissing(intervalsInSeconds(table))))
        return {};
    return timeColumnError(Message::tr("The intervals add up to %1 s more than the time column spans.").arg(shortBy));
}

/// Replaces the times by the cumulative sum of the intervals, which is more precise, plus the gaps.
void rebuildTimes(BeatTable& table, SeriesView gaps)
{
    const Series steps = computeSteps(table.times);
    const Series intervals = intervalsInSeconds(table);
    table.times.clear();
    Seconds time = 0;
    for (std::size_t i = 0; i < intervals.size(); ++i) {
        table.times.push_back(time);
        Seconds step = intervals[i];
        if (std::isnan(step) && i < steps.size()) step = steps[i];
        if (i < gaps.size() && gaps[i] != 0) {
            step += gaps[i];
            table.intervalsMs[i] = missing;
        }
        time += step > 0 && step < maxBeatGapSeconds ? step : 1;
    }
}

} // namespace

Result<AlignedBeats> alignBeats(BeatTable table)
{
    const Series times = withoutMissing(table.times);
    const bool timed = table.times.size() == table.intervalsMs.size() && times.size() > minTimeSteps &&
                       withoutMissing(computeStepErrors(table)).size() >= minTimeSteps &&
                       std::ranges::min(times) < std::ranges::max(times);
    if (!timed) {
        table.times.clear();
        rebuildTimes(table, {});
        return AlignedBeats{std::move(table)};
    }
    if (const auto sorted = putOldestFirst(table); !sorted) return std::unexpected(sorted.error());
    if (const auto converted = convertTimesToSeconds(table); !converted) return std::unexpected(converted.error());
    const RowPairing pairing = detectPairing(table);
    if (pairing == RowPairing::IntervalEnds) pairWithRowAbove(table);
    const Series gaps = findGaps(table);
    if (const auto added = checkIntervalsAddUp(table, gaps); !added) return std::unexpected(added.error());
    rebuildTimes(table, gaps);
    return AlignedBeats{std::move(table), pairing};
}

} // namespace sphygma::baroreflex
