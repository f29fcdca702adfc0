#pragma once

#include "core/base/units.h"
#include "core/signal/series.h"

namespace sphygma {

/// Applies a zero-phase Butterworth low-pass filter: a second-order section, run forwards and then backwards.
/// A cut-off of 45 % of the sampling rate or more leaves the signal unchanged.
Series lowPass(SeriesView signal, Hertz rate, Hertz cutoff);

// The moving filters use centred windows of 2 * radius + 1 samples, and repeat the end values beyond the ends.
Series movingMean(SeriesView signal, std::size_t radius);
Series movingMedian(SeriesView signal, std::size_t radius);
Series movingMinimum(SeriesView signal, std::size_t radius);
Series movingMaximum(SeriesView signal, std::size_t radius);

/// Removes every peak narrower than the window, by an erosion and then a dilation. Slopes and steps pass unchanged.
Series morphologicalOpening(SeriesView signal, std::size_t radius);

/// Returns the change per second, by central differences.
Series derivative(SeriesView signal, Hertz rate);

Series difference(SeriesView a, SeriesView b);
Series sum(SeriesView a, SeriesView b);

/// Returns the samples within `radius` of `centre`. The window is shorter at the ends of the signal.
SeriesView centredWindow(SeriesView signal, std::size_t centre, std::size_t radius);

} // namespace sphygma
