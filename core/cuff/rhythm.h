#pragma once

#include "core/cuff/pulses.h"

namespace sphygma::cuff {

struct Rhythm {
    PerMinute rate = 0;
    bool irregular = false;
};

/// Judged where the pulses are large, since only there none is missed.
Rhythm rhythmOf(const PulseTrain& train);

} // namespace sphygma::cuff
