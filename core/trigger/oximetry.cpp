#include "core/trigger/oximetry.h"

#include "core/signal/statistics.h"

#include <algorithm>

namespace sphygma::trigger {

namespace {

int dipsIn(SeriesView trace, double depth)
{
    constexpr std::size_t window = 120;
    constexpr std::size_t leastLength = 10;
    constexpr std::size_t longestHole = 10;
    int dips = 0;
    for (std::size_t i = 0; i < trace.size(); ++i) {
        const Series before = known(trace.subspan(backBy(i, window), std::min(i, window)));
        if (before.size() < window / 4) continue;
        // The bound stays as it was when the dip began. A fall that lasts becomes the new level.
        const double bound = mean(before) - depth + 1e-6;
        std::size_t length = 0;
        for (std::size_t k = 0; i + k < trace.size() && k <= (length > 0 ? length + longestHole : 0); ++k) {
            if (trace[i + k] > bound) break;
            if (trace[i + k] <= bound) length = k + 1;
        }
        if (length < leastLength) continue;
        ++dips;
        i += length;
    }
    return dips;
}

} // namespace

Grade Oximetry::grade() const
{
    constexpr std::array bounds{5.0, 15.0, 30.0};
    return static_cast<Grade>(std::ranges::upper_bound(bounds, std::round(10 * indexOf3()) / 10) - bounds.begin());
}

std::optional<Oximetry> oximetryOf(std::span<const float> trace)
{
    const Series all = seriesOf(trace, std::identity());
    const Series valid = known(all);
    if (valid.size() < 600) return std::nullopt;
    return Oximetry{
        real(valid.size()), dipsIn(all, 3),
        dipsIn(all, 4),     static_cast<Seconds>(std::ranges::count_if(valid, [](double value) { return value < 90; })),
        mean(valid),        std::ranges::min(valid)};
}

} // namespace sphygma::trigger
