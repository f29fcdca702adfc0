#pragma once

#include "core/base/units.h"
#include "core/signal/series.h"

#include <optional>

namespace sphygma::baroreflex {

// The nonlinear measures of heart rate variability. Each is empty if there are too few intervals for it.

/// Returns the scaling exponent of detrended fluctuation analysis (DFA) over boxes of these lengths in beats.
std::optional<double> computeDfaExponent(SeriesView intervalsMs, std::size_t shortestBox, std::size_t longestBox);

/// The entropies for templates of two intervals, with a tolerance of 0.2 standard deviations.
struct Entropies {
    std::optional<double> sample;
    std::optional<double> approximate;
};

/// A series of more than 5,000 intervals is divided into blocks whose results are averaged, so that the time is linear.
Entropies computeEntropies(SeriesView intervalsMs);

/// Returns the deceleration capacity by phase-rectified signal averaging. An excluded interval must be NaN.
std::optional<Milliseconds> computeDecelerationCapacity(SeriesView intervalsMs);

} // namespace sphygma::baroreflex
