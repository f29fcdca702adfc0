#pragma once

#include "core/baroreflex/resampling.h"

namespace sphygma::baroreflex {

[[deprecated("Use blockShufflePValue.")]] inline Fraction chanceOfShuffled(SeriesView values, SeriesView marks)
{
    return blockShufflePValue(values, marks);
}

} // namespace sphygma::baroreflex
