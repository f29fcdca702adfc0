#pragma once

#include "core/cuff/pulses.h"

namespace sphygma::cuff {

/// The pulse rate during a cuff measurement, and whether the pulse was irregular.
struct PulseRhythm {
    PerMinute rate = 0;
    bool irregular = false;
};

/// Assesses the rhythm in the part of the ramp with large pulses, since only there is no beat missed.
PulseRhythm assessRhythm(const PulseTrain& train);

} // namespace sphygma::cuff
