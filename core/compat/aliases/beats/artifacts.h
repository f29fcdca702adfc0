#pragma once

#include "core/beats/artifacts.h"

namespace sphygma::beats {

using Flaw [[deprecated("Use Artifact.")]] = Artifact;

using Stretch [[deprecated("Use Segment.")]] = Segment;

using Stretches [[deprecated("Use ArtifactSegments.")]] = ArtifactSegments;

[[deprecated("Use findSampleArtifacts.")]] inline std::vector<Segment> plainFlawsOf(const Channel& channel)
{
    return findSampleArtifacts(channel);
}

} // namespace sphygma::beats
