#include "core/cuff/zero_offset.h"

#include "core/cuff/pressure_trace.h"
#include "core/signal/filters.h"
#include "core/signal/statistics.h"

#include <algorithm>

namespace sphygma::cuff {
namespace {

/// The pressure is at rest if the means of the two halves of a segment of `length` differ by less than `drift`.
struct RestCriterion {
    Seconds length = 0;
    MmHg drift = 0;
};

/// The first criterion allows for a noisy sensor, and the second for a pump that starts early.
constexpr RestCriterion longRestAtStart{1, 0.3};
constexpr RestCriterion shortRestAtStart{0.4, 0.08};
/// The last air leaves a cuff slowly, so a longer rest is required after venting.
constexpr RestCriterion restAtEnd{1.5, 0.15};
/// A level further than this above the recording's minimum belongs to a cuff that is being held inflated.
constexpr MmHg highestAboveMinimum = 3;
/// A cuff is inflated by at least this much.
constexpr MmHg leastInflation = 60;

std::optional<MmHg> restingLevel(SeriesView samples, MmHg drift)
{
    const std::size_t half = samples.size() / 2;
    const MmHg level = mean(samples.first(half));
    return std::abs(mean(samples.last(half)) - level) < drift ? std::optional(level) : std::nullopt;
}

} // namespace

std::optional<MmHg> findZeroOffset(const Curve& pressure)
{
    const SeriesView values = pressure.values;
    if (values.size() < toTraceSamples(restAtEnd.length)) return std::nullopt;
    const std::size_t radius = toTraceSamples(0.25);
    const Series smooth = movingMean(values, radius);
    const auto [lowest, highest] = minAndMax(SeriesView(smooth).subspan(radius, smooth.size() - 2 * radius));
    for (const auto level :
         {restingLevel(values.first(toTraceSamples(longRestAtStart.length)), longRestAtStart.drift),
          restingLevel(values.first(toTraceSamples(shortRestAtStart.length)), shortRestAtStart.drift),
          restingLevel(values.last(toTraceSamples(restAtEnd.length)), restAtEnd.drift)})
        if (level && *level <= lowest + highestAboveMinimum && highest >= *level + leastInflation) return level;
    // Cuff pressure cannot be below ambient pressure, so a negative minimum must be an offset.
    return lowest < 0 ? std::optional(lowest) : std::nullopt;
}

} // namespace sphygma::cuff
