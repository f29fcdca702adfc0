#include "core/baroreflex/beat_times.h"

#include "core/signal/filters.h"
#include "core/signal/statistics.h"

#include <algorithm>
#include <numeric>

namespace sphygma::baroreflex {
namespace {

using formats::BeatTable;

/// Fewer steps of the time column prove nothing about it.
constexpr std::size_t fewestSteps = 5;
/// A step of an exact clock that differs from its interval by more than this is a gap.
constexpr Seconds stepTolerance = 0.25;
/// Stamps that usually miss their interval by more than this were rounded, or taken on arrival.
constexpr Seconds exactStampError = 0.01;
/// Inexact stamps are compared with those of so many beats before them.
constexpr std::size_t jitterWindow = 100;
constexpr Seconds longestGap = 1e5;

Series computeSteps(SeriesView times)
{
    return times.empty() ? Series() : difference(times.subspan(1), times.first(times.size() - 1));
}

/// In seconds, and NaN for the marks that exporters write for no value.
Series intervalsInSeconds(const BeatTable& table)
{
    return seriesOf(table.intervalsMs, [](Milliseconds interval) { return validWithin(interval, 1, 1e8) / 1000; });
}

/// How much longer each step of the time column is than the interval of its own row, or of the next.
Series computeStepErrors(const BeatTable& table, std::size_t rowsAhead = 0)
{
    const Series steps = computeSteps(table.times);
    const Series intervals = intervalsInSeconds(table);
    return difference(steps, SeriesView(intervals).subspan(rowsAhead, steps.size()));
}

double medianSize(SeriesView values)
{
    return median(seriesOf(known(values), [](double value) { return std::abs(value); }));
}

std::unexpected<Error> contradiction(Message finding)
{
    return fail(ErrorKind::Format, Message::tr("The time column contradicts the intervals. %1 Export one row for each "
                                               "beat, in order of time; or remove the time column if it is wrong.")
                                       .arg(std::move(finding)));
}

Result<void> putOldestFirst(BeatTable& table)
{
    const Series steps = computeSteps(table.times);
    const auto forward = std::ranges::count_if(steps, [](double step) { return step > 0; });
    const auto backward = std::ranges::count_if(steps, [](double step) { return step < 0; });
    if (5 * std::min(forward, backward) > forward + backward)
        return contradiction(Message::tr("The rows are not sorted by time."));
    if (backward <= forward) return {};
    for (Series* column : {&table.times, &table.intervalsMs, &table.transitMs, &table.systolic})
        std::ranges::reverse(*column);
    table.warnings.push_back(Message::tr("The table lists the newest beat first, so it was read from the bottom up."));
    return {};
}

/// The rows lie evenly apart, and the intervals' sum drifts away from them by more than rounding and gaps explain.
bool isResampled(const BeatTable& table)
{
    constexpr Seconds mostRounding = 1.5;
    const Series steps = known(computeSteps(table.times));
    const double step = median(steps);
    if (step <= 0 || quantile(steps, 0.98) - quantile(steps, 0.02) > 0.02 * step) return false;
    Series drift = known(computeStepErrors(table));
    std::erase_if(drift, [step](Seconds error) { return error > mostRounding * step; });
    std::partial_sum(drift.begin(), drift.end(), drift.begin());
    return !drift.empty() && std::ranges::max(drift) - std::ranges::min(drift) > mostRounding;
}

/// How many units of the time column pass in a second of intervals. None if no unit of time fits.
std::optional<double> findUnitsPerSecond(const BeatTable& table)
{
    const Series intervals = intervalsInSeconds(table);
    const Seconds meanInterval = mean(known(intervals));
    // Gaps lengthen the ratio over many rows, and a coarse clock spoils the ratio over one.
    const auto ratioOver = [&](std::size_t rows) {
        Series ratios;
        for (std::size_t i = 0; i + rows < intervals.size(); ++i)
            ratios.push_back((table.times[i + rows] - table.times[i]) /
                             (rows == 1 ? intervals[i] : real(rows) * meanInterval));
        return median(known(ratios));
    };
    for (const std::size_t rows : {1UZ, 20UZ, intervals.size() * 3 / 4}) {
        const double ratio = ratioOver(rows);
        for (const double unit : {1.0, 1e3, 1e6, 1e9, 1.0 / 60, 1.0 / 3600, 1.0 / 86'400})
            if (std::abs(ratio / unit - 1) < 0.2) return unit;
    }
    // A count of samples has no such unit, but it follows every interval.
    BeatTable scaled = table;
    const double ratio = ratioOver(1);
    for (double& time : scaled.times)
        time /= ratio;
    const bool follows = medianSize(computeStepErrors(scaled)) < exactStampError / 2 ||
                         medianSize(computeStepErrors(scaled, 1)) < exactStampError / 2;
    return follows && !isResampled(scaled) ? std::optional(ratio) : std::nullopt;
}

Result<void> convertTimesToSeconds(BeatTable& table)
{
    const double step = median(known(computeSteps(table.times)));
    const auto unit = findUnitsPerSecond(table);
    for (double& time : table.times)
        time /= unit.value_or(step > 20 ? 1000 : 1);
    if (unit && !isResampled(table)) return {};
    return contradiction(
        (isResampled(table)
             ? Message::tr("The rows lie evenly %1 s apart, while a beat takes about %2 s: the series was resampled.")
             : Message::tr("The rows lie about %1 s apart, while a beat takes about %2 s."))
            .arg(median(known(computeSteps(table.times))), 2)
            .arg(median(known(intervalsInSeconds(table))), 2));
}

/// A paired t-test on how well the steps match the intervals of their own rows, against those of the next.
RowPairing detectPairing(const BeatTable& table)
{
    constexpr double significantT = 3;
    const auto sizes = [&table](std::size_t rowsAhead) {
        constexpr Seconds largestCounted = 0.1;
        return seriesOf(computeStepErrors(table, rowsAhead),
                        [](Seconds error) { return std::min(std::abs(error), +largestCounted); });
    };
    const Series advantageOfEnd = known(difference(sizes(0), sizes(1)));
    const double t = mean(advantageOfEnd) * std::sqrt(real(advantageOfEnd.size())) / standardDeviation(advantageOfEnd);
    if (t > significantT) return RowPairing::IntervalEnds;
    return t < -significantT ? RowPairing::IntervalStarts : RowPairing::AssumedStart;
}

/// Each interval starts at the beat of the row above, unless beats are missing between the two.
void pairWithRowAbove(BeatTable& table)
{
    const Series errors = computeStepErrors(table, 1);
    for (Series* column : {&table.transitMs, &table.systolic})
        for (std::size_t i = column->size(); i-- > 0;)
            (*column)[i] = i == 0 || std::abs(errors[i - 1]) > stepTolerance ? missing : (*column)[i - 1];
    table.times = difference(table.times, intervalsInSeconds(table));
    if (!table.transitMs.empty() || !table.systolic.empty())
        table.warnings.push_back(Message::tr("Each row's time is that of the beat that ends its interval. So its "
                                             "pressure and transit time were paired with the next row's interval."));
}

/// How late a stamp can be. Missing beats only put the clock further ahead of the intervals, so whatever it gives back
/// again is jitter. `leads` is the running sum of the step errors.
Seconds estimateJitter(SeriesView leads)
{
    const Series recentHighest = movingMaximum(leads, jitterWindow / 2);
    return leads.size() > jitterWindow / 2
               ? quantile(difference(SeriesView(recentHighest).first(leads.size() - jitterWindow / 2),
                                     leads.subspan(jitterWindow / 2)),
                          0.98)
               : std::ranges::max(leads) - std::ranges::min(leads);
}

/// For each step, the time that its interval does not account for: 0, unless beats are missing there.
Series findGaps(const BeatTable& table)
{
    constexpr std::size_t confirmingBeats = 5;
    const Series steps = computeSteps(table.times);
    const Series errors = computeStepErrors(table);
    Series gaps = seriesOf(errors, [](Seconds error) { return std::abs(error) > stepTolerance ? error : 0; });
    if (!(medianSize(errors) > exactStampError)) return gaps;

    // A clock that is set back is a gap of unknown length, and no jitter.
    Series leads{0};
    for (std::size_t i = 0; i < errors.size(); ++i) {
        if (!(steps[i] < -1)) gaps[i] = 0;
        leads.push_back(leads.back() + (gaps[i] != 0 || std::isnan(errors[i]) ? 0 : errors[i]));
    }
    constexpr double margin = 1.15;
    const Seconds jitter = margin * estimateJitter(leads);
    for (std::size_t i = 1, runStart = 0; i < leads.size(); ++i) {
        const std::size_t first = std::max(runStart, backBy(i, jitterWindow));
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
        return contradiction(Message::tr("In %1 of %2 rows the time does not advance by the interval.")
                                 .arg(jumps)
                                 .arg(table.intervalsMs.size()));
    const Series unexplained = known(difference(computeStepErrors(table), gaps));
    if (unexplained.empty()) return {};
    const Seconds shortBy = -mean(unexplained) * real(unexplained.size());
    const Seconds rounding = std::ranges::max(unexplained) + 1;
    if (shortBy <= rounding + 0.05 * real(unexplained.size()) * mean(known(intervalsInSeconds(table)))) return {};
    return contradiction(Message::tr("The intervals add up to %1 s more than the time column spans.").arg(shortBy));
}

/// Replaces the times by the intervals' own sum, which is more exact, plus the gaps.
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
        time += step > 0 && step < longestGap ? step : 1;
    }
}

} // namespace

Result<AlignedBeats> alignBeats(BeatTable table)
{
    const Series times = known(table.times);
    const bool timed = table.times.size() == table.intervalsMs.size() && times.size() > fewestSteps &&
                       known(computeStepErrors(table)).size() >= fewestSteps &&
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
