#include "core/cuffless/tone.h"

#include "core/signal/statistics.h"

#include <numbers>

namespace sphygma::cuffless {
namespace {

/// At least four intervals are needed, which make three successive pairs.
constexpr std::size_t minIntervalPairs = 3;

template <typename Join>
Series mapSuccessivePairs(SeriesView intervals, const Join& join)
{
    Series values;
    for (std::size_t i = 1; i < intervals.size(); ++i)
        if (const double value = join(intervals[i - 1], intervals[i]); !std::isnan(value)) values.push_back(value);
    return values;
}

double logOfMs(Milliseconds time)
{
    return std::log10(std::max(time, 1.0));
}

} // namespace

double computeVagalTone(SeriesView intervals, ToneFormula formula)
{
    const Series steps = mapSuccessivePairs(intervals, [](Milliseconds a, Milliseconds b) { return std::abs(b - a); });
    if (steps.size() < minIntervalPairs) return missing;
    return formula == ToneFormula::Mean ? logOfMs(mean(steps)) : median(toSeries(steps, logOfMs));
}

double computeSympatheticTone(SeriesView intervals)
{
    const Series sums = mapSuccessivePairs(intervals, std::plus());
    if (sums.size() < minIntervalPairs) return missing;
    return 3 - logOfMs(standardDeviation(sums) / std::numbers::sqrt2);
}

double computeAutonomicQuotient(double sympathetic, double vagal)
{
    constexpr double leastVagal = 0.1;
    return vagal >= leastVagal ? sympathetic / vagal : missing;
}

Milliseconds estimatePreEjectionPeriod(Milliseconds interval, double tonePercent)
{
    return (0.03 * interval + 88.36) - ((0.03 * interval + 88.3) - (0.021 * interval + 89.2)) * tonePercent / 100;
}

} // namespace sphygma::cuffless
