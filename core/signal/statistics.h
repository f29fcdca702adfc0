#pragma once

#include "core/signal/series.h"

#include <optional>

namespace sphygma {

// These functions return `missing` for a series that is too short.
double mean(SeriesView values);
/// Returns the sample standard deviation, with the divisor N - 1.
double standardDeviation(SeriesView values);
/// Interpolates linearly between neighbouring order statistics.
double quantile(SeriesView values, double fraction);
double median(SeriesView values);

/// Returns the values that are not NaN.
Series withoutMissing(SeriesView values);

/// Returns Pearson's correlation coefficient, or 0 if either series is constant.
double correlation(SeriesView a, SeriesView b);

/// Returns the minimum and the maximum. There must be at least one value, and none may be missing.
std::pair<double, double> minAndMax(SeriesView values);

/// These return the index of the first largest or smallest value.
std::size_t indexOfMaximum(SeriesView values);
std::size_t indexOfMinimum(SeriesView values);

/// A straight line, y = intercept + slope * x.
struct Line {
    double intercept = 0;
    double slope = 0;

    double at(double x) const { return intercept + slope * x; }
};

/// Fits a line by ordinary least squares. Returns nothing unless `x` holds at least two different values.
std::optional<Line> fitLine(SeriesView x, SeriesView y);

} // namespace sphygma
