#include "core/signal/statistics.h"

#include <boost/math/statistics/bivariate_statistics.hpp>
#include <boost/math/statistics/univariate_statistics.hpp>

#include <algorithm>

namespace sphygma {

namespace stats = boost::math::statistics;

double mean(SeriesView values)
{
    return values.empty() ? missing : stats::mean(values.begin(), values.end());
}

double standardDeviation(SeriesView values)
{
    return values.size() < 2 ? missing : std::sqrt(stats::sample_variance(values.begin(), values.end()));
}

double quantile(SeriesView values, double fraction)
{
    if (values.empty()) return missing;
    Series sorted(values.begin(), values.end());
    const double place = fraction * real(sorted.size() - 1);
    const auto below = sorted.begin() + static_cast<std::ptrdiff_t>(place);
    std::ranges::nth_element(sorted, below);
    if (below + 1 == sorted.end()) return *below;
    return std::lerp(*below, *std::min_element(below + 1, sorted.end()), place - std::floor(place));
}

double median(SeriesView values)
{
    return quantile(values, 0.5);
}

Series known(SeriesView values)
{
    Series kept;
    std::ranges::copy_if(values, std::back_inserter(kept), [](double value) { return !std::isnan(value); });
    return kept;
}

double correlation(SeriesView a, SeriesView b)
{
    const double spread = std::sqrt(stats::covariance(a, a) * stats::covariance(b, b));
    return spread > 0 ? stats::covariance(a, b) / spread : 0;
}

std::size_t indexOfMaximum(SeriesView values)
{
    return static_cast<std::size_t>(std::ranges::max_element(values) - values.begin());
}

std::size_t indexOfMinimum(SeriesView values)
{
    return static_cast<std::size_t>(std::ranges::min_element(values) - values.begin());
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
