#include "core/baroreflex/variability.h"

#include "core/baroreflex/beat_spectra.h"
#include "core/signal/statistics.h"

#include <map>
#include <numbers>

namespace sphygma::baroreflex {
namespace {

void addFiveMinuteStatistics(const Tachogram& beats, HeartRateVariability& hrv)
{
    constexpr Seconds block = 300;
    constexpr std::size_t minBlocks = 6;
    std::map<std::size_t, Series> blocks;
    for (std::size_t i = 0; i < beats.size(); ++i)
        if (beats.isNormal(i)) blocks[static_cast<std::size_t>(beats.times[i] / block)].push_back(beats.intervalsMs[i]);
    Series means;
    Series deviations;
    for (const auto& [number, intervals] : blocks) {
        if (mean(intervals) * toDouble(intervals.size()) / 1000 < block / 2) continue;
        means.push_back(mean(intervals));
        deviations.push_back(standardDeviation(intervals));
    }
    if (means.size() < minBlocks) return;
    hrv.sdann = standardDeviation(means);
    hrv.sdnnIndex = mean(deviations);
}

void addHrvBandPowers(const Tachogram& beats, HeartRateVariability& hrv)
{
    constexpr Hertz maxFrequencyHz = 0.5;
    const auto densityOver = [&beats](Seconds segment) {
        const WelchEstimator welch = computeBeatSpectra(beats, beats.intervalsMs, beats.intervalsMs, segment);
        return welch.segmentCount() > 0 ? std::optional(welch.density()) : std::nullopt;
    };
    if (const auto density = densityOver(256)) hrv.veryLow = bandPower(*density, veryLowBand);
    auto density = densityOver(120);
    if (density) hrv.low = bandPower(*density, lowBand);
    if (!density) density = densityOver(60);
    if (!density) return;
    hrv.high = bandPower(*density, highBand);
    hrv.density = std::move(*density);
    hrv.density.values.resize(nearestIndex(maxFrequencyHz / hrv.density.step) + 1);
}

} // namespace

std::optional<double> HeartRateVariability::lfHfRatio() const
{
    constexpr SquareMs minPower = 0.05;
    return low && high && *high > minPower ? std::optional(*low / *high) : std::nullopt;
}

std::optional<HeartRateVariability> computeHrv(const Tachogram& beats)
{
    constexpr std::size_t minPairs = 30;
    Series differences;
    Series sums;
    for (std::size_t i = 1; i < beats.size(); ++i) {
        if (!beats.isNormal(i - 1) || !beats.isNormal(i)) continue;
        differences.push_back(beats.intervalsMs[i] - beats.intervalsMs[i - 1]);
        sums.push_back(beats.intervalsMs[i] + beats.intervalsMs[i - 1]);
    }
    if (differences.size() < minPairs) return std::nullopt;

    const Series intervals = withoutMissing(beats.maskExcluded(beats.intervalsMs));
    HeartRateVariability hrv;
    hrv.meanInterval = mean(intervals);
    hrv.sdnn = standardDeviation(intervals);
    hrv.rmssd = std::sqrt(mean(toSeries(differences, [](Milliseconds change) { return change * change; })));
    hrv.pnn50Percent = 100 * mean(toSeries(differences, [](Milliseconds change) { return std::abs(change) > 50; }));
    hrv.sd1 = standardDeviation(differences) / std::numbers::sqrt2;
    hrv.sd2 = standardDeviation(sums) / std::numbers::sqrt2;
    addFiveMinuteStatistics(beats, hrv);
    addHrvBandPowers(beats, hrv);
    return hrv;
}

} // namespace sphygma::baroreflex
