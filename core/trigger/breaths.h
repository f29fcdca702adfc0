#pragma once

#include "core/trigger/values.h"

namespace sphygma::trigger {

inline constexpr Hertz minRespirationSampleRate = 2;
/// A pause of up to this length counts as one long breath. A longer one is treated as a detached sensor.
inline constexpr Seconds longestBreath = 180;

/// Computes the duration or the rate of each breath from a belt or airflow sensor. Each value is timed at the start of
/// the next breath.
Result<SignalValues> computeBreathValues(const Recording& recording, const SignalSelection& choice);

} // namespace sphygma::trigger
