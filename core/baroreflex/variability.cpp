#include "core/baroreflex/variability.h"

#include "core/baroreflex/beat_spectra.h"
#include "core/baroreflex/hrv_geometry.h"
#include "core/baroreflex/hrv_nonlinear.h"
#include "core/signal/statistics.h"

#include <Eigen/SparseCholesky>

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

/// Returns the changes from each normal interval to the next one, if that is normal too.
Series listSuccessiveDifferences(const Tachogram& beats)
{
    Series differences;
    for (std::size_t i = 1; i < beats.size(); ++i)
        if (beats.isNormal(i - 1) && beats.isNormal(i))
            differences.push_back(beats.intervalsMs[i] - beats.intervalsMs[i - 1]);
    return differences;
}

double rootMeanSquare(SeriesView values)
{
    return std::sqrt(mean(toSeries(values, [](double value) { return value * value; })));
}

void addShortTermStatistics(const Tachogram& beats, HeartRateVariability& hrv)
{
    constexpr Seconds periodSeconds = 300;
    constexpr Seconds minUsableSeconds = 180;
    const std::size_t count = std::max<std::size_t>(1, nearestIndex(beats.duration() / periodSeconds));
    const Seconds length = beats.duration() / toDouble(count);
    Series deviations;
    Series changes;
    for (std::size_t number = 0; number < count; ++number) {
        const Seconds from = beats.start() + toDouble(number) * length;
        const Tachogram part = beats.slice({from, from + length});
        const Series differences = listSuccessiveDifferences(part);
        if (part.usableDuration() < minUsableSeconds || differences.empty()) continue;
        deviations.push_back(standardDeviation(withoutMissing(part.maskExcluded(part.intervalsMs))));
        changes.push_back(rootMeanSquare(differences));
    }
    if (deviations.empty()) return;
    hrv.shortTermSdnn = mean(deviations);
    hrv.shortTermRmssd = mean(changes);
}

/// Subtracts the smoothness priors trend from the normal intervals, and keeps their mean.
Tachogram removeTrend(Tachogram beats)
{
    // The usual parameter is for a series at 4 Hz. The same cut-off needs one that falls with the square of the rate.
    constexpr double lambdaAt4Hz = 500;
    const Series intervals = withoutMissing(beats.maskExcluded(beats.intervalsMs));
    const Milliseconds level = mean(intervals);
    const double lambda = lambdaAt4Hz * std::pow(1000 / level / 4, 2);
    const auto count = static_cast<int>(intervals.size());
    std::vector<Eigen::Triplet<double>> entries;
    for (int row = 0; row + 2 < count; ++row)
        entries.insert(entries.end(), {{row, row, lambda}, {row, row + 1, -2 * lambda}, {row, row + 2, lambda}});
    Eigen::SparseMatrix<double> secondDifference(count - 2, count);
    secondDifference.setFromTriplets(entries.begin(), entries.end());
    Eigen::SparseMatrix<double> system = secondDifference.transpose() * secondDifference;
    system.diagonal().array() += 1;
    const Eigen::SimplicialLDLT<Eigen::SparseMatrix<double>, Eigen::Lower, Eigen::NaturalOrdering<int>> solver(system);
    const Eigen::VectorXd trend = solver.solve(Eigen::Map<const Eigen::VectorXd>(intervals.data(), count));
    Eigen::Index next = 0;
    for (std::size_t i = 0; i < beats.size(); ++i)
        if (beats.isNormal(i)) beats.intervalsMs[i] += level - trend(next++);
    return beats;
}

} // namespace

std::optional<SquareMs> HeartRateVariability::totalPower() const
{
    return veryLow && low && high ? std::optional(*veryLow + *low + *high) : std::nullopt;
}

std::optional<Percent> HeartRateVariability::normalisedLow() const
{
    return lfHfRatio().transform([](double ratio) { return 100 * ratio / (1 + ratio); });
}

std::optional<Percent> HeartRateVariability::normalisedHigh() const
{
    return normalisedLow().transform([](Percent share) { return 100 - share; });
}

std::optional<double> HeartRateVariability::lfHfRatio() const
{
    constexpr SquareMs minPower = 0.05;
    return low && high && *high > minPower ? std::optional(*low / *high) : std::nullopt;
}

std::optional<HeartRateVariability> computeHrv(const Tachogram& beats)
{
    constexpr std::size_t minPairs = 30;
    const Series differences = listSuccessiveDifferences(beats);
    Series sums;
    for (std::size_t i = 1; i < beats.size(); ++i)
        if (beats.isNormal(i - 1) && beats.isNormal(i)) sums.push_back(beats.intervalsMs[i] + beats.intervalsMs[i - 1]);
    if (differences.size() < minPairs) return std::nullopt;

    const Series intervals = withoutMissing(beats.maskExcluded(beats.intervalsMs));
    HeartRateVariability hrv;
    hrv.meanInterval = mean(intervals);
    hrv.sdnn = standardDeviation(intervals);
    hrv.rmssd = rootMeanSquare(differences);
    hrv.pnn50Percent = 100 * mean(toSeries(differences, [](Milliseconds change) { return std::abs(change) > 50; }));
    hrv.sd1 = standardDeviation(differences) / std::numbers::sqrt2;
    hrv.sd2 = standardDeviation(sums) / std::numbers::sqrt2;
    addFiveMinuteStatistics(beats, hrv);
    addShortTermStatistics(beats, hrv);
    addHrvBandPowers(beats, hrv);
    if (const auto geometry = measureHistogram(intervals)) {
        hrv.triangularIndex = geometry->triangularIndex;
        hrv.tinn = geometry->tinn;
    }
    hrv.dfaAlpha1 = computeDfaExponent(intervals, 4, 16);
    hrv.dfaAlpha2 = computeDfaExponent(intervals, 17, 64);
    const Entropies entropies = computeEntropies(intervals);
    hrv.sampleEntropy = entropies.sample;
    hrv.approximateEntropy = entropies.approximate;
    hrv.decelerationCapacity = computeDecelerationCapacity(beats.maskExcluded(beats.intervalsMs));
    return hrv;
}

std::optional<HeartRateVariability> computeDetrendedHrv(const Tachogram& beats)
{
    constexpr std::size_t minIntervals = 3;
    if (beats.count(IntervalExclusion::None) < minIntervals) return std::nullopt;
    auto hrv = computeHrv(removeTrend(beats));
    if (hrv) addShortTermStatistics(beats, *hrv);
    return hrv;
}

} // namespace sphygma::baroreflex
