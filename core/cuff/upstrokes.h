#pragma once

#include "core/signal/series.h"

namespace sphygma::cuff {

/// The upstrokes of the pulses on a ramp. Positions and lengths are in samples of the pressure trace.
struct Upstrokes {
    /// The position of each pulse's steepest rise.
    std::vector<std::size_t> places;
    /// The typical interval between upstrokes.
    std::size_t period = 0;
};

/// Finds the most likely sequence of pulses on a ramp without steps, using autocorrelation for the period and dynamic
/// programming for the sequence. It also finds a sequence in noise, so the caller must check that the pulses are real.
Upstrokes findUpstrokes(SeriesView pressure);

/// The filter windows and the longest period suit pulse rates from about 40 bpm. `timeScale` lengthens them for a
/// slower pulse.
Upstrokes findUpstrokes(SeriesView pressure, double timeScale);

} // namespace sphygma::cuff
