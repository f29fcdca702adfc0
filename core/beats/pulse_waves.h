#pragma once

#include "core/signal/recording.h"

namespace sphygma::beats {

/// One pulse of a finger sensor or an arterial line. All times lie between samples.
struct PulseWave {
    /// The maximum of the second derivative before the steepest rise.
    Seconds foot = 0;
    /// The same of a polynomial that is fitted to the upstroke. It is steadier in noise.
    Seconds fittedFoot = 0;
    Seconds steepest = 0;
    Seconds peak = 0;
    /// In the signal's unit: the trough before it, and the rise from there.
    double trough = 0;
    double height = 0;
};

enum class Polarity : std::uint8_t { Upright, UpsideDown };

/// A pulse rises faster than it falls. A sensor that gives the light that passes shows that upside down.
Polarity polarityOf(const Channel& pulse);

/// In a slow rhythm, a weaker upstroke after each pulse is a second hump or a bigeminy. The pulse alone cannot tell.
enum class LateUpstrokes : std::uint8_t { AreHumps, ArePulses };

/// Without the ECG's help. It does not judge whether the signal is a pulse.
std::vector<PulseWave> findPulseWaves(const Channel& pulse, Polarity polarity, LateUpstrokes late);

/// The steepest upstroke within `reach` of `time`, for a pulse that someone has pointed at.
std::optional<PulseWave> pulseWaveNear(const Channel& pulse, Polarity polarity, Seconds time, Seconds reach);

} // namespace sphygma::beats
