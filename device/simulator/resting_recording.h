#pragma once

#include "core/signal/recording.h"
#include "device/simulator/circulation_model.h"

namespace sphygma::simulator {

/// Simulates the ECG and PPG of a resting patient with a baroreflex, at the acquisition unit's sample rate and noise
/// level.
Recording simulateRestingRecording(const PatientParameters& patient, Seconds duration, std::uint32_t seed);

} // namespace sphygma::simulator
