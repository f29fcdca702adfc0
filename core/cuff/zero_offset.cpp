#include "core/cuff/zero_offset.h"

#include "core/cuff/pressure_trace.h"
#include "core/signal/filters.h"
#include "core/signal/statistics.h"

#include <algorithm>

namespace sphygma::cuff {
namespace {

/// The pressure rests if the means of the two halves of such a stretch differ by no more than its drift.
struct Rest {
    Seconds length = 0;
    MmHg drift = 0;
};

/// The first allows for a noisy sensor, and the second for a pump that starts early.
constexpr Rest longRestAtStart{1, 0.3};
constexpr Rest shortRestAtStart{0.4, 0.08};
/// The last air leaves a cuff slowly, so after the dump it must rest for longer.
constexpr Rest restAtEnd{1.5, 0.15};
/// A level that lies further above the recording's lowest is a cuff that is being held.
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
    if (values.size() < samplesIn(restAtEnd.length)) return std::nullopt;
    const std::size_t radius = samplesIn(0.25);
    const Series smooth = movingMean(values, radius);
    const auto [lowest, highest] = extremesOf(SeriesView(smooth).subspan(radius, smooth.size() - 2 * radius));
    for (const auto level : {restingLevel(values.first(samplesIn(longRestAtStart.length)), longRestAtStart.drift),
                             restingLevel(values.first(samplesIn(shortRestAtStart.length)), shortRestAtStart.drift),
                             restingLevel(values.last(samplesIn(restAtEnd.length)), restAtEnd.drift)})
        if (level && *level <= lowest + highestAboveMinimum && highest >= *level + leastInflation) return level;
    // No cuff holds less than the air around it.
    return lowest < 0 ? std::optional(lowest) : std::nullopt;
}

} // namespace sphygma::cuff
