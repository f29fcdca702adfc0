#include "core/beats/analysis.h"

#include "core/beats/analysis_cache.h"
#include "core/beats/classes/classifier.h"
#include "core/beats/rhythm/beat_classes.h"
#include "core/beats/rhythm/pauses.h"
#include "core/jobs/parallel.h"
#include "core/signal/statistics.h"

#include <fmt/core.h>

#include <algorithm>

namespace sphygma::beats {
namespace {

/// No rate is computed from fewer intervals.
constexpr std::size_t minIntervalsForRate = 3;

std::optional<Seconds> intervalBefore(SeriesView times, std::size_t i, const ArtifactSegments& artifacts)
{
    if (i == 0 || hidesBeats(artifacts.worstArtifactIn(times[i - 1], times[i]).value_or(Artifact::Clipping)))
        return std::nullopt;
    return times[i] - times[i - 1];
}

Series computeBeatIntervals(SeriesView times, const ArtifactSegments& artifacts)
{
    Series intervals;
    for (std::size_t i = 0; i < times.size(); ++i)
        if (const auto interval = intervalBefore(times, i, artifacts)) intervals.push_back(*interval);
    return intervals;
}

/// Motion produces false upstrokes, so only the intervals that are free of it are used, provided that there are enough
/// of them.
Series computeMotionFreeIntervals(SeriesView feet, const ArtifactSegments& artifacts)
{
    Series intervals;
    for (std::size_t i = 1; i < feet.size(); ++i)
        if (artifacts.worstArtifactIn(feet[i - 1], feet[i]) < Artifact::Movement)
            intervals.push_back(feet[i] - feet[i - 1]);
    return intervals.size() >= minIntervalsForRate ? intervals : computeBeatIntervals(feet, artifacts);
}

/// Returns the time after an R peak within which its T wave is searched for, or nothing if an artefact lies there.
std::optional<Seconds> tWaveSearchInterval(std::span<const Beat> beats, std::size_t i,
                                           const ArtifactSegments& artifacts)
{
    const Seconds next = i + 1 < beats.size() ? beats[i + 1].r - beats[i].r : beats[i].interval.value_or(1);
    return artifacts.worstArtifactIn(beats[i].r, beats[i].r + std::min(next, 0.6)) ? std::nullopt : std::optional(next);
}

/// Returns the beats with their intervals and T waves, but without their classes.
std::vector<Beat> buildBeats(const Channel& ecg, SeriesView peaks, const ArtifactSegments& artifacts,
                             const BeatAnalysis& before)
{
    std::vector<Beat> beats(peaks.size());
    const auto cached = before.memo ? std::span(before.beats) : std::span<const Beat>();
    // The index of each beat among the cached beats, or their count if the beat is new.
    std::vector<std::size_t> cachedIndices(peaks.size());
    for (std::size_t i = 0, place = 0; i < peaks.size(); ++i) {
        beats[i].r = peaks[i];
        beats[i].interval = intervalBefore(peaks, i, artifacts);
        while (place < cached.size() && cached[place].r < peaks[i])
            ++place;
        cachedIndices[i] = place < cached.size() && cached[place].r == peaks[i] ? place : cached.size();
    }
    parallelFor(peaks.size(), beatsPerTask, [&](std::size_t i) {
        const auto searchInterval = tWaveSearchInterval(beats, i, artifacts);
        if (cachedIndices[i] < cached.size() &&
            searchInterval == tWaveSearchInterval(cached, cachedIndices[i], before.ecgFlaws))
            beats[i].t = cached[cachedIndices[i]].t;
        else if (searchInterval)
            beats[i].t = delineateTWave(ecg, peaks[i], *searchInterval);
    });
    return beats;
}

/// The R peaks and the ECG's artefacts, after the corrections and after pauses have been told from signal loss.
struct CorrectedEcg {
    ChannelDetection<RPeak> detected;
    Series peaks;
    Series intervals;
    std::optional<Episode> finalPause;

    CorrectedEcg(const BeatDetection& detection, const BeatEdits& edits)
        : detected(applyPeakEdits(detection, edits).value_or(ChannelDetection<RPeak>())),
          peaks(toSeries(detected.marks, std::mem_fn(&RPeak::at)))
    {
        if (!peaks.empty())
            finalPause = separatePausesFromSignalLoss(detection, peaks, edits.peaks.removed, detected.flaws);
        intervals = computeBeatIntervals(peaks, detected.flaws);
    }

