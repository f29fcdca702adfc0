#pragma once

#include "core/beats/detection.h"
#include "core/beats/rhythm/rhythm.h"

namespace sphygma::beats {

/// What one signal shows in a period in which no R peak was detected.
enum class CardiacActivity : std::uint8_t {
    /// The signal is alive, and has no beats.
    Silent,
    /// The signal goes on beating.
    Beating,
    /// The signal is too noisy or too weak to tell.
    Obscured,
    /// The signal is missing, constant, or much smoother than a connected sensor gives.
    Disconnected,
};

/// Compares an ECG lead between two R peaks with the same lead at `nearbyPeaks`. P waves count as no beats.
CardiacActivity examineEcgLead(const Channel& lead, Episode gap, SeriesView nearbyPeaks);

/// Compares the pulse wave between two R peaks with the pulses before them. The detection must have a pulse channel.
CardiacActivity examinePulseWave(const BeatDetection& detection, Episode gap);

} // namespace sphygma::beats
