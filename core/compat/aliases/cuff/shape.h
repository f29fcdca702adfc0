#pragma once

#include "core/cuff/shape.h"

namespace sphygma::cuff {

[[deprecated("Use estimateByTriangleRatio.")]] inline std::optional<Readout> byTriangles(const PulseTrain& train,
                                                                                         const ShapeParameters& method)
{
    return estimateByTriangleRatio(train, method);
}

[[deprecated("Use estimateByPeakDelay.")]] inline std::optional<Readout> byPeakDelay(const PulseTrain& train,
                                                                                     const ShapeParameters& method)
{
    return estimateByPeakDelay(train, method);
}

} // namespace sphygma::cuff
