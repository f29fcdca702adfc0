#pragma once

#include "core/baroreflex/tachogram.h"
#include "core/signal/spectrum.h"

// From beats to spectra.
namespace sphygma::baroreflex {

inline constexpr Band veryLowBand{0.003, 0.04};
inline constexpr Band lowBand{0.04, 0.15};
inline constexpr Band highBand{0.15, 0.4};

/// Of two columns of the beats, each laid on a cubic spline at 4 Hz. Up to 5 s of beats that are left out are bridged
/// by a line; a longer hole or a gap ends the stretch, and so does a stretch of which a fifth would be bridged.
Welch spectraOf(const Tachogram& beats, SeriesView input, SeriesView output, Seconds segment);

} // namespace sphygma::baroreflex
