#pragma once

#include "core/signal/series.h"

namespace sphygma {

/// A function of time or of pressure, sampled at uniform steps.
struct Curve {
    double start = 0;
    double step = 1;
    Series values;

    double position(double index) const { return start + step * index; }
    double end() const { return position(toDouble(saturatingSub(values.size(), 1))); }
    /// Interpolates linearly between samples, and holds the end values beyond the ends.
    double at(double position) const;
};

/// Interpolates linearly between the points (x ascending) at `position`, and holds the end values beyond the ends.
double interpolate(SeriesView x, SeriesView y, double position);

/// Resamples the points at `count` uniform steps by linear interpolation.
Curve resample(SeriesView x, SeriesView y, double start, double step, std::size_t count);

/// Returns the offset of the vertex of the parabola through three samples from the middle one, limited to half a
/// sample.
double parabolicPeakOffset(double before, double at, double after);

/// Returns the fractional index of a maximum, by parabolic interpolation through it and its two neighbours.
double refinePeak(SeriesView values, std::size_t peak);

/// Returns the fractional index between `from` and its neighbour `to` at which the values cross `level`.
double interpolateCrossing(SeriesView values, std::size_t from, std::size_t to, double level);

} // namespace sphygma
