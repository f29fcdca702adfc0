#pragma once

#include "core/cuff/pulses.h"

// A tremor adds a steady oscillation to the cuff's pressure. It shows best at the top of the ramp, where the artery is
// closed and the pulses are small.
namespace sphygma::cuff {

/// Finds the frequency of a sinusoid that dominates the top of the ramp. It may be a tremor, or the pulse itself.
std::optional<Hertz> findOscillationAtTop(const Ramp& ramp);

/// Applies a zero-phase notch filter by complex demodulation, which follows slow changes of amplitude and frequency.
Ramp removeOscillation(Ramp ramp, Hertz frequency);

/// Returns whether a notch at `frequency` spares the first two harmonics of the pulse, which carry its height.
bool isSeparable(Hertz frequency, Seconds pulsePeriod);

/// Returns whether the pulse train contains enough tremor to affect its reading.
bool hasTremor(const PulseTrain& train, MmHg systolic);

} // namespace sphygma::cuff
