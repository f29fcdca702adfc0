#pragma once

#include "core/cuff/ramp_interpolator.h"

namespace sphygma::cuff {

[[deprecated("Use pressureOnScale.")]] inline MmHg readFrom(const RampPoint& spot, PressureScale scale)
{
    return pressureOnScale(spot, scale);
}

using Track [[deprecated("Use RampInterpolator.")]] = RampInterpolator;

} // namespace sphygma::cuff
