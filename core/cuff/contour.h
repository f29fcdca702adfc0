#pragma once

#include "core/cuff/pulses.h"

namespace sphygma::cuff {

/// The pulse's area above a level, which counts from its base line.
MmHgSeconds areaAbove(const Pulse& pulse, MmHg level);

struct SteepestRise {
    /// In samples from the foot.
    double index = 0;
    MmHg level = 0;
    MmHgPerSecond slope = 0;
};

SteepestRise steepestRiseOf(const Pulse& pulse);

/// The last place before the peak, and the first after it, at which the pulse is at a share of its height.
/// In samples from the foot.
double riseThrough(const Pulse& pulse, Fraction share);
double fallThrough(const Pulse& pulse, Fraction share);

} // namespace sphygma::cuff
