#pragma once

#include "core/signal/series.h"

namespace sphygma {

[[deprecated("Use missingIfOutside.")]] constexpr double validWithin(double value, double minimum, double maximum)
{
    return missingIfOutside(value, minimum, maximum);
}

[[deprecated("Use toDouble.")]] inline double real(std::size_t count)
{
    return toDouble(count);
}

[[deprecated("Use saturatingSub.")]] inline std::size_t backBy(std::size_t a, std::size_t b)
{
    return saturatingSub(a, b);
}

template <typename Range, typename Pick>
[[deprecated("Use toSeries.")]] Series seriesOf(const Range& items, const Pick& projection)
{
    return toSeries(items, projection);
}

} // namespace sphygma
