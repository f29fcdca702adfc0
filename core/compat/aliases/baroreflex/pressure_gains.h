#pragma once

#include "core/baroreflex/pressure_gains.h"

namespace sphygma::baroreflex {

using Sequences [[deprecated("Use SequenceResult.")]] = SequenceResult;

[[deprecated("Use computeSequenceMethod.")]] inline SequenceResult sequencesOf(const Tachogram& beats,
                                                                               std::optional<int> lag)
{
    return computeSequenceMethod(beats, lag);
}

[[deprecated("Use computeSpectralGain.")]] inline std::optional<SpectralGain> spectralGainOf(const Tachogram& beats)
{
    return computeSpectralGain(beats);
}

} // namespace sphygma::baroreflex
