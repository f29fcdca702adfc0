#include "core/beats/rhythm/supraventricular_runs.h"

#include "core/beats/beat_range.h"
#include "core/signal/statistics.h"

#include <algorithm>

namespace sphygma::beats {
namespace {

/// Beats that follow each other much faster than the beats before them.
struct FastRun {
    BeatRange beats;
    /// The mean interval within the run, the usual interval before it, and the interval that ends it.
    Seconds level = 0;
    Seconds before = 0;
    Seconds after = 0;
};

/// Returns the median of the last few intervals between two normal beats, or else the last interval.
Seconds findIntervalBefore(std::span<const Beat> beats, std::size_t first)
{
    constexpr std::size_t searchedBeats = 12;
    constexpr std::size_t wantedIntervals = 5;
    Series intervals;
    for (std::size_t i = first - 1; i > saturatingSub(first, searchedBeats) && intervals.size() < wantedIntervals; --i)
        if (beats[i].kind == BeatKind::Normal && beats[i - 1].kind == BeatKind::Normal && beats[i].interval)
            intervals.push_back(*beats[i].interval);
    return intervals.empty() ? beats[first - 1].interval.value_or(missing) : median(intervals);
}

FastRun followFastRun(std::span<const Beat> beats, std::size_t first, Seconds before)
{
    constexpr Fraction maxRatioToBefore = 0.8;
    constexpr Fraction maxRatioToLevel = 1.3;
    FastRun run{{first, first + 1}, *beats[first].interval, before, missing};
    for (std::size_t& end = run.beats.end; end < beats.size(); ++end) {
        run.after = beats[end].interval.value_or(missing);
        if (!(run.after < std::min(maxRatioToBefore * before, maxRatioToLevel * run.level))) break;
        run.level += (run.after - run.level) / toDouble(run.beats.size() + 1);
    }
    return run;
}

/// A compensatory pause makes the sinus tachycardia after it look like a run. Over more beats, the pauses and the early
/// beats before them cancel out.
bool isFasterThanEarlierRhythm(const FastRun& run, std::span<const Beat> beats)
{
    constexpr std::size_t comparedBeats = 20;
    constexpr Fraction maxRatio = 0.8;
    Series intervals;
    for (std::size_t i = saturatingSub(run.beats.first, comparedBeats); i < run.beats.first; ++i)
        if (beats[i].interval && (beats[i].kind != BeatKind::Premature || beats[i + 1].kind != BeatKind::Premature))
            intervals.push_back(*beats[i].interval);
    return run.level < maxRatio * mean(intervals);
}

bool isEctopicRun(const FastRun& run, std::span<const Beat> beats, std::span<const BeatEvidence> evidence)
{
    constexpr Seconds tachycardiaSeconds = 0.5;
    constexpr Seconds tachycardiaAfterEctopicSeconds = 0.55;
    constexpr std::size_t maxShortRunBeats = 60;
    constexpr Fraction maxSlowRunRatio = 0.7;
    constexpr Fraction minEndRatio = 1.3;
    const bool startsEctopic = beats[run.beats.first].kind == BeatKind::Premature;
    if (run.beats.size() > maxShortRunBeats && !isFasterThanEarlierRhythm(run, beats)) return false;
    if (run.level < (startsEctopic ? tachycardiaAfterEctopicSeconds : tachycardiaSeconds)) return true;
    if (run.beats.size() > maxShortRunBeats || run.level > maxSlowRunRatio * run.before ||
        !(run.after > minEndRatio * run.level))
        return false;
    // Sinus beats between two blocked ones look like a run too. Their P waves are normal, and the intervals at both
    // ends are up to twice as long.
    constexpr double maxBlockRatio = 2.2;
    constexpr double minPWaveChange = 0.3;
    const double pWave =
        mean(toSeries(evidence.subspan(run.beats.first, run.beats.size()), std::mem_fn(&BeatEvidence::ectopicPWave)));
    const double usualPWave = (evidence[run.beats.first - 1].ectopicPWave +
                               evidence[std::min(run.beats.end, evidence.size() - 1)].ectopicPWave) /
                              2;
    return std::max(run.before, run.after) > maxBlockRatio * run.level || pWave - usualPWave > minPWaveChange;
}

/// An ectopic run begins with an early beat. Without one, it is the sinus node that has sped up, as in a Valsalva
/// manoeuvre.
void unmarkGradualRuns(std::span<Beat> beats)
{
    constexpr std::size_t minRunBeats = 3;
    constexpr Fraction maxOnsetRatio = 0.92;
    for (const BeatRange run :
         findRuns(beats.size(), [beats](std::size_t i) { return beats[i].kind == BeatKind::Premature; })) {
        if (run.size() < minRunBeats || run.first < 2) continue;
        // The classifier may have missed the first beat of the run.
        const Seconds before =
            std::max(beats[run.first - 1].interval.value_or(0), beats[run.first - 2].interval.value_or(0));
        if (beats[run.first - 1].kind == BeatKind::Normal && before > 0 &&
            beats[run.first].interval > maxOnsetRatio * before)
            for (Beat& beat : beats.subspan(run.first, run.size()))
                beat.kind = BeatKind::Normal;
    }
}

} // namespace

void markSupraventricularRuns(std::span<Beat> beats, std::span<const BeatEvidence> evidence)
{
    constexpr Fraction maxOnsetRatio = 0.72;
    constexpr Fraction maxEctopicOnsetRatio = 0.8;
    for (std::size_t i = 2; i < beats.size(); ++i) {
        const Fraction maxRatio = beats[i].kind == BeatKind::Premature ? maxEctopicOnsetRatio : maxOnsetRatio;
        // This passes over most beats without a median.
        if (!beats[i].interval || beats[i].kind > BeatKind::Premature) continue;
        if (beats[i].kind == BeatKind::Normal && beats[i - 1].kind == BeatKind::Normal &&
            beats[i].interval > maxEctopicOnsetRatio * beats[i - 1].interval.value_or(0))
            continue;
        const Seconds before = findIntervalBefore(beats, i);
        if (!(*beats[i].interval < maxRatio * before)) continue;
        const FastRun run = followFastRun(beats, i, before);
        if (run.beats.size() < 2 || !isEctopicRun(run, beats, evidence)) continue;
        for (Beat& beat : beats.subspan(i, run.beats.size()))
            if (beat.kind == BeatKind::Normal) beat.kind = BeatKind::Premature;
        i = run.beats.end - 1;
    }
    unmarkGradualRuns(beats);
}

} // namespace sphygma::beats
