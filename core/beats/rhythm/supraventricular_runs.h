#pragma once

#include "core/beats/beat.h"
#include "core/beats/classes/beat_evidence.h"

namespace sphygma::beats {

/// Gives the class S to the normal-looking beats of each run that starts abruptly and is much faster than the rhythm
/// before it. The classifier sees only a few beats at a time, so it cannot recognise the middle of such a run.
/// A run of S beats that does not start abruptly gets the class N.
void markSupraventricularRuns(std::span<Beat> beats, std::span<const BeatEvidence> evidence);

} // namespace sphygma::beats
