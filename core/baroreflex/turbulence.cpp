#include "core/baroreflex/turbulence.h"

#include "core/signal/filters.h"
#include "core/signal/statistics.h"

#include <algorithm>
#include <cmath>

namespace sphygma::baroreflex {
namespace {

constexpr std::size_t intervalsBeforeVentricular = 5;
constexpr std::size_t intervalsAfterPause = 15;

/// Returns whether the intervals are plausible sinus intervals near the reference, without a step between them.
bool isSteadySinusRhythm(SeriesView intervalsMs, Milliseconds reference)
{
    constexpr Milliseconds maxStepMs = 200;
    const auto isPlausible = [reference](Milliseconds interval) {
        return interval >= 300 && interval <= 2000 && std::abs(interval / reference - 1) <= 0.2;
    };
    return std::ranges::all_of(intervalsMs, isPlausible) &&
           std::ranges::adjacent_find(intervalsMs, [](Milliseconds a, Milliseconds b) {
               return std::abs(a - b) > maxStepMs;
           }) == intervalsMs.end();
}

} // namespace

std::optional<Turbulence> computeTurbulence(std::span<const beats::Beat> beats)
{
    constexpr std::size_t minBeats = 5;
    constexpr std::size_t slopeIntervals = 5;
    Series onsets;
    Series sums(intervalsAfterPause);
    for (std::size_t i = intervalsBeforeVentricular + 1; i + intervalsAfterPause + 1 < beats.size(); ++i) {
        if (beats[i].kind != beats::BeatKind::Aberrant) continue;
        const auto around =
            beats.subspan(i - intervalsBeforeVentricular - 1, intervalsBeforeVentricular + intervalsAfterPause + 3);
        if (std::ranges::count(around, beats::BeatKind::Normal, &beats::Beat::kind) + 1 != std::ssize(around)) continue;
        const Series intervals =
            toSeries(listIntervals(around.subspan(1)), [](Seconds interval) { return 1000 * interval; });
        const SeriesView before = SeriesView(intervals).first(intervalsBeforeVentricular);
        const SeriesView after = SeriesView(intervals).last(intervalsAfterPause);
        const Milliseconds reference = mean(before);
        const bool isPrematureWithPause =
            intervals[before.size()] <= 0.8 * reference && intervals[before.size() + 1] >= 1.2 * reference;
        if (!isPrematureWithPause || !isSteadySinusRhythm(before, reference) || !isSteadySinusRhythm(after, reference))
            continue;
        onsets.push_back(100 * (mean(after.first(2)) / mean(before.last(2)) - 1));
        sums = sum(sums, after);
    }
    if (onsets.size() < minBeats) return std::nullopt;
    Series slopes;
    for (std::size_t first = 0; first + slopeIntervals <= sums.size(); ++first)
        slopes.push_back(fitLine(Series{0, 1, 2, 3, 4}, SeriesView(sums).subspan(first, slopeIntervals)).value().slope);
    return Turbulence{mean(onsets), std::ranges::max(slopes) / toDouble(onsets.size()), onsets.size()};
}

} // namespace sphygma::baroreflex
