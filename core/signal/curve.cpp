#include "core/signal/curve.h"

#include <algorithm>

namespace sphygma {

double Curve::at(double position) const
{
    const double index = std::clamp((position - start) / step, 0.0, toDouble(values.size() - 1));
    const auto left = static_cast<std::size_t>(index);
    return left + 1 < values.size() ? std::lerp(values[left], values[left + 1], index - toDouble(left)) : values[left];
}

double interpolate(SeriesView x, SeriesView y, double position)
{
    const auto right = static_cast<std::size_t>(std::ranges::upper_bound(x, position) - x.begin());
    if (right == 0) return y.front();
    if (right == x.size()) return y.back();
    return std::lerp(y[right - 1], y[right], (position - x[right - 1]) / (x[right] - x[right - 1]));
}

Curve resample(SeriesView x, SeriesView y, double start, double step, std::size_t count)
{
    Curve curve{start, step, Series(count)};
    for (std::size_t i = 0; i < count; ++i)
        curve.values[i] = interpolate(x, y, curve.position(toDouble(i)));
    return curve;
}

double parabolicPeakOffset(double before, double at, double after)
{
    const double curvature = before - 2 * at + after;
    return curvature == 0 ? 0 : std::clamp(0.5 * (before - after) / curvature, -0.5, 0.5);
}

double refinePeak(SeriesView values, std::size_t peak)
{
    if (peak == 0 || peak + 1 >= values.size()) return toDouble(peak);
    if (values[peak - 1] + values[peak + 1] >= 2 * values[peak]) return toDouble(peak);
    return toDouble(peak) + parabolicPeakOffset(values[peak - 1], values[peak], values[peak + 1]);
}

double interpolateCrossing(SeriesView values, std::size_t from, std::size_t to, double level)
{
    const double change = values[to] - values[from];
    return change == 0 ? toDouble(from) : std::lerp(toDouble(from), toDouble(to), (level - values[from]) / change);
}

} // namespace sphygma
