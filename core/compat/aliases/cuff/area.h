#pragma once

#include "core/cuff/area.h"

namespace sphygma::cuff {

[[deprecated("Use estimateByAreaRatio.")]] inline std::optional<Readout> byArea(const PulseTrain& train,
                                                                                const AreaParameters& method)
{
    return estimateByAreaRatio(train, method);
}

} // namespace sphygma::cuff
