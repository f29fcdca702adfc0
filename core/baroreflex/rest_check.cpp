#include "core/baroreflex/rest_check.h"

#include "core/signal/statistics.h"

#include <algorithm>

namespace sphygma::baroreflex {
namespace {

/// Returns the lowest and the highest median of the column over 15 s, which breathing hardly moves.
std::optional<std::pair<double, double>> findRangeOfLevels(const Tachogram& beats, SeriesView column)
{
    constexpr Seconds windowSeconds = 15;
    constexpr std::size_t minValues = 8;
    constexpr std::size_t strideBeats = 5;
    const Series values = beats.maskExcluded(column);
    Series levels;
    for (std::size_t first = 0, end = 0; first < values.size(); first += strideBeats) {
        while (end < values.size() && beats.times[end] < beats.times[first] + windowSeconds)
            ++end;
        if (const Series known = withoutMissing(SeriesView(values).subspan(first, end - first));
            known.size() >= minValues)
            levels.push_back(median(known));
    }
    return levels.empty() ? std::nullopt : std::optional(minAndMax(levels));
}

} // namespace

std::optional<Message> findSignOfActivity(const Tachogram& beats)
{
    constexpr PerMinute maxRateRange = 28;
    constexpr MmHg maxPressureRange = 40;
    if (const auto range = findRangeOfLevels(beats, beats.intervalsMs);
        range && 60'000 / range->first - 60'000 / range->second > maxRateRange)
        return Message::tr("The heart rate ranges from %1 to %2 bpm.")
            .arg(60'000 / range->second)
            .arg(60'000 / range->first);
    if (const auto range = findRangeOfLevels(beats, beats.systolic);
        range && range->second - range->first > maxPressureRange)
        return Message::tr("The systolic pressure ranges from %1 to %2 mmHg.").arg(range->first).arg(range->second);
    return std::nullopt;
}

} // namespace sphygma::baroreflex
