#pragma once

#include "core/baroreflex/tachogram.h"

// Excludes the intervals that are not from sinus rhythm. This is stricter than the beat classes, because a few wrong
// intervals distort the variability, and because a beat table has no waveforms to classify.
namespace sphygma::baroreflex {

/// Excludes the episodes of atrial fibrillation, irregular periods with frequent ectopy, premature beats and missed
/// beats. `conductedMs` holds the RR intervals with NaN on both sides of each known ventricular beat.
void screenRhythm(Tachogram& beats, SeriesView conductedMs, std::span<const beats::Episode> fibrillation);
/// Does the same, and finds the episodes of fibrillation from the intervals alone.
void screenRhythm(Tachogram& beats, SeriesView conductedMs);

/// Replaces outliers by NaN. An outlier differs from the local median by much more than the typical beat-to-beat
/// change, and by more than `minDeviation`.
void removeSpikes(Series& values, double minDeviation);

} // namespace sphygma::baroreflex
