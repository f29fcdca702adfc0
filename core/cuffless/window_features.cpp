#include "core/cuffless/window_features.h"

#include "core/cuffless/auxiliary_channels.h"
#include "core/signal/statistics.h"

namespace sphygma::cuffless {
namespace {

/// This covers one interval at 20 bpm plus the latency of beat detection.
constexpr Seconds beatTimeout = 4.5;

bool haveBeatsStopped(SeriesView times, Seconds end)
{
    return times.empty() || times.back() < end - beatTimeout;
}

/// Computes the rate from the mean of the latest intervals, excluding those that span a segment where beats are hidden.
std::optional<PerMinute> computeRecentRate(SeriesView times, const beats::ArtifactSegments& artifacts, Seconds end)
{
    constexpr Seconds recentPeriod = 8;
    Series intervals;
    for (std::size_t i = 1; i < times.size(); ++i)
        if (times[i] > end - recentPeriod &&
            artifacts.worstArtifactIn(times[i - 1], times[i]) <= beats::Artifact::Movement)
            intervals.push_back(times[i] - times[i - 1]);
    return intervals.size() >= 2 ? std::optional(60 / mean(intervals)) : std::nullopt;
}

bool isRecentEcgClean(SeriesView peaks, const beats::ArtifactSegments& artifacts, Seconds end)
{
    constexpr Seconds recentPeriod = 8;
    return !haveBeatsStopped(peaks, end) &&
           artifacts.worstArtifactIn(end - recentPeriod, peaks.back()) < beats::Artifact::Movement;
}

void addPulseHeights(WindowFeatures& window, const beats::BeatAnalysis& analysis, Seconds end)
{
    Series latest;
    for (const beats::PulseWave& wave : analysis.pulses)
        if (wave.foot >= end - beatTimeout) latest.push_back(wave.height);
    Series paired;
    for (const beats::Beat& beat : analysis.beats)
        if (beat.pulse) paired.push_back(analysis.pulses[*beat.pulse].height);
    window.pulseHeight = median(latest);
    window.pairedPulseHeight = median(paired);
}

void addRhythm(WindowFeatures& window, const beats::BeatAnalysis& analysis, Seconds start)
{
    if (!analysis.rhythm) return;
    for (const beats::Beat& beat : std::span(analysis.beats).first(analysis.beats.size() - 1))
        if (isEctopic(beat.kind)) window.ectopicBeats.push_back({start + beat.r, beat.kind});
    for (const beats::Episode& pause : analysis.rhythm->pauses)
        if (pause.duration() >= beats::longPauseSeconds && start + pause.to > window.end - beatTimeout)
            window.pause = pause.duration();
}

void addBeatFeatures(WindowFeatures& window, const RecordingFeatures& features, Seconds start)
{
    constexpr Seconds unfinished = 3;
    if (window.hasEcg && !features.paired) return;
    for (BeatFeatures state : features.states) {
        if (state.t > features.duration - unfinished) break;
        state.t += start;
        // Delay jumps eventually leave the window, so the consumer of the stream must count them itself.
        state.jumps = 0;
        state.delayShift = 0;
        window.states.push_back(state);
    }
}

} // namespace

Result<WindowFeatures> analyseWindow(Recording recent, Seconds start, const CufflessOptions& options)
{
    const Seconds end = recent.duration();
    const auto detection = beats::detect(std::make_shared<const Recording>(std::move(recent)));
    if (!detection) return std::unexpected(detection.error());
    const beats::BeatAnalysis analysis = analyse(*detection);
    const Series peaks = toSeries(analysis.beats, std::mem_fn(&beats::Beat::r));

    WindowFeatures window;
    window.end = start + end;
    window.nameConflicts = detection->nameConflicts;
    window.hasEcg = detection->ecg.has_value();
    window.hasPulse = detection->pulse.has_value();
    window.ecgLost = haveBeatsStopped(peaks, end);
    window.ecgSound = isRecentEcgClean(peaks, analysis.ecgFlaws, end);
    const Series feet = toSeries(analysis.pulses, std::mem_fn(&beats::PulseWave::foot));
    window.pulseLost = haveBeatsStopped(feet, end);
    addPulseHeights(window, analysis, end);
    addRhythm(window, analysis, start);
    if (!window.ecgLost) window.heartRate = computeRecentRate(peaks, analysis.ecgFlaws, end);
    if (!window.pulseLost && !window.heartRate) window.heartRate = computeRecentRate(feet, analysis.pulseFlaws, end);
    if (window.heartRate && analysis.rates) window.breathing = analysis.rates->breathing;
    if (!analysis.jumps.empty()) window.lastJump = start + analysis.jumps.back().at;
    if (window.pulseLost) return window;

    if (const double spo2 = AuxiliaryChannels(*detection->recording).spo2PercentAt(end - 1); !std::isnan(spo2))
        window.spo2Percent = spo2;
    auto features = extractRecordingFeatures(*detection, analysis, options, reflection::OutputDetail::MeasurementsOnly);
    if (!features) return std::unexpected(features.error());
    addBeatFeatures(window, *features, start);
    window.beat = std::move(features->reflections.last);
    return window;
}

} // namespace sphygma::cuffless
