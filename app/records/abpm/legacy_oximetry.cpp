#include "app/records/abpm/legacy_oximetry.h"

#include "core/signal/statistics.h"

namespace sphygma::records {
namespace {

int countDesaturationsBelowMovingMean(SeriesView trace, double depth)
{
    constexpr std::size_t window = 120;
    constexpr std::size_t minLength = 10;
    constexpr std::size_t maxGap = 10;
    int desaturations = 0;
    for (std::size_t i = 0; i < trace.size(); ++i) {
        const Series before = withoutMissing(trace.subspan(saturatingSub(i, window), std::min(i, window)));
        if (before.size() < window / 4) continue;
        // The threshold is fixed at the start of the desaturation. A sustained fall becomes the new baseline.
        const double threshold = mean(before) - depth + 1e-6;
        std::size_t length = 0;
        for (std::size_t k = 0; i + k < trace.size() && k <= (length > 0 ? length + maxGap : 0); ++k) {
            if (trace[i + k] > threshold) break;
            if (trace[i + k] <= threshold) length = k + 1;
        }
        if (length < minLength) continue;
        ++desaturations;
        i += length;
    }
    return desaturations;
}

} // namespace

std::optional<trigger::OximetrySummary> scoreOximetryByMovingMean(std::span<const float> trace)
{
    auto oximetry = trigger::analyseOximetry(trace);
    if (!oximetry) return std::nullopt;
    const Series values = toSeries(trace, std::identity());
    oximetry->dipsOf3 = countDesaturationsBelowMovingMean(values, 3);
    oximetry->dipsOf4 = countDesaturationsBelowMovingMean(values, 4);
    return oximetry;
}

} // namespace sphygma::records
