#pragma once

#include "core/beats/classes/beat_evidence.h"
#include "core/beats/rhythm/rhythm.h"

namespace sphygma::beats {

/// Returns whether there are enough beats to recognise atrial fibrillation. A recording of 30 s has enough.
bool canShowFibrillation(std::span<const Beat> beats);

/// Finds the episodes of atrial fibrillation: the intervals between conducted beats are unpredictable, and there are no
/// P waves. `evidence` has an entry for each beat, or is empty if there is no ECG.
std::vector<Episode> findFibrillation(std::span<const Beat> beats, std::span<const BeatEvidence> evidence);

} // namespace sphygma::beats
