#pragma once

#include <cmath>
#include <cstddef>
#include <limits>
#include <span>
#include <vector>

namespace sphygma {

using Series = std::vector<double>;
using SeriesView = std::span<const double>;

/// Stands for a value that was not recorded.
inline constexpr double missing = std::numeric_limits<double>::quiet_NaN();

/// Anything else is missing, such as a device's mark for "none".
constexpr double validWithin(double value, double least, double most)
{
    return value >= least && value <= most ? value : missing;
}

/// The nearest index or count; 0 for a negative number.
inline std::size_t nearestIndex(double value)
{
    return value > 0 ? static_cast<std::size_t>(std::llround(value)) : 0;
}

inline double real(std::size_t count)
{
    return static_cast<double>(count);
}

/// `a - b`, stopping at 0.
inline std::size_t backBy(std::size_t a, std::size_t b)
{
    return a > b ? a - b : 0;
}

/// One number from each item.
template <typename Range, typename Pick>
Series seriesOf(const Range& items, const Pick& pick)
{
    Series series(std::size(items));
    double* next = series.data();
    for (const auto& item : items)
        *next++ = static_cast<double>(pick(item));
    return series;
}

} // namespace sphygma
