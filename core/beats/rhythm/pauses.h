#pragma once

#include "core/beats/detection.h"
#include "core/beats/rhythm/rhythm.h"

namespace sphygma::beats {

// Tells a pause of the heart from a loss of the signal.

/// Examines each period of `minPauseSeconds` or more without an R peak. A pause is cleared of the artefacts that would
/// hide it, and any other such period is marked as unreadable. Returns the pause that lasts until the end of the
/// recording, if there is one. `removed` has the R peaks that the user has removed, which then count as no beats.
std::optional<Episode> separatePausesFromSignalLoss(const BeatDetection& detection, SeriesView peaks,
                                                    SeriesView removed, ArtifactSegments& artifacts);

} // namespace sphygma::beats
