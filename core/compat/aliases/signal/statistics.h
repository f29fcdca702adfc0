#pragma once

#include "core/signal/statistics.h"

namespace sphygma {

[[deprecated("Use withoutMissing.")]] inline Series known(SeriesView values)
{
    return withoutMissing(values);
}

[[deprecated("Use minAndMax.")]] inline std::pair<double, double> extremesOf(SeriesView values)
{
    return minAndMax(values);
}

} // namespace sphygma
