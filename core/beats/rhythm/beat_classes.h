#pragma once

#include "core/beats/classes/beat_evidence.h"
#include "core/beats/edits.h"
#include "core/beats/rhythm/rhythm.h"

namespace sphygma::beats {

/// Sets each beat's class and shape group from the classifier's evidence, the rhythm around it and the user's labels.
/// Returns the episodes of atrial fibrillation, within which no beat counts as supraventricular ectopy.
std::vector<Episode> assignBeatClasses(std::span<Beat> beats, std::span<const BeatEvidence> evidence,
                                       const ArtifactSegments& artifacts, std::span<const BeatLabel> labels);

} // namespace sphygma::beats
