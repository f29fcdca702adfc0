#include "app/records/abpm/first_rules.h"

#include "core/signal/statistics.h"

namespace sphygma::records {
namespace {

int countDipsBelowMovingMean(SeriesView trace, double depth)
{
    constexpr std::size_t window = 120;
    constexpr std::size_t leastLength = 10;
    constexpr std::size_t longestHole = 10;
    int dips = 0;
    for (std::size_t i = 0; i < trace.size(); ++i) {
        const Series before = known(trace.subspan(backBy(i, window), std::min(i, window)));
        if (before.size() < window / 4) continue;
        // The bound stays as it was when the dip began. A fall that lasts becomes the new level.
        const double bound = mean(before) - depth + 1e-6;
        std::size_t length = 0;
        for (std::size_t k = 0; i + k < trace.size() && k <= (length > 0 ? length + longestHole : 0); ++k) {
            if (trace[i + k] > bound) break;
            if (trace[i + k] <= bound) length = k + 1;
        }
        if (length < leastLength) continue;
        ++dips;
        i += length;
    }
    return dips;
}

} // namespace

std::optional<trigger::Oximetry> scoreOximetryByMovingMean(std::span<const float> trace)
{
    auto oximetry = trigger::oximetryOf(trace);
    if (!oximetry) return std::nullopt;
    const Series values = seriesOf(trace, std::identity());
    oximetry->dipsOf3 = countDipsBelowMovingMean(values, 3);
    oximetry->dipsOf4 = countDipsBelowMovingMean(values, 4);
    return oximetry;
}

} // namespace sphygma::records
