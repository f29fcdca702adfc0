#pragma once

#include "core/trigger/values.h"

namespace sphygma::trigger {

using Values [[deprecated("Use SignalValues.")]] = SignalValues;

[[deprecated("Use findPrecomputedChannel.")]] inline const Channel* readyMadeIn(const Recording& recording,
                                                                                const SignalSelection& choice)
{
    return findPrecomputedChannel(recording, choice);
}

[[deprecated("Use computeSignalValues.")]] inline Result<SignalValues>
valuesOf(const std::shared_ptr<const Recording>& recording, const SignalSelection& choice)
{
    return computeSignalValues(recording, choice);
}

using Trace [[deprecated("Use TraceResampler.")]] = TraceResampler;

} // namespace sphygma::trigger
