#include "core/beats/t_waves.h"

#include "core/beats/outline.h"
#include "core/signal/curve.h"
#include "core/signal/filters.h"
#include "core/signal/statistics.h"

#include <algorithm>

namespace sphygma::beats {

namespace {

constexpr std::size_t mostPoints = 56;
using Points = std::array<double, mostPoints>;

/// Of the first `count`, which are taken to stay level beyond their ends.
Points meansOfThree(const Points& values, std::size_t count)
{
    constexpr double third = 1.0 / 3;
    Points means{};
    for (std::size_t i = 1; i + 1 < mostPoints; ++i)
        means[i] = (values[i - 1] + values[i] + values[i + 1]) * third;
    means[0] = (values[0] + values[0] + values[1]) * third;
    means[count - 1] = (values[count - 2] + values[count - 1] + values[count - 1]) * third;
    return means;
}

} // namespace

std::optional<TWave> tWaveAfter(const Channel& ecg, Seconds r, Seconds interval)
{
    constexpr Seconds step = 0.01;
    constexpr Seconds afterQrs = 0.09;
    constexpr Seconds latestEnd = 0.65;
    constexpr Fraction leastOfQrs = 0.04;
    // The next P wave must stay out.
    const Seconds length = std::min({0.72 * interval, latestEnd, ecg.duration() - r}) - afterQrs;
    if (length < 12 * step) return std::nullopt;
    const std::size_t count = nearestIndex(length / step);
    std::array<float, mostPoints> means{};
    sampleMeans(ecg, r + afterQrs - step / 2, step, std::span(means).first(count));
    std::array<float, 10> qrs{};
    sampleMeans(ecg, r - 0.1, 2 * step, qrs);

    // The wave is what stands furthest off the line between its two ends, which takes the baseline's drift out.
    Points points{};
    std::ranges::copy(means, points.begin());
    const Points line = meansOfThree(meansOfThree(points, count), count);
    const auto wave = std::span(points).first(count);
    const double rise = (line[count - 1] - qrs.front()) / real(count + 17);
    double steps = 18;
    for (std::size_t i = 0; i < wave.size(); ++i, ++steps)
        wave[i] = std::abs(line[i] - (qrs.front() + steps * rise));
    std::optional<std::size_t> peak;
    for (std::size_t i = 3; i + 3 < wave.size(); ++i)
        if (wave[i] >= std::max(wave[i - 1], wave[i + 1]) && (!peak || wave[i] > wave[*peak])) peak = i;
    const auto [lowest, highest] = std::ranges::minmax(qrs);
    if (!peak || wave[*peak] <= leastOfQrs * (highest - lowest)) return std::nullopt;

    const Series slope = derivative(SeriesView(wave).subspan(*peak), 1);
    const std::size_t flank = indexOfMinimum(slope);
    if (slope[flank] >= 0) return std::nullopt;
    const double end = std::min(real(*peak + flank) - wave[*peak + flank] / slope[flank], real(wave.size()));
    return TWave{r + afterQrs + step * refinePeak(wave, *peak), r + afterQrs + step * end};
}

} // namespace sphygma::beats
