#include "core/beats/rhythm/rhythm.h"

#include "core/beats/beat_range.h"
#include "core/beats/rhythm/fibrillation.h"

#include <algorithm>

namespace sphygma::beats {
namespace {

/// Finds the periods in which every `cycle`th beat is of class `kind`, with normal beats between them.
std::vector<Episode> findRepeatingEctopy(std::span<const Beat> beats, BeatKind kind, std::size_t cycle)
{
    constexpr std::size_t minEctopicBeats = 3;
    const auto repeatsAfter = [=](std::size_t i) {
        return i + cycle < beats.size() && beats[i + cycle].kind == kind && beats[i + cycle].interval &&
               std::ranges::all_of(
                   beats.subspan(i + 1, cycle - 1),
                   [](const Beat& beat) { return beat.kind == BeatKind::Normal && beat.interval; });
    };
    std::vector<Episode> episodes;
    for (std::size_t i = 0; i < beats.size(); ++i) {
        if (beats[i].kind != kind) continue;
        const std::size_t first = i;
        while (repeatsAfter(i))
            i += cycle;
        if ((i - first) / cycle + 1 >= minEctopicBeats) episodes.push_back({beats[first].r, beats[i].r});
    }
    return episodes;
}

Ectopy summariseEctopy(std::span<const Beat> beats, BeatKind kind)
{
    Ectopy ectopy{0, {}, {}, findRepeatingEctopy(beats, kind, 2), findRepeatingEctopy(beats, kind, 3)};
    for (std::size_t i = 0; i < beats.size(); ++i) {
        if (beats[i].kind != kind) continue;
        const std::size_t first = i;
        while (i + 1 < beats.size() && beats[i + 1].kind == kind &&
               beats[i + 1].interval.value_or(minPauseSeconds) < minPauseSeconds)
            ++i;
        const std::size_t length = i - first + 1;
        ectopy.count += length;
        if (length == 2) ectopy.couplets.push_back({beats[first].r, beats[i].r});
        if (length > 2) ectopy.runs.push_back({{beats[first].r, beats[i].r}, length});
    }
    return ectopy;
}

/// A false or a missed beat would set a record, so periods with an unclassified beat are skipped.
void addRateExtremes(std::span<const Beat> beats, Rhythm& rhythm)
{
    constexpr Seconds averagedSeconds = 10;
    for (std::size_t first = 0, last = 1; last < beats.size(); ++last) {
        if (!beats[last].interval || beats[last].kind == BeatKind::LowConfidence ||
            beats[last - 1].kind == BeatKind::LowConfidence)
            first = last;
        if (beats[last].r - beats[first].r < averagedSeconds) continue;
        while (beats[last].r - beats[first + 1].r >= averagedSeconds)
            ++first;
        const Episode time{beats[first].r, beats[last].r};
        const HeartRateAt here{time, 60 * toDouble(last - first) / time.duration()};
        if (!rhythm.slowest || here.rate < rhythm.slowest->rate) rhythm.slowest = here;
        if (!rhythm.fastest || here.rate > rhythm.fastest->rate) rhythm.fastest = here;
    }
}

/// Computes all that does not depend on the classes S and V.
Rhythm summariseTiming(std::span<const Beat> beats, std::vector<Episode> fibrillation)
{
    Rhythm rhythm;
    rhythm.beatCount = beats.size();
    rhythm.fibrillation = std::move(fibrillation);
    std::size_t intervalCount = 0;
    Seconds fibrillating = 0;
    auto episode = rhythm.fibrillation.begin();
    for (const Beat& beat : beats) {
        rhythm.unclassifiedCount += beat.kind == BeatKind::LowConfidence ? 1 : 0;
        if (!beat.interval) continue;
        ++intervalCount;
        rhythm.analysedDuration += *beat.interval;
        if (*beat.interval >= minPauseSeconds) rhythm.pauses.push_back({beat.r - *beat.interval, beat.r});
        while (episode != rhythm.fibrillation.end() && episode->to < beat.r)
            ++episode;
        if (episode != rhythm.fibrillation.end() && episode->from < beat.r) fibrillating += *beat.interval;
    }
    rhythm.meanRate = 60 * toDouble(intervalCount) / rhythm.analysedDuration;
    if (canShowFibrillation(beats)) rhythm.fibrillationBurden = 100 * fibrillating / rhythm.analysedDuration;
    addRateExtremes(beats, rhythm);
    return rhythm;
}

/// An extreme rate is announced even if its onset was not recorded, and its beats are therefore classed as normal.
void addRateFindings(const Rhythm& rhythm, Warnings& findings)
{
    constexpr PerMinute minRate = 30;
    constexpr PerMinute maxRate = 170;
    if (rhythm.fastest && rhythm.fastest->rate > maxRate)
        findings.push_back(Message::tr("The heart rate reaches %1 bpm.").arg(rhythm.fastest->rate));
    if (rhythm.slowest && rhythm.slowest->rate < minRate && rhythm.longPauseCount() == 0)
        findings.push_back(Message::tr("The heart rate falls to %1 bpm.").arg(rhythm.slowest->rate));
    if (2 * rhythm.unclassifiedCount > rhythm.beatCount)
        findings.push_back(Message::tr("Most beats could not be classified, so an arrhythmia may have been missed."));
}

} // namespace

const EctopicRun& Ectopy::longestRun() const
{
    return *std::ranges::max_element(runs, {}, &EctopicRun::beats);
}

std::optional<EctopicRun> Ectopy::longestTachycardia() const
{
    std::optional<EctopicRun> longest;
    for (const EctopicRun& run : runs)
        if (run.isTachycardia() && (!longest || run.beats > longest->beats)) longest = run;
    return longest;
}

const Episode& Rhythm::longestPause() const
{
    return *std::ranges::max_element(pauses, {}, &Episode::duration);
}

std::size_t Rhythm::longPauseCount() const
{
    return static_cast<std::size_t>(
        std::ranges::count_if(pauses, [](const Episode& pause) { return pause.duration() >= longPauseSeconds; }));
}

Warnings listUrgentFindings(const Rhythm& rhythm)
{
    Warnings findings;
    if (const std::size_t count = rhythm.longPauseCount(); count > 0)
        findings.push_back((rhythm.isFromEcg()
                                ? Message::tr("Pauses of 3 s or more: %1. The longest lasts %2 s.")
                                : Message::tr("Intervals of 3 s or more: %1. The longest lasts %2 s. Without an ECG, a "
                                              "pause cannot be told from missed beats."))
                               .arg(count)
                               .arg(rhythm.longestPause().duration(), 1));
    if (const auto run = rhythm.ventricular.and_then(&Ectopy::longestTachycardia))
        findings.push_back(Message::tr("Ventricular tachycardia: the longest run has %1 beats at %2 bpm.")
                               .arg(run->beats)
                               .arg(run->rate()));
    if (!rhythm.fibrillation.empty())
        findings.push_back(
            (rhythm.isFromEcg()
                 ? Message::tr("Atrial fibrillation during %1 % of the analysed time.")
                 : Message::tr("The intervals suggest atrial fibrillation during %1 % of the analysed time."))
                .arg(rhythm.fibrillationBurden.value_or(0), 1));
    if (const auto run = rhythm.supraventricular.and_then(&Ectopy::longestTachycardia); run && run->isSustained())
        findings.push_back(Message::tr("Supraventricular tachycardia: the longest run has %1 beats at %2 bpm.")
                               .arg(run->beats)
                               .arg(run->rate()));
    addRateFindings(rhythm, findings);
    if (!findings.empty()) findings.push_back(Message::tr("A physician must confirm these automatic findings."));
    return findings;
}

Rhythm summariseRhythm(std::span<const Beat> beats, std::vector<Episode> fibrillation)
{
    Rhythm rhythm = summariseTiming(beats, std::move(fibrillation));
    rhythm.supraventricular = summariseEctopy(beats, BeatKind::Premature);
    rhythm.ventricular = summariseEctopy(beats, BeatKind::Aberrant);
    return rhythm;
}

Rhythm summariseIntervals(SeriesView times, SeriesView intervalsMs)
{
    std::vector<Beat> beats(times.size() + 1);
    for (std::size_t i = 0; i < times.size(); ++i) {
        beats[i].r = times[i];
        beats[i + 1].r = times[i];
        if (std::isnan(missingIfOutside(intervalsMs[i], 1, 1000 * maxUnconfirmedPauseSeconds))) continue;
        beats[i + 1].interval = intervalsMs[i] / 1000;
        beats[i + 1].r += intervalsMs[i] / 1000;
    }
    return summariseTiming(beats, findFibrillation(beats, {}));
}

} // namespace sphygma::beats
