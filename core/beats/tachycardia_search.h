#pragma once

#include "core/beats/r_peaks.h"

namespace sphygma::beats {

/// Adds the beats that the QRS detector has missed in a short, fast ventricular tachycardia. Its wide complexes follow
/// each other so closely that they pass for T waves, so the ECG around a run of wide beats is searched for their shape.
void addMissedTachycardiaBeats(const Channel& ecg, std::vector<RPeak>& peaks);

} // namespace sphygma::beats
