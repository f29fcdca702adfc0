#pragma once

#include "core/beats/quality.h"

#include <utility>

namespace sphygma::beats {

[[deprecated("Use findEcgArtifacts.")]] inline ArtifactSegments judgeEcg(const Channel& ecg,
                                                                         std::span<const RPeak> peaks)
{
    return findEcgArtifacts(ecg, peaks);
}

[[deprecated("Use findPulseArtifacts.")]] inline ArtifactSegments judgePulse(const Channel& pulse,
                                                                             std::span<const PulseWave> waves)
{
    return findPulseArtifacts(pulse, waves);
}

} // namespace sphygma::beats
