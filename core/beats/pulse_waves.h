#pragma once

#include "core/signal/recording.h"

namespace sphygma::beats {

/// The fiducial points of one pulse in a PPG or an arterial pressure. All times are interpolated between samples.
struct PulseWave {
    /// The pulse foot: the maximum of the second derivative before the steepest upstroke.
    Seconds foot = 0;
    /// The same point of a polynomial fitted to the upstroke, which is more robust against noise.
    Seconds fittedFoot = 0;
    Seconds steepest = 0;
    Seconds peak = 0;
    /// The level of the preceding trough, and the amplitude from there to the peak, both in the signal's unit.
    double trough = 0;
    double height = 0;
};

enum class Polarity : std::uint8_t {
    Upright = 0,
    Inverted = 1,
    UpsideDown [[deprecated("Use Inverted.")]] = Inverted,
};

/// Detects the polarity from the skewness of the slope. A pulse rises faster than it falls, but a sensor that reports
/// the transmitted light shows it inverted.
Polarity detectPolarity(const Channel& pulse);

/// In a slow rhythm, a weaker upstroke after each pulse is either a dicrotic wave or a bigeminal beat. The pulse wave
/// alone cannot distinguish them, so the caller chooses.
enum class LateUpstrokes : std::uint8_t {
    AreDicroticWaves = 0,
    ArePulses = 1,
    AreHumps [[deprecated("Use AreDicroticWaves.")]] = AreDicroticWaves,
};

/// Detects the pulses without using the ECG. It does not check that the signal is a pulse wave.
std::vector<PulseWave> findPulseWaves(const Channel& pulse, Polarity polarity, LateUpstrokes late);

/// Returns the pulse with the strongest upstroke within `radiusSeconds` of `time`, for a pulse that the user has
/// clicked.
std::optional<PulseWave> findPulseWaveNear(const Channel& pulse, Polarity polarity, Seconds time,
                                           Seconds radiusSeconds);

} // namespace sphygma::beats
