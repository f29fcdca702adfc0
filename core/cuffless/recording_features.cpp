#include "core/cuffless/recording_features.h"

#include "core/baroreflex/tachogram.h"
#include "core/base/text.h"
#include "core/beats/respiration.h"
#include "core/cuffless/auxiliary_channels.h"
#include "core/cuffless/tone.h"
#include "core/jobs/parallel.h"

#include <algorithm>

namespace sphygma::cuffless {
namespace {

/// Builds the tachogram from the ECG if the pulses are paired with one, and otherwise from the pulses.
baroreflex::Tachogram makeEcgOrPulseTachogram(const beats::BeatAnalysis& analysis, bool paired)
{
    return paired ? makeTachogram(analysis, baroreflex::PulseFiducial::Steepest)
                  : baroreflex::makePulseTachogram(analysis);
}

bool hasMonitorDelay(const beats::BeatAnalysis& analysis)
{
    constexpr Seconds latestFoot = 0.35;
    return analysis.delay > latestFoot || std::ranges::any_of(analysis.jumps, [](const beats::DelayJump& jump) {
               return std::max(jump.from, jump.to) > latestFoot;
           });
}

BeatFeatures makePulseFeatures(const reflection::CorrectedPulse& pulse)
{
    return {.t = pulse.foot,
            .interval = pulse.length,
            .systolicTransit = pulse.systolicTransit,
            .diastolicTransit = pulse.diastolicTransit,
            .ecgFreeTransit = pulse.ecgFreeTransit,
            .width = pulse.width,
            .q = pulse.q,
            .reflectionIndex = pulse.reflectionIndex,
            .centralShare = pulse.centralShare,
            .posture = {}};
}

/// A smaller step may be physiological, so it only adds to the uncertainty.
bool isMonitorDelayJump(const beats::DelayJump& jump)
{
    return std::abs(jump.to - jump.from) > 0.08;
}

void applyDelayJumps(BeatFeatures& state, std::span<const beats::DelayJump> jumps)
{
    for (const beats::DelayJump& jump : jumps) {
        if (jump.at > state.t) break;
        ++state.jumps;
        if (isMonitorDelayJump(jump)) state.delayShift += 1000 * (jump.to - jump.from);
    }
}

std::vector<BeatFeatures> collectRawBeatFeatures(const RecordingFeatures& features, const beats::BeatAnalysis& analysis,
                                                 ArrivalPoint point)
{
    std::vector<BeatFeatures> states;
    states.reserve(features.reflections.pulses.size());
    for (std::size_t i = 0; i < features.reflections.pulses.size(); ++i) {
        const reflection::CorrectedPulse& pulse = features.reflections.pulses[i];
        BeatFeatures state = makePulseFeatures(pulse);
        state.pulse = i;
        if (features.paired) {
            if (!pulse.beat || analysis.beats[*pulse.beat].kind != beats::BeatKind::Normal) continue;
            const beats::PulseWave& wave = analysis.pulses[pulse.wave];
            state.t = analysis.beats[*pulse.beat].r;
            state.arrival =
                1000 * (std::array{wave.steepest, wave.foot, wave.peak}.at(static_cast<std::size_t>(point)) - state.t);
            state.delayed = features.delayed;
            applyDelayJumps(state, analysis.jumps);
        }
        if (states.empty() || state.t > states.back().t) states.push_back(state);
    }
    return states;
}

std::vector<BeatFeatures> smoothBeatFeatures(std::span<const BeatFeatures> raw, const CufflessOptions& options)
{
    const auto radius = static_cast<std::size_t>(options.beats / 2);
    std::vector<BeatFeatures> states(raw.begin(), raw.end());
    parallelFor(raw.size(), beats::beatsPerTask, [&](std::size_t i) {
        const auto belongs = [&](std::size_t other) {
            return raw[other].jumps == raw[i].jumps && std::abs(raw[other].t - raw[i].t) <= 2.5 * toDouble(radius);
        };
        std::size_t first = i;
        std::size_t end = i + 1;
        while (first > saturatingSub(i, radius) && belongs(first - 1))
            --first;
        while (end < std::min(i + radius + 1, raw.size()) && belongs(end))
            ++end;
        for (const auto value : perBeatFeatures)
            states[i].*value = averageFeature(raw.subspan(first, end - first), value, options.average);
    });
    return states;
}

/// Estimates the respiratory rate from respiratory sinus arrhythmia.
PerMinute estimateRespirationFromIntervals(SeriesView times, SeriesView intervals)
{
    beats::BeatSeries modulation;
    for (std::size_t i = 0; i < times.size(); ++i)
        if (!std::isnan(intervals[i])) modulation.add(times[i] - times.front(), intervals[i]);
    return estimateRespiratoryRate(std::span(&modulation, 1)).value_or(missing);
}

void addSlowFeatures(RecordingFeatures& features, SeriesView times, const Recording& recording, ToneFormula formula)
{
    constexpr Seconds halfWindow = 16;
    constexpr Seconds updateInterval = 4;
    const AuxiliaryChannels side(recording);
    // The indices of the beats at which the slow features are recomputed, followed by the end index.
    std::vector<std::size_t> starts;
    for (std::size_t i = 0; i < features.states.size(); ++i)
        if (features.states[i].t - (starts.empty() ? -updateInterval : features.states[starts.back()].t) >=
            updateInterval)
            starts.push_back(i);
    starts.push_back(features.states.size());

    parallelFor(starts.size() - 1, beats::beatsPerTask / 8, [&](std::size_t run) {
        const auto states = std::span(features.states).subspan(starts[run], starts[run + 1] - starts[run]);
        BeatFeatures& slow = states.front();
        const Seconds from = std::max(0.0, std::min(slow.t - halfWindow, features.duration - 2 * halfWindow));
        const SeriesView own(std::ranges::lower_bound(times, from),
                             std::ranges::lower_bound(times, from + 2 * halfWindow));
        const auto intervals =
            SeriesView(features.intervals).subspan(static_cast<std::size_t>(own.begin() - times.begin()), own.size());
        slow.vagalTone = computeVagalTone(intervals, formula);
        slow.sympatheticTone = computeSympatheticTone(intervals);
        slow.breathing = estimateRespirationFromIntervals(own, intervals);
        slow.temperatureC = side.temperatureCAt(slow.t);
        slow.conductanceUs = side.conductanceUsAt(slow.t);
        for (BeatFeatures& state : states)
            for (const auto value : slowFeatures)
                state.*value = slow.*value;
    });
}

} // namespace

Result<RecordingFeatures> extractRecordingFeatures(const beats::BeatDetection& detection,
                                                   const beats::BeatAnalysis& analysis, const CufflessOptions& options,
                                                   reflection::OutputDetail keep)
{
    const Recording& recording = *detection.recording;
    if (!detection.pulse)
        return fail(ErrorKind::NoChannel,
                    Message::tr("A PPG or arterial pressure channel is required. The available channels are: %1.")
                        .arg(joined(recording.channelNames(), ", ")));
    RecordingFeatures features{recording.duration(),
                               recording.origin,
                               analysis.delay.has_value(),
                               hasMonitorDelay(analysis),
                               analyseReflections(detection, analysis, options.reflection, keep),
                               {},
                               {},
                               analysis.warnings};
    const baroreflex::Tachogram rhythm = makeEcgOrPulseTachogram(analysis, features.paired);
    features.intervals = rhythm.maskExcluded(rhythm.intervalsMs);
    features.states = smoothBeatFeatures(collectRawBeatFeatures(features, analysis, options.point), options);
    addSlowFeatures(features, rhythm.times, recording, options.tone);
    if (const std::size_t irregular = rhythm.count(baroreflex::IntervalExclusion::Fibrillation); irregular > 0)
        features.warnings.push_back(
            Message::tr("Irregular beats, as in atrial fibrillation: %1. Autonomic tone cannot be computed for them, "
                        "and their pulse timing says little about pressure.")
                .arg(irregular));
    if (!std::ranges::all_of(analysis.jumps, isMonitorDelayJump))
        features.warnings.push_back(
            Message::tr("A jump in pulse arrival time of 80 ms or less may be physiological, so it is treated as a "
                        "change of pressure. Calibrate again after the jump."));
    return features;
}

} // namespace sphygma::cuffless
