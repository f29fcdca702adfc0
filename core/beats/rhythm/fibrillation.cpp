#include "core/beats/rhythm/fibrillation.h"

#include "core/beats/rhythm/irregularity.h"
#include "core/signal/statistics.h"

#include <algorithm>
#include <numeric>

namespace sphygma::beats {
namespace {

constexpr Seconds fastIntervalSeconds = 0.6;

/// Returns the interval that ends at each beat, or NaN next to a beat of the class `firstSkipped` or a later one.
Series listIntervalsWithout(std::span<const Beat> beats, BeatKind firstSkipped)
{
    Series intervals = listIntervals(beats);
    for (std::size_t i = 0; i < beats.size(); ++i)
        if (beats[i].kind >= firstSkipped) intervals[i] = intervals[std::min(i + 1, beats.size() - 1)] = missing;
    return intervals;
}

/// The more irregular the rhythm is, the clearer the P waves must be to rule fibrillation out. At a fast rate their
/// window also holds the end of the T wave, which makes it look clearer.
bool hasPWaves(float clarity, Fraction irregularity, Seconds meanInterval)
{
    constexpr double limitIfRegular = -0.6;
    constexpr double limitPerIrregularity = 5;
    constexpr double maxLimit = 0.2;
    constexpr double limitPerSecondFaster = 4;
    return clarity > std::min(limitIfRegular + limitPerIrregularity * irregularity, maxLimit) +
                         std::clamp(limitPerSecondFaster * (fastIntervalSeconds - meanInterval), 0.0, 1.0);
}

Seconds meanIntervalIn(std::span<const Beat> beats, BeatRange range)
{
    return (beats[range.end - 1].r - beats[range.first].r) / toDouble(std::max<std::size_t>(range.size(), 2) - 1);
}

/// Fibrillation looks regular for a while at a fast rate, or when it turns into flutter, so such gaps are closed. With
/// clear atrial waves the rate must be that of flutter, because a slower one is likely to be sinus tachycardia.
std::vector<BeatRange> joinFibrillation(std::span<const Beat> beats, std::span<const BeatEvidence> evidence,
                                        std::span<const BeatRange> runs)
{
    constexpr Seconds maxGapSeconds = 30;
    constexpr Seconds maxFastGapSeconds = 600;
    constexpr Seconds flutterIntervalSeconds = 0.48;
    constexpr double minPWaveClarity = 0.5;
    std::vector<BeatRange> joined;
    for (const BeatRange run : runs) {
        const BeatRange gap{joined.empty() ? 0 : joined.back().end - 1, run.first + 1};
        const bool hasWaves =
            !evidence.empty() && median(toSeries(evidence.subspan(gap.first, gap.size()),
                                                 std::mem_fn(&BeatEvidence::atrialClarity))) > minPWaveClarity;
        const bool isFast = meanIntervalIn(beats, gap) < (hasWaves ? flutterIntervalSeconds : fastIntervalSeconds);
        if (joined.empty() || beats[run.first].r - beats[gap.first].r > (isFast ? maxFastGapSeconds : maxGapSeconds))
            joined.push_back(run);
        joined.back().end = run.end;
    }
    return joined;
}

} // namespace

bool canShowFibrillation(std::span<const Beat> beats)
{
    constexpr std::size_t minIntervals = 20;
    constexpr Seconds minSeconds = 27;
    const Series intervals = withoutMissing(listIntervalsWithout(beats, BeatKind::LowConfidence));
    return intervals.size() >= minIntervals && std::reduce(intervals.begin(), intervals.end()) >= minSeconds;
}

std::vector<Episode> findFibrillation(std::span<const Beat> beats, std::span<const BeatEvidence> evidence)
{
    constexpr std::size_t rateRadiusBeats = 10;
    constexpr Fraction minSinusIrregularity = 0.035;
    constexpr Seconds minEpisodeSeconds = 30;
    if (!canShowFibrillation(beats)) return {};
    Series irregularity = computeIrregularity(listIntervalsWithout(beats, BeatKind::Aberrant));
    if (findIrregularRuns(irregularity).empty()) return {};
    // With frequent atrial ectopy, the sinus beats between the ectopic ones are still regular.
    const Series sinusIrregularity = computeIrregularity(listIntervalsWithout(beats, BeatKind::Premature));
    for (std::size_t i = 0; i < evidence.size(); ++i) {
        if (sinusIrregularity[i] < minSinusIrregularity) irregularity[i] = 0;
        const BeatRange near{saturatingSub(i, rateRadiusBeats), std::min(i + rateRadiusBeats + 1, beats.size())};
        if (hasPWaves(evidence[i].atrialClarity, irregularity[i], meanIntervalIn(beats, near))) irregularity[i] = 0;
    }
    std::vector<BeatRange> runs = findIrregularRuns(irregularity);
    // The first and the last beat of a recording of 30 s are less than 30 s apart.
    const Seconds minDuration = std::min(beats.back().r - beats.front().r, minEpisodeSeconds);
    std::erase_if(runs, [&](BeatRange run) { return beats[run.end - 1].r - beats[run.first].r < minDuration; });
    std::vector<Episode> episodes;
    for (const BeatRange run : joinFibrillation(beats, evidence, runs))
        episodes.push_back({beats[run.first].r, beats[run.end - 1].r});
    return episodes;
}

} // namespace sphygma::beats
