#include "core/beats/t_waves.h"

#include "core/beats/outline.h"
#include "core/signal/curve.h"
#include "core/signal/filters.h"
#include "core/signal/statistics.h"

#include <algorithm>

namespace sphygma::beats {

std::optional<TWave> tWaveAfter(const Channel& ecg, Seconds r, Seconds interval)
{
    constexpr Seconds step = 0.01;
    constexpr Seconds afterQrs = 0.09;
    constexpr Seconds latestEnd = 0.65;
    constexpr Fraction leastOfQrs = 0.04;
    // The next P wave must stay out.
    const Seconds length = std::min({0.72 * interval, latestEnd, ecg.duration() - r}) - afterQrs;
    if (length < 12 * step) return std::nullopt;
    std::vector<float> means(nearestIndex(length / step));
    sampleMeans(ecg, r + afterQrs - step / 2, step, means);
    std::array<float, 10> qrs{};
    sampleMeans(ecg, r - 0.1, 2 * step, qrs);

    // The wave is what stands furthest off the line between its two ends, which takes the baseline's drift out.
    const Series line = movingMean(movingMean(Series(means.begin(), means.end()), 1), 1);
    Series wave(line.size());
    for (std::size_t i = 0; i < wave.size(); ++i)
        wave[i] = std::abs(line[i] - std::lerp(static_cast<double>(qrs.front()), line.back(),
                                               (real(i) + 18) / real(line.size() + 17)));
    std::optional<std::size_t> peak;
    for (std::size_t i = 3; i + 3 < wave.size(); ++i)
        if (wave[i] >= wave[i - 1] && wave[i] >= wave[i + 1] && (!peak || wave[i] > wave[*peak])) peak = i;
    const auto [lowest, highest] = std::ranges::minmax(qrs);
    if (!peak || wave[*peak] <= leastOfQrs * (highest - lowest)) return std::nullopt;

    const Series slope = derivative(SeriesView(wave).subspan(*peak), 1);
    const std::size_t flank = indexOfMinimum(slope);
    if (slope[flank] >= 0) return std::nullopt;
    const double end = std::min(real(*peak + flank) - wave[*peak + flank] / slope[flank], real(wave.size()));
    return TWave{r + afterQrs + step * refinePeak(wave, *peak), r + afterQrs + step * end};
}

} // namespace sphygma::beats
