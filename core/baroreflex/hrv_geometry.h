#pragma once

#include "core/base/units.h"
#include "core/signal/series.h"

#include <optional>

namespace sphygma::baroreflex {

/// The geometric measures of heart rate variability, from a histogram of the NN intervals with bins of 1/128 s.
struct HistogramGeometry {
    /// The number of intervals divided by that in the tallest bin.
    double triangularIndex = 0;
    /// The base width of the triangle that fits the histogram best by least squares.
    Milliseconds tinn = 0;
};

/// Returns nothing for fewer than 100 intervals.
std::optional<HistogramGeometry> measureHistogram(SeriesView intervalsMs);

} // namespace sphygma::baroreflex
