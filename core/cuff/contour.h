#pragma once

#include "core/cuff/pulses.h"

namespace sphygma::cuff {

/// Computes the area of the pulse above `level`, which is measured from the pulse's baseline.
MmHgSeconds areaAbove(const Pulse& pulse, MmHg level);

/// The point of maximum slope on a pulse's upstroke.
struct SteepestRise {
    /// The position, in samples from the pulse foot.
    double index = 0;
    MmHg level = 0;
    MmHgPerSecond slope = 0;
};

SteepestRise findSteepestRise(const Pulse& pulse);

/// These find the last position before the peak, and the first after it, at which the pulse crosses a fraction of its
/// height. The result is in samples from the pulse foot.
double findRisingCrossing(const Pulse& pulse, Fraction fraction);
double findFallingCrossing(const Pulse& pulse, Fraction fraction);

} // namespace sphygma::cuff
