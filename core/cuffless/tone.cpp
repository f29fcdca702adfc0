#include "core/cuffless/tone.h"

#include "core/signal/statistics.h"

#include <numbers>

namespace sphygma::cuffless {
namespace {

/// Those of four intervals.
constexpr std::size_t leastPairs = 3;

template <typename Join>
Series ofNeighbours(SeriesView intervals, const Join& join)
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

double vagalToneOf(SeriesView intervals, ToneFormula formula)
{
    const Series steps = ofNeighbours(intervals, [](Milliseconds a, Milliseconds b) { return std::abs(b - a); });
    if (steps.size() < leastPairs) return missing;
    return formula == ToneFormula::Mean ? logOfMs(mean(steps)) : median(seriesOf(steps, logOfMs));
}

double sympatheticToneOf(SeriesView intervals)
{
    const Series sums = ofNeighbours(intervals, std::plus());
    if (sums.size() < leastPairs) return missing;
    return 3 - logOfMs(standardDeviation(sums) / std::numbers::sqrt2);
}

double autonomicQuotientOf(double sympathetic, double vagal)
{
    constexpr double leastVagal = 0.1;
    return vagal >= leastVagal ? sympathetic / vagal : missing;
}

Milliseconds preEjectionOf(Milliseconds interval, double tonePercent)
{
    return (0.03 * interval + 88.36) - ((0.03 * interval + 88.3) - (0.021 * interval + 89.2)) * tonePercent / 100;
}

} // namespace sphygma::cuffless