    bool isUsable() const { return intervals.size() >= minIntervalsForRate; }
};

void addBeatsAndRhythm(BeatAnalysis& analysis, AnalysisCache& cache, const BeatDetection& detection,
                       const CorrectedEcg& ecg, const BeatEdits& edits, const BeatAnalysis& before)
{
    const std::vector<const Channel*> leads = detection.ecgLeads();
    analysis.beats = buildBeats(*leads.front(), ecg.peaks, ecg.detected.flaws, before);
    cache.classification = std::make_shared<const BeatClassification>(classifyByNetwork(
        leads, analysis.beats, BeatNetwork::builtin(), before.memo ? before.memo->classification.get() : nullptr));
    std::vector<Episode> fibrillation =
        assignBeatClasses(analysis.beats, cache.classification->evidence, ecg.detected.flaws, edits.labels);
    if (!ecg.isUsable()) return;
    analysis.rhythm = summariseRhythm(analysis.beats, std::move(fibrillation));
    if (ecg.finalPause) analysis.rhythm->pauses.push_back(*ecg.finalPause);
}

std::unexpected<Error> noUsableBeatsError()
{
    return fail(ErrorKind::NoBeats, Message::tr("There are no usable beats: the signal is flat, contains only noise "
                                                "or is too short. Check the electrodes and the sensor."));
}

/// Collects the beat-to-beat series that respiration modulates, from artefact-free beats and pulses.
std::vector<BeatSeries> collectRespiratorySeries(const BeatAnalysis& analysis, std::span<const RPeak> peaks)
{
    BeatSeries intervals;
    BeatSeries rHeights;
    BeatSeries pulseHeights;
    BeatSeries troughs;
    for (std::size_t i = 1; i < analysis.beats.size(); ++i) {
        const Beat& beat = analysis.beats[i];
        if (beat.kind != BeatKind::Normal || analysis.beats[i - 1].kind != BeatKind::Normal || !beat.interval) continue;
        intervals.add(beat.r, *beat.interval);
        if (peaks[i].height > 0 && !analysis.ecgFlaws.worstArtifactIn(beat.r, beat.r))
            rHeights.add(beat.r, peaks[i].height);
    }
    for (std::size_t i = 1; i < analysis.pulses.size(); ++i) {
        const PulseWave& wave = analysis.pulses[i];
        const PulseWave& before = analysis.pulses[i - 1];
        if (wave.height <= 0 || analysis.pulseFlaws.worstArtifactIn(before.foot, wave.peak)) continue;
        pulseHeights.add(wave.foot, wave.height);
        troughs.add(wave.foot, wave.trough - analysis.pulses.front().trough);
        if (analysis.beats.empty()) intervals.add(wave.foot, wave.steepest - before.steepest);
    }
    std::vector<BeatSeries> collected;
    for (BeatSeries* series : {&intervals, &rHeights, &pulseHeights, &troughs})
        collected.push_back(std::move(*series));
    return collected;
}

void addArtifactWarnings(const Channel& channel, const ArtifactSegments& artifacts, bool usable, Warnings& warnings)
{
    const Seconds hidden = artifacts.totalDuration(Artifact::Unreadable) - artifacts.totalDuration(Artifact::Excluded);
    if (!usable)
        warnings.push_back(Message::tr("Channel \"%1\" has no usable beats.").arg(channel.name));
    else if (hidden >= 1)
        warnings.push_back(
            Message::tr("No beats were detected in %1 s of channel \"%2\".").arg(hidden).arg(channel.name));
}

void addDelayJumpWarnings(BeatAnalysis& analysis)
{
    constexpr std::size_t maxJumpsListed = 5;
    for (const DelayJump& jump : std::span(analysis.jumps).first(std::min(maxJumpsListed, analysis.jumps.size())))
        analysis.warnings.push_back(Message::tr("At %1 s the pulse arrival time (PAT) jumps from %2 to %3 ms. Values "
                                                "before and after the jump cannot be compared.")
                                        .arg(jump.at)
                                        .arg(1000 * jump.from)
                                        .arg(1000 * jump.to));
    if (analysis.jumps.size() > maxJumpsListed)
        //: PAT is the pulse arrival time. %1 is always more than 5.
        analysis.warnings.push_back(Message::tr("The PAT jumps %1 times in total.").arg(analysis.jumps.size()));
}

void addPulseArrivalTimes(BeatAnalysis& analysis, SeriesView peaks, SeriesView feet, const PulsePairing& pairing,
                          ClockSharing clocks)
{
    if (clocks == ClockSharing::Separate) {
        analysis.warnings.push_back(separateClocksMessage());
        return;
    }
    constexpr Fraction minPairedFraction = 0.5;
    const auto couldPair =
        std::ranges::count_if(peaks, [&analysis](Seconds r) { return !analysis.pulseFlaws.worstArtifactIn(r, r + 1); });
    const auto paired = std::ranges::count_if(pairing.pulses, [](const auto& pulse) { return pulse.has_value(); });
    if (!pairing.delay ||
        static_cast<double>(paired) < minPairedFraction * static_cast<double>(std::min(couldPair, std::ssize(feet)))) {
        analysis.warnings.push_back(
            Message::tr("The pulses do not follow the R peaks, so the pulse arrival time (PAT) cannot be measured."));
        return;
    }
    for (std::size_t i = 0; i < peaks.size(); ++i) {
        const auto pulse = pairing.pulses[i];
        if (!pulse || analysis.pulseFlaws.worstArtifactIn(feet[*pulse], feet[*pulse]) >= Artifact::Movement) continue;
        analysis.beats[i].pulse = pulse;
        analysis.beats[i].arrival = feet[*pulse] - peaks[i];
    }
    analysis.delay = pairing.delay;
    analysis.jumps = pairing.jumps;
    addDelayJumpWarnings(analysis);
}

} // namespace

BeatAnalysis analyse(const BeatDetection& detection, const BeatEdits& edits)
{
    BeatAnalysis analysis = reanalyse(detection, edits);
    analysis.memo.reset();
    return analysis;
}

Result<Series> listRPeaks(const BeatDetection& detection, const BeatEdits& edits)
{
    CorrectedEcg ecg(detection, edits);
    if (!ecg.isUsable()) return noUsableBeatsError();
    return std::move(ecg.peaks);
}

BeatAnalysis reanalyse(const BeatDetection& detection, const BeatEdits& edits, const BeatAnalysis& before)
{
    const std::vector<Channel>& channels = detection.recording->channels;
    CorrectedEcg ecg(detection, edits);
    auto pulse = applyPulseEdits(detection, edits).value_or(ChannelDetection<PulseWave>());
    const Series feet = toSeries(pulse.marks, [](const PulseWave& wave) { return wave.foot; });
    const Series footIntervals = computeMotionFreeIntervals(feet, pulse.flaws);
    const bool ecgUsable = ecg.isUsable();
    const bool pulseUsable = footIntervals.size() >= minIntervalsForRate;

    BeatAnalysis analysis;
    analysis.warnings = detection.warnings;
    const auto cache = std::make_shared<AnalysisCache>();
    analysis.memo = cache;
    PulsePairing pairing;
    const ClockSharing clocks = detection.recording->clocks;
    parallelInvoke(
        [&] {
            // Even if there are too few beats to use, they are shown to a user who is adding them manually.
            if (ecgUsable || (detection.ecg && !edits.peaks.added.empty()))
                addBeatsAndRhythm(analysis, *cache, detection, ecg, edits, before);
        },
        [&] {
            if (ecgUsable && pulseUsable && clocks == ClockSharing::Shared) pairing = pairPulses(ecg.peaks, feet);
        });
    if (pulseUsable || !edits.feet.added.empty()) analysis.pulses = std::move(pulse.marks);
    analysis.ecgFlaws = std::move(ecg.detected.flaws);
    analysis.pulseFlaws = std::move(pulse.flaws);
    if (!ecgUsable && !pulseUsable) {
        analysis.rates = noUsableBeatsError();
        return analysis;
    }

    if (detection.ecg)
        addArtifactWarnings(channels[ecg.detected.channel], analysis.ecgFlaws, ecgUsable, analysis.warnings);
    if (detection.pulse)
        addArtifactWarnings(channels[pulse.channel], analysis.pulseFlaws, pulseUsable, analysis.warnings);
    if (ecgUsable && pulseUsable) addPulseArrivalTimes(analysis, ecg.peaks, feet, pairing, clocks);
    cache->sways = collectRespiratorySeries(analysis, ecg.detected.marks);
    cache->breathing = before.memo ? analyseRespirationWindows(cache->sways, before.memo->sways, before.memo->breathing)
                                   : analyseRespirationWindows(cache->sways);
    analysis.rates =
        VitalRates{60 / mean(ecgUsable ? ecg.intervals : footIntervals), medianRespiratoryRate(cache->breathing)};
    return analysis;
}

} // namespace sphygma::beats
