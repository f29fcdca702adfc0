#pragma once

#include "core/cuff/contour.h"

namespace sphygma::cuff {

[[deprecated("Use findSteepestRise.")]] inline SteepestRise steepestRiseOf(const Pulse& pulse)
{
    return findSteepestRise(pulse);
}

[[deprecated("Use findRisingCrossing.")]] inline double riseThrough(const Pulse& pulse, Fraction fraction)
{
    return findRisingCrossing(pulse, fraction);
}

[[deprecated("Use findFallingCrossing.")]] inline double fallThrough(const Pulse& pulse, Fraction fraction)
{
    return findFallingCrossing(pulse, fraction);
}

} // namespace sphygma::cuff
