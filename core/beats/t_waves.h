#pragma once

#include "core/signal/recording.h"

namespace sphygma::beats {

/// The fiducial points of a T wave.
struct TWave {
    /// The time of the peak, which may be positive or negative.
    Seconds peak = 0;
    /// The end of the wave by the tangent method: where the tangent to its final slope meets the baseline.
    Seconds end = 0;
};

/// Delineates the T wave of the beat at `r`, where `interval` is the time to the next beat. Returns nothing if the ECG
/// is flat there or does not return towards the baseline.
std::optional<TWave> delineateTWave(const Channel& ecg, Seconds r, Seconds interval);

} // namespace sphygma::beats
