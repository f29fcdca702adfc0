#pragma once

#include "core/formats/timeline.h"

namespace sphygma::formats {

[[deprecated("Use maxMissingSamples.")]] inline double mostMissingBeside(double sampleCount)
{
    return maxMissingSamples(sampleCount);
}

using Stretch [[deprecated("Use TimelineSegment.")]] = TimelineSegment;

} // namespace sphygma::formats
