#pragma once

#include "core/baroreflex/screening.h"

namespace sphygma::baroreflex {

[[deprecated("Use removeSpikes.")]] inline void dropSpikes(Series& values, double minDeviation)
{
    removeSpikes(values, minDeviation);
}

} // namespace sphygma::baroreflex
