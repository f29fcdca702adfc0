#include "core/signal/statistics.h"

#include "core/signal/kernels.h"

#include <boost/math/statistics/bivariate_statistics.hpp>
#include <boost/math/statistics/univariate_statistics.hpp>

#include <algorithm>
#include <numeric>

namespace sphygma {

namespace stats = boost::math::statistics;

namespace {

constexpr std::size_t maxInsertionSortSize = 12;

/// Sorts a few values by a branchless insertion sort.
std::array<double, maxInsertionSortSize> branchlessInsertionSort(SeriesView values)
{
    std::array<double, maxInsertionSortSize> sorted{};
    for (std::size_t count = 0; count < values.size(); ++count) {
        double carried = values[count];
        for (std::size_t i = 0; i < count; ++i) {
            const double held = sorted[i];
            sorted[i] = held < carried ? held : carried;
            carried = held > carried ? held : carried;
        }
        sorted[count] = carried;
    }
    return sorted;
}

/// Returns the index of the first value that no other is `better` than, such as the minimum or the maximum.
template <typename Better>
std::size_t indexOfBest(SeriesView values, Better better)
{
    std::size_t index = 0;
    double best = values.empty() ? 0 : values.front();
    for (std::size_t i = 1; i < values.size(); ++i) {
        index = better(values[i], best) ? i : index;
        best = better(values[i], best) ? values[i] : best;
    }
    return index;
}

} // namespace

double mean(SeriesView values)
{
    if (values.empty()) return missing;
    // Summing relative to the first value makes the mean of a constant exact, and keeps precision when there is a large
    // offset.
    const double level = std::isfinite(values.front()) ? values.front() : 0;
    return level + std::transform_reduce(values.begin(), values.end(), 0.0, std::plus(), [level](double value) {
                       return value - level;
                   }) / toDouble(values.size());
}

double standardDeviation(SeriesView values)
{
    return values.size() < 2 ? missing : std::sqrt(stats::sample_variance(values.begin(), values.end()));
}

double quantile(SeriesView values, double fraction)
{
    if (values.empty()) return missing;
    const double place = fraction * toDouble(values.size() - 1);
    if (values.size() <= kernels::maxRankedValues &&
        std::ranges::none_of(values, [](double value) { return std::isnan(value); })) {
        const auto rank = static_cast<std::size_t>(place);
        if (values.size() <= maxInsertionSortSize) {
            const auto sorted = branchlessInsertionSort(values);
            return place == toDouble(rank) ? sorted[rank]
                                           : std::lerp(sorted[rank], sorted[rank + 1], place - toDouble(rank));
        }
        const double lower = kernels::selectByRank(values, rank);
        return place == toDouble(rank)
                   ? lower
                   : std::lerp(lower, kernels::selectByRank(values, rank + 1), place - toDouble(rank));
    }
    Series sorted(values.begin(), values.end());
    const auto below = sorted.begin() + static_cast<std::ptrdiff_t>(place);
    std::ranges::nth_element(sorted, below);
    if (below + 1 == sorted.end()) return *below;
    return std::lerp(*below, *std::min_element(below + 1, sorted.end()), place - std::floor(place));
}

double median(SeriesView values)
{
    return quantile(values, 0.5);
}

Series withoutMissing(SeriesView values)
{
    Series kept;
    kept.reserve(values.size());
    std::ranges::copy_if(values, std::back_inserter(kept), [](double value) { return !std::isnan(value); });
    return kept;
}

double correlation(SeriesView a, SeriesView b)
{
    const double spread = std::sqrt(stats::covariance(a, a) * stats::covariance(b, b));
    return spread > 0 ? stats::covariance(a, b) / spread : 0;
}

std::pair<double, double> minAndMax(SeriesView values)
{
    double lowest = values.front();
    double highest = lowest;
    for (const double value : values) {
        lowest = std::min(lowest, value);
        highest = std::max(highest, value);
    }
    return {lowest, highest};
}

std::size_t indexOfMaximum(SeriesView values)
{
    return indexOfBest(values, std::greater());
}

std::size_t indexOfMinimum(SeriesView values)
{
    return indexOfBest(values, std::less());
}

std::optional<Line> fitLine(SeriesView x, SeriesView y)
{
    if (x.size() < 2) return std::nullopt;
    const double variance = stats::covariance(x, x);
    if (variance <= 0) return std::nullopt;
    const double slope = stats::covariance(x, y) / variance;
    return Line{mean(y) - slope * mean(x), slope};
}

} // namespace sphygma
