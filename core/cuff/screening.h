#pragma once

#include "core/cuff/pulses.h"

namespace sphygma::cuff {

/// Rejects the pulses whose length is far from the period, or whose height is far from their neighbours' trend.
void rejectOutlierPulses(PulseTrain& train);

/// Computes the median correlation between the systoles of successive large pulses. It is near 1 for arterial pulses.
double computePulseCorrelation(const PulseTrain& train);

/// Checks that the pulses are arterial, rather than noise, pump ripple or absent.
Result<void> checkPulsesAreArterial(const PulseTrain& train);

} // namespace sphygma::cuff
