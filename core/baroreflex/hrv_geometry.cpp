#include "core/baroreflex/hrv_geometry.h"

#include "core/signal/statistics.h"

#include <algorithm>
#include <cmath>

namespace sphygma::baroreflex {
namespace {

/// `side` runs from the tallest bin outwards. Returns the distance in bins at which the best straight flank reaches 0.
std::size_t fitTriangleFlank(SeriesView side)
{
    Series errors;
    for (std::size_t width = 1; width <= side.size(); ++width) {
        double& error = errors.emplace_back();
        for (std::size_t bin = 0; bin < side.size(); ++bin)
            error += std::pow(side[bin] - side.front() * std::max(0.0, 1 - toDouble(bin) / toDouble(width)), 2);
    }
    return indexOfMinimum(errors) + 1;
}

} // namespace

std::optional<HistogramGeometry> measureHistogram(SeriesView intervalsMs)
{
    constexpr std::size_t minIntervals = 100;
    constexpr Milliseconds binMs = 1000.0 / 128;
    constexpr Milliseconds maxIntervalMs = 4000;
    if (intervalsMs.size() < minIntervals) return std::nullopt;
    const auto binOf = [](Milliseconds interval) {
        return static_cast<std::size_t>(std::clamp(interval, 0.0, +maxIntervalMs) / binMs);
    };
    Series counts(binOf(std::ranges::max(intervalsMs)) + 1);
    for (const Milliseconds interval : intervalsMs)
        ++counts[binOf(interval)];
    const std::size_t peak = indexOfMaximum(counts);
    const std::size_t width =
        fitTriangleFlank(Series(counts.rend() - static_cast<std::ptrdiff_t>(peak) - 1, counts.rend())) +
        fitTriangleFlank(SeriesView(counts).subspan(peak));
    return HistogramGeometry{toDouble(intervalsMs.size()) / counts[peak], binMs * toDouble(width)};
}

} // namespace sphygma::baroreflex
