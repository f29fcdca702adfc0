#include "core/cuffless/observation.h"

#include "core/baroreflex/tachogram.h"
#include "core/base/text.h"
#include "core/beats/breathing.h"
#include "core/cuffless/side_channels.h"
#include "core/cuffless/tone.h"
#include "core/jobs/parallel.h"

#include <algorithm>

namespace sphygma::cuffless {
namespace {

/// From the ECG if the pulses follow one, and else from the pulses.
baroreflex::Tachogram rhythmOf(const beats::Analysis& analysis, bool paired)
{
    if (paired) return tachogramOf(analysis, baroreflex::TransitPoint::Steepest);
    formats::BeatTable table;
    for (std::size_t i = 1; i < analysis.pulses.size(); ++i) {
        const Seconds from = analysis.pulses[i - 1].steepest;
        const Seconds to = analysis.pulses[i].steepest;
        table.intervalsMs.push_back(analysis.pulseFlaws.flawIn(from, to) >= beats::Flaw::Movement ? missing
                                                                                                  : 1000 * (to - from));
    }
    baroreflex::Tachogram rhythm = baroreflex::tachogramOf(table);
    for (std::size_t i = 0; i < rhythm.size(); ++i)
        rhythm.times[i] = analysis.pulses[i].steepest;
    return rhythm;
}

bool hasDelay(const beats::Analysis& analysis)
{
    constexpr Seconds latestFoot = 0.35;
    return analysis.delay > latestFoot || std::ranges::any_of(analysis.jumps, [](const beats::DelayJump& jump) {
               return std::max(jump.from, jump.to) > latestFoot;
           });
}

State stateOfPulse(const reflection::Pulse& pulse)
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

/// A smaller step may be the body's own, so it only adds to the uncertainty.
bool isSurelyTheMonitor(const beats::DelayJump& jump)
{
    return std::abs(jump.to - jump.from) > 0.08;
}

void addJumps(State& state, std::span<const beats::DelayJump> jumps)
{
    for (const beats::DelayJump& jump : jumps) {
        if (jump.at > state.t) break;
        ++state.jumps;
        if (isSurelyTheMonitor(jump)) state.delayShift += 1000 * (jump.to - jump.from);
    }
}

std::vector<State> rawStatesOf(const Observation& seen, const beats::Analysis& analysis, ArrivalPoint point)
{
    std::vector<State> states;
    states.reserve(seen.reflections.pulses.size());
    for (std::size_t i = 0; i < seen.reflections.pulses.size(); ++i) {
        const reflection::Pulse& pulse = seen.reflections.pulses[i];
        State state = stateOfPulse(pulse);
        state.pulse = i;
        if (seen.paired) {
            if (!pulse.beat || analysis.beats[*pulse.beat].kind != beats::BeatKind::Normal) continue;
            const beats::PulseWave& wave = analysis.pulses[pulse.wave];
            state.t = analysis.beats[*pulse.beat].r;
            state.arrival =
                1000 * (std::array{wave.steepest, wave.foot, wave.peak}.at(static_cast<std::size_t>(point)) - state.t);
            state.delayed = seen.delayed;
            addJumps(state, analysis.jumps);
        }
        if (states.empty() || state.t > states.back().t) states.push_back(state);
    }
    return states;
}

std::vector<State> averaged(std::span<const State> raw, const Options& options)
{
    const auto radius = static_cast<std::size_t>(options.beats / 2);
    std::vector<State> states(raw.begin(), raw.end());
    inParallel(raw.size(), beats::beatsPerPiece, [&](std::size_t i) {
        const auto belongs = [&](std::size_t other) {
            return raw[other].jumps == raw[i].jumps && std::abs(raw[other].t - raw[i].t) <= 2.5 * real(radius);
        };
        std::size_t first = i;
        std::size_t end = i + 1;
        while (first > backBy(i, radius) && belongs(first - 1))
            --first;
        while (end < std::min(i + radius + 1, raw.size()) && belongs(end))
            ++end;
        for (const auto value : beatwiseValues)
            states[i].*value = averageOf(raw.subspan(first, end - first), value, options.average);
    });
    return states;
}

/// From sinus arrhythmia.
PerMinute breathingIn(SeriesView times, SeriesView intervals)
{
    beats::BeatSeries sway;
    for (std::size_t i = 0; i < times.size(); ++i)
        if (!std::isnan(intervals[i])) sway.add(times[i] - times.front(), intervals[i]);
    return breathingRateOf(std::span(&sway, 1)).value_or(missing);
}

void addSlowValues(Observation& seen, SeriesView times, const Recording& recording, ToneFormula formula)
{
    constexpr Seconds reach = 16;
    constexpr Seconds renewedAfter = 4;
    const SideChannels side(recording);
    // The states at which they are renewed, and then the end.
    std::vector<std::size_t> starts;
    for (std::size_t i = 0; i < seen.states.size(); ++i)
        if (seen.states[i].t - (starts.empty() ? -renewedAfter : seen.states[starts.back()].t) >= renewedAfter)
            starts.push_back(i);
    starts.push_back(seen.states.size());

    inParallel(starts.size() - 1, beats::beatsPerPiece / 8, [&](std::size_t run) {
        const auto states = std::span(seen.states).subspan(starts[run], starts[run + 1] - starts[run]);
        State& slow = states.front();
        const Seconds from = std::max(0.0, std::min(slow.t - reach, seen.duration - 2 * reach));
        const SeriesView own(std::ranges::lower_bound(times, from), std::ranges::lower_bound(times, from + 2 * reach));
        const auto intervals =
            SeriesView(seen.intervals).subspan(static_cast<std::size_t>(own.begin() - times.begin()), own.size());
        slow.vagalTone = vagalToneOf(intervals, formula);
        slow.sympatheticTone = sympatheticToneOf(intervals);
        slow.breathing = breathingIn(own, intervals);
        slow.temperatureC = side.temperatureCAt(slow.t);
        slow.conductanceUs = side.conductanceUsAt(slow.t);
        for (State& state : states)
            for (const auto value : slowValues)
                state.*value = slow.*value;
    });
}

} // namespace

Result<Observation> observe(const beats::Detection& detection, const beats::Analysis& analysis, const Options& options,
                            reflection::Keep keep)
{
    const Recording& recording = *detection.recording;
    if (!detection.pulse)
        return fail(ErrorKind::NoChannel,
                    Message::tr("This needs a finger pulse or an arterial line. The channels are: %1.")
                        .arg(joined(recording.channelNames(), ", ")));
    Observation seen{recording.duration(),
                     recording.origin,
                     analysis.delay.has_value(),
                     hasDelay(analysis),
                     reflectionsOf(detection, analysis, options.reflection, keep),
                     {},
                     {},
                     analysis.warnings};
    const baroreflex::Tachogram rhythm = rhythmOf(analysis, seen.paired);
    seen.intervals = rhythm.normal(rhythm.intervalsMs);
    seen.states = averaged(rawStatesOf(seen, analysis, options.point), options);
    addSlowValues(seen, rhythm.times, recording, options.tone);
    if (const std::size_t irregular = rhythm.count(baroreflex::Omission::Fibrillation); irregular > 0)
        seen.warnings.push_back(Message::tr("%1 beats are irregular, as in atrial fibrillation. They have no autonomic "
                                            "tone, and their transit times say little about pressure.")
                                    .arg(irregular));
    if (!std::ranges::all_of(analysis.jumps, isSurelyTheMonitor))
        seen.warnings.push_back(Message::tr("A jump of the delay by 80 ms or less may be the body's own, so it counts "
                                            "as a change of pressure. Calibrate again after it."));
    return seen;
}

} // namespace sphygma::cuffless
