#include "core/beats/t_waves.h"

#include "core/beats/beat_template.h"
#include "core/signal/curve.h"
#include "core/signal/filters.h"
#include "core/signal/statistics.h"

#include <algorithm>

namespace sphygma::beats {

namespace {

constexpr std::size_t maxTWavePoints = 56;
using TWavePoints = std::array<double, maxTWavePoints>;

/// Applies a three-point moving average to the first `count` values, repeating the end values beyond the ends.
TWavePoints smoothThreePoints(const TWavePoints& values, std::size_t count)
{
    constexpr double third = 1.0 / 3;
    TWavePoints means{};
    for (std::size_t i = 1; i + 1 < maxTWavePoints; ++i)
        means[i] = (values[i - 1] + values[i] + values[i + 1]) * third;
    means[0] = (values[0] + values[0] + values[1]) * third;
    means[count - 1] = (values[count - 2] + values[count - 1] + values[count - 1]) * third;
    return means;
}

} // namespace

std::optional<TWave> delineateTWave(const Channel& ecg, Seconds r, Seconds interval)
{
    constexpr Seconds stepSeconds = 0.01;
    constexpr Seconds searchStartSeconds = 0.09;
    constexpr Seconds searchEndSeconds = 0.65;
    constexpr Fraction minHeightRatioToQrs = 0.04;
    constexpr Fraction searchEndRrFraction = 0.72;
    constexpr int minSearchSteps = 12;
    constexpr Seconds beforePeakSeconds = 0.1;
    // The search must end before the next P wave.
    const Seconds length =
        std::min({searchEndRrFraction * interval, searchEndSeconds, ecg.duration() - r}) - searchStartSeconds;
    if (length < minSearchSteps * stepSeconds) return std::nullopt;
    const std::size_t count = nearestIndex(length / stepSeconds);
    std::array<float, maxTWavePoints> means{};
    sampleMeans(ecg, r + searchStartSeconds - stepSeconds / 2, stepSeconds, std::span(means).first(count));
    std::array<float, 10> qrs{};
    sampleMeans(ecg, r - beforePeakSeconds, 2 * stepSeconds, qrs);

    // The baseline is the line from the level before the QRS complex to the end of the search window, which removes
    // baseline wander. The T peak is the largest deviation from it.
    TWavePoints points{};
    std::ranges::copy(means, points.begin());
    const TWavePoints line = smoothThreePoints(smoothThreePoints(points, count), count);
    const auto wave = std::span(points).first(count);
    constexpr int stepsFromBaselineStart = 18;
    const double rise = (line[count - 1] - qrs.front()) / toDouble(count + stepsFromBaselineStart - 1);
    double steps = stepsFromBaselineStart;
    for (std::size_t i = 0; i < wave.size(); ++i, ++steps)
        wave[i] = std::abs(line[i] - (qrs.front() + steps * rise));
    std::optional<std::size_t> peak;
    for (std::size_t i = 3; i + 3 < wave.size(); ++i)
        if (wave[i] >= std::max(wave[i - 1], wave[i + 1]) && (!peak || wave[i] > wave[*peak])) peak = i;
    const auto [lowest, highest] = std::ranges::minmax(qrs);
    if (!peak || wave[*peak] <= minHeightRatioToQrs * (highest - lowest)) return std::nullopt;

    const Series slope = derivative(SeriesView(wave).subspan(*peak), 1);
    const std::size_t flank = indexOfMinimum(slope);
    if (slope[flank] >= 0) return std::nullopt;
    const double end = std::min(toDouble(*peak + flank) - wave[*peak + flank] / slope[flank], toDouble(wave.size()));
    return TWave{r + searchStartSeconds + stepSeconds * refinePeak(wave, *peak),
                 r + searchStartSeconds + stepSeconds * end};
}

} // namespace sphygma::beats
