#pragma once

#include "core/signal/series.h"

namespace sphygma {

/// A function known at even steps: of time, or of a pressure.
struct Curve {
    double start = 0;
    double step = 1;
    Series values;

    double position(double index) const { return start + step * index; }
    double end() const { return position(real(backBy(values.size(), 1))); }
    /// Straight between steps, and level beyond the ends.
    double at(double position) const;
};

/// The line through the points (x ascending) at `position`, level beyond its ends.
double interpolate(SeriesView x, SeriesView y, double position);

/// That line at `count` even steps.
Curve resample(SeriesView x, SeriesView y, double start, double step, std::size_t count);

/// How far from the middle value the parabola through three has its tip, up to half a step.
double tipBetween(double before, double at, double after);

/// Where the parabola through a maximum and its two neighbours peaks, as an index between samples.
double refinePeak(SeriesView values, std::size_t peak);

/// The index between `from` and its neighbour `to` at which the values pass `level`.
double indexOfLevel(SeriesView values, std::size_t from, std::size_t to, double level);

} // namespace sphygma
