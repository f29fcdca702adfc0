#pragma once

#include "core/signal/series.h"

namespace sphygma::cuff {

/// Places and lengths are in samples of the trace.
struct Upstrokes {
    /// The steepest rise of each pulse.
    std::vector<std::size_t> places;
    /// The usual distance between them.
    std::size_t period = 0;
};

/// Finds the likeliest succession of pulses on a ramp without steps. It finds one in noise too: whether they are
/// pulses is for the caller to judge.
Upstrokes findUpstrokes(SeriesView pressure);

/// The filters' windows and the longest period suit pulses from about 40 a minute. `timeScale` stretches them for a
/// slower pulse.
Upstrokes findUpstrokes(SeriesView pressure, double timeScale);

} // namespace sphygma::cuff
