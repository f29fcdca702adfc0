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

/// Returns `value` if it lies in the range, and otherwise `missing`. This removes a device's placeholder for "no
/// value".
constexpr double missingIfOutside(double value, double minimum, double maximum)
{
    return value >= minimum && value <= maximum ? value : missing;
}

/// Rounds to the nearest index or count. A negative number gives 0.
inline std::size_t nearestIndex(double value)
{
    return value > 0 ? static_cast<std::size_t>(std::llround(value)) : 0;
}

inline double toDouble(std::size_t count)
{
    return static_cast<double>(count);
}

/// Returns `a - b`, or 0 if that would be negative.
inline std::size_t saturatingSub(std::size_t a, std::size_t b)
{
    return a > b ? a - b : 0;
}

/// Builds a series by applying `projection` to each item.
template <typename Range, typename Pick>
Series toSeries(const Range& items, const Pick& projection)
{
    Series series(std::size(items));
    double* next = series.data();
    for (const auto& item : items)
        *next++ = static_cast<double>(projection(item));
    return series;
}

} // namespace sphygma
