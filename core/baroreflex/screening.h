#pragma once

#include "core/baroreflex/tachogram.h"

// Detects non-sinus rhythm from the RR intervals alone. QRS morphology misses most atrial ectopic beats, and a beat
// table has no waveforms.
namespace sphygma::baroreflex {

/// Excludes atrial fibrillation, premature beats and missed beats. Fibrillation is detected in `conductedMs`, which
/// holds the RR intervals with NaN on both sides of each known ventricular beat.
void screenRhythm(Tachogram& beats, SeriesView conductedMs);

/// Replaces outliers by NaN. An outlier differs from the local median by much more than the typical beat-to-beat
/// change, and by more than `minDeviation`.
void removeSpikes(Series& values, double minDeviation);

} // namespace sphygma::baroreflex
