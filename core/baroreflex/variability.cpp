#include "core/baroreflex/variability.h"

#include "core/baroreflex/even_series.h"
#include "core/signal/statistics.h"

#include <map>
#include <numbers>

namespace sphygma::baroreflex {
namespace {

void addFiveMinuteFigures(const Tachogram& beats, Variability& hrv)
{
    constexpr Seconds block = 300;
    constexpr std::size_t leastBlocks = 6;
    std::map<std::size_t, Series> blocks;
    for (std::size_t i = 0; i < beats.size(); ++i)
        if (beats.isNormal(i)) blocks[static_cast<std::size_t>(beats.times[i] / block)].push_back(beats.intervalsMs[i]);
    Series means;
    Series deviations;
    for (const auto& [number, intervals] : blocks) {
        if (mean(intervals) * real(intervals.size()) / 1000 < block / 2) continue;
        means.push_back(mean(intervals));
        deviations.push_back(standardDeviation(intervals));
    }
    if (means.size() < leastBlocks) return;
    hrv.sdann = standardDeviation(means);
    hrv.sdnnIndex = mean(deviations);
}

void addPowers(const Tachogram& beats, Variability& hrv)
{
    constexpr Hertz highestKept = 0.5;
    const auto densityOver = [&beats](Seconds segment) {
        const Welch welch = spectraOf(beats, beats.intervalsMs, beats.intervalsMs, segment);
        return welch.segments() > 0 ? std::optional(welch.density()) : std::nullopt;
    };
    if (const auto density = densityOver(256)) hrv.veryLow = powerIn(*density, veryLowBand);
    auto density = densityOver(120);
    if (density) hrv.low = powerIn(*density, lowBand);
    if (!density) density = densityOver(60);
    if (!density) return;
    hrv.high = powerIn(*density, highBand);
    hrv.density = std::move(*density);
    hrv.density.values.resize(nearestIndex(highestKept / hrv.density.step) + 1);
}

} // namespace

std::optional<double> Variability::lowOverHigh() const
{
    constexpr SquareMs leastPower = 0.05;
    return low && high && *high > leastPower ? std::optional(*low / *high) : std::nullopt;
}

std::optional<Variability> variabilityOf(const Tachogram& beats)
{
    constexpr std::size_t leastPairs = 30;
    Series differences;
    Series sums;
    for (std::size_t i = 1; i < beats.size(); ++i) {
        if (!beats.isNormal(i - 1) || !beats.isNormal(i)) continue;
        differences.push_back(beats.intervalsMs[i] - beats.intervalsMs[i - 1]);
        sums.push_back(beats.intervalsMs[i] + beats.intervalsMs[i - 1]);
    }
    if (differences.size() < leastPairs) return std::nullopt;

    const Series intervals = known(beats.normal(beats.intervalsMs));
    Variability hrv;
    hrv.meanInterval = mean(intervals);
    hrv.sdnn = standardDeviation(intervals);
    hrv.rmssd = std::sqrt(mean(seriesOf(differences, [](Milliseconds change) { return change * change; })));
    hrv.pnn50Percent = 100 * mean(seriesOf(differences, [](Milliseconds change) { return std::abs(change) > 50; }));
    hrv.sd1 = standardDeviation(differences) / std::numbers::sqrt2;
    hrv.sd2 = standardDeviation(sums) / std::numbers::sqrt2;
    addFiveMinuteFigures(beats, hrv);
    addPowers(beats, hrv);
    return hrv;
}

} // namespace sphygma::baroreflex
