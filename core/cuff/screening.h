#pragma once

#include "core/cuff/pulses.h"

namespace sphygma::cuff {

/// Marks the pulses whose length is far from the period, or whose height is far off their neighbours' trend.
void markStrayPulses(PulseTrain& train);

/// The median correlation between the systoles of successive large pulses: near 1 for an artery.
double likenessOf(const PulseTrain& train);

/// Tells an artery's pulses from noise, from a pump's ripple and from nothing.
Result<void> checkPulsesAreReal(const PulseTrain& train);

} // namespace sphygma::cuff
