#pragma once

#include "core/signal/min_max_pyramid.h"

namespace sphygma {

using Extent [[deprecated("Use MinMax.")]] = MinMax;

using Pyramid [[deprecated("Use MinMaxPyramid.")]] = MinMaxPyramid;

} // namespace sphygma
