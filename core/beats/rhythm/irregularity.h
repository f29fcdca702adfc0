#pragma once

#include "core/base/units.h"
#include "core/beats/beat_range.h"
#include "core/signal/series.h"

namespace sphygma::beats {

// Statistics of a beat-to-beat series in a sliding window. Unknown values are NaN, and so is a result from too few.

/// Returns the median absolute change from one value to the next, within `radius` beats of each beat.
Series computeUsualChanges(SeriesView values, std::size_t radius);

/// Returns how unpredictable the 65 RR intervals around each beat are, relative to their median. Respiratory arrhythmia
/// is sinusoidal and ectopic beats come in patterns, but atrial fibrillation is unpredictable.
Series computeIrregularity(SeriesView intervals);

/// Finds the irregular runs of beats. A run that is mildly irregular throughout counts as a whole if parts of it are
/// clearly irregular.
std::vector<BeatRange> findIrregularRuns(SeriesView irregularity);

} // namespace sphygma::beats
