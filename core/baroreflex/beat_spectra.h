#pragma once

#include "core/baroreflex/tachogram.h"
#include "core/signal/spectrum.h"

#include <functional>

// Spectral analysis of beat-to-beat series, and the standard VLF, LF and HF bands of heart rate variability.
namespace sphygma::baroreflex {

inline constexpr FrequencyBand veryLowBand{0.003, 0.04};
inline constexpr FrequencyBand lowBand{0.04, 0.15};
inline constexpr FrequencyBand highBand{0.15, 0.4};

inline constexpr Hertz tachogramResamplingHz = 4;

/// Calls `visit` for each part of at least `minDuration` of two tachogram columns, each resampled at 4 Hz with a cubic
/// spline. Up to 5 s of excluded beats are interpolated linearly, while a longer exclusion or a gap splits the series.
/// A part is skipped if more than a fifth of its beats would be interpolated.
void forEachResampledPart(const Tachogram& beats, SeriesView input, SeriesView output, Seconds minDuration,
                          const std::function<void(SeriesView, SeriesView)>& visit);

/// Computes the Welch spectra of those parts.
WelchEstimator computeBeatSpectra(const Tachogram& beats, SeriesView input, SeriesView output, Seconds segment);

} // namespace sphygma::baroreflex
