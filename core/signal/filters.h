#pragma once

#include "core/base/units.h"
#include "core/signal/series.h"

namespace sphygma {

/// A Butterworth filter of order 2, run forth and back so that nothing is delayed.
/// A cut-off that the rate cannot carry leaves the signal as it is.
Series lowPass(SeriesView signal, Hertz rate, Hertz cutoff);

// Centred windows of 2 * radius + 1 samples. Beyond its ends the signal is taken to stay level.
Series movingMean(SeriesView signal, std::size_t radius);
Series movingMedian(SeriesView signal, std::size_t radius);
Series movingMinimum(SeriesView signal, std::size_t radius);
Series movingMaximum(SeriesView signal, std::size_t radius);

/// The signal with every hump narrower than the window cut off. Slopes and steps pass unchanged.
Series opening(SeriesView signal, std::size_t radius);

/// Change per second, by central differences.
Series derivative(SeriesView signal, Hertz rate);

Series difference(SeriesView a, SeriesView b);
Series sum(SeriesView a, SeriesView b);

/// The samples within `radius` of `centre`, fewer at the ends.
SeriesView around(SeriesView signal, std::size_t centre, std::size_t radius);

} // namespace sphygma
