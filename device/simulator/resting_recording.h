#pragma once

#include "core/signal/recording.h"
#include "device/simulator/body.h"

namespace sphygma::simulator {

/// The channels ECG and PPG of a patient with a baroreflex, at the box's rate and with its noise.
Recording recordAtRest(const Patient& patient, Seconds duration, std::uint32_t seed);

} // namespace sphygma::simulator
