#pragma once

#include "core/trigger/breaths.h"

namespace sphygma::trigger {

[[deprecated("Use minRespirationSampleRate.")]] inline constexpr const auto& leastBreathingRate =
    minRespirationSampleRate;

[[deprecated("Use computeBreathValues.")]] inline Result<SignalValues> breathValuesOf(const Recording& recording,
                                                                                      const SignalSelection& choice)
{
    return computeBreathValues(recording, choice);
}

} // namespace sphygma::trigger
