#pragma once

#include "core/cuff/pulses.h"

namespace sphygma::cuff {

using Spot [[deprecated("Use RampPoint.")]] = RampPoint;

using PulseFault [[deprecated("Use PulseRejection.")]] = PulseRejection;

} // namespace sphygma::cuff
