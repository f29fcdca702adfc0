#pragma once

#include "core/beats/r_peaks.h"

namespace sphygma::beats {

/// Removes what the QRS detector finds when it has had no beat for some seconds: P waves and noise.
void removePeaksInAsystole(const Channel& ecg, std::vector<RPeak>& peaks);

} // namespace sphygma::beats
