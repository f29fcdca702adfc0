#pragma once

#include "core/signal/series.h"

#include <optional>

namespace sphygma {

// Each of these gives `missing` for a series that is too short.
double mean(SeriesView values);
/// Divides by N - 1.
double standardDeviation(SeriesView values);
/// Interpolates between neighbours.
double quantile(SeriesView values, double fraction);
double median(SeriesView values);

/// Without the values that are missing.
Series known(SeriesView values);

/// Pearson's, or 0 if either series is constant.
double correlation(SeriesView a, SeriesView b);

/// The lowest and the highest. There must be a value, and none may be missing.
std::pair<double, double> extremesOf(SeriesView values);

/// The first place of the largest or smallest value.
std::size_t indexOfMaximum(SeriesView values);
std::size_t indexOfMinimum(SeriesView values);

struct Line {
    double intercept = 0;
    double slope = 0;

    double at(double x) const { return intercept + slope * x; }
};

/// By least squares. None unless `x` holds two different values.
std::optional<Line> fitLine(SeriesView x, SeriesView y);

} // namespace sphygma
