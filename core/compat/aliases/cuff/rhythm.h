#pragma once

#include "core/cuff/rhythm.h"

namespace sphygma::cuff {

using Rhythm [[deprecated("Use PulseRhythm.")]] = PulseRhythm;

[[deprecated("Use assessRhythm.")]] inline PulseRhythm rhythmOf(const PulseTrain& train)
{
    return assessRhythm(train);
}

} // namespace sphygma::cuff
