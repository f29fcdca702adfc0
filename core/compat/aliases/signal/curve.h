#pragma once

#include "core/signal/curve.h"

#include <utility>

namespace sphygma {

[[deprecated("Use parabolicPeakOffset.")]] inline double tipBetween(double before, double at, double after)
{
    return parabolicPeakOffset(before, at, after);
}

[[deprecated("Use interpolateCrossing.")]] inline double indexOfLevel(SeriesView values, std::size_t from,
                                                                      std::size_t to, double level)
{
    return interpolateCrossing(values, from, to, level);
}

} // namespace sphygma
