#pragma once

#include "core/beats/beat_range.h"
#include "core/beats/beat_template.h"
#include "core/beats/r_peaks.h"

namespace sphygma::beats {

/// What the quality check knows about the detections in an ECG. Each member has one entry for each detection.
struct DetectedComplexes {
    std::span<const RPeak> peaks;
    std::span<const BeatTemplate> templates;
    /// The log ratio of each height to that of the previous or the second previous peak, whichever is smaller.
    SeriesView heightChanges;
    /// Whether the height hardly changes around the peak, or the peak stands far above the noise.
    const std::vector<bool>& isSteady;
};

/// Finds the runs of detections that are electrode motion with no heartbeat under it. Walking moves the electrodes in
/// a regular rhythm, and gives waves that resemble each other. But their height changes from one to the next, and they
/// do not match the steady beats elsewhere in the recording, if there are any.
std::vector<BeatRange> findElectrodeMotion(const DetectedComplexes& complexes);

} // namespace sphygma::beats
