#include "core/cuffless/glance.h"

#include "core/cuffless/side_channels.h"
#include "core/signal/statistics.h"

namespace sphygma::cuffless {
namespace {

/// A heart at 20 a minute still beats within this, and a beat takes a moment to be told.
constexpr Seconds longestSilence = 4.5;

bool isLost(SeriesView times, Seconds end)
{
    return times.empty() || times.back() < end - longestSilence;
}

/// The mean of the last intervals, without those that span a stretch in which beats are hidden.
std::optional<PerMinute> rateOf(SeriesView times, const beats::Stretches& flaws, Seconds end)
{
    constexpr Seconds lately = 8;
    Series intervals;
    for (std::size_t i = 1; i < times.size(); ++i)
        if (times[i] > end - lately && flaws.flawIn(times[i - 1], times[i]) <= beats::Flaw::Movement)
            intervals.push_back(times[i] - times[i - 1]);
    return intervals.size() >= 2 ? std::optional(60 / mean(intervals)) : std::nullopt;
}

bool isSound(SeriesView peaks, const beats::Stretches& flaws, Seconds end)
{
    constexpr Seconds lately = 8;
    return !isLost(peaks, end) && flaws.flawIn(end - lately, peaks.back()) < beats::Flaw::Movement;
}

void addHeights(Glance& glance, const beats::Analysis& analysis, Seconds end)
{
    Series latest;
    for (const beats::PulseWave& wave : analysis.pulses)
        if (wave.foot >= end - longestSilence) latest.push_back(wave.height);
    Series paired;
    for (const beats::Beat& beat : analysis.beats)
        if (beat.pulse) paired.push_back(analysis.pulses[*beat.pulse].height);
    glance.pulseHeight = median(latest);
    glance.pairedPulseHeight = median(paired);
}

void addStates(Glance& glance, const Observation& seen, Seconds start)
{
    constexpr Seconds unfinished = 3;
    if (glance.hasEcg && !seen.paired) return;
    for (State state : seen.states) {
        if (state.t > seen.duration - unfinished) break;
        state.t += start;
        // A jump scrolls out of view, so whoever follows the stream must count them.
        state.jumps = 0;
        state.delayShift = 0;
        glance.states.push_back(state);
    }
}

} // namespace

Result<Glance> glanceAt(Recording recent, Seconds start, const Options& options)
{
    const Seconds end = recent.duration();
    const auto detection = beats::detect(std::make_shared<const Recording>(std::move(recent)));
    if (!detection) return std::unexpected(detection.error());
    const beats::Analysis analysis = analyse(*detection);
    const Series peaks = seriesOf(analysis.beats, std::mem_fn(&beats::Beat::r));

    Glance glance;
    glance.end = start + end;
    glance.nameConflicts = detection->nameConflicts;
    glance.hasEcg = detection->ecg.has_value();
    glance.hasPulse = detection->pulse.has_value();
    glance.ecgLost = isLost(peaks, end);
    glance.ecgSound = isSound(peaks, analysis.ecgFlaws, end);
    const Series feet = seriesOf(analysis.pulses, std::mem_fn(&beats::PulseWave::foot));
    glance.pulseLost = isLost(feet, end);
    addHeights(glance, analysis, end);
    if (!glance.ecgLost) glance.heartRate = rateOf(peaks, analysis.ecgFlaws, end);
    if (!glance.pulseLost && !glance.heartRate) glance.heartRate = rateOf(feet, analysis.pulseFlaws, end);
    if (glance.heartRate && analysis.rates) glance.breathing = analysis.rates->breathing;
    if (!analysis.jumps.empty()) glance.lastJump = start + analysis.jumps.back().at;
    if (glance.pulseLost) return glance;

    if (const double spo2 = SideChannels(*detection->recording).spo2PercentAt(end - 1); !std::isnan(spo2))
        glance.spo2Percent = spo2;
    auto seen = observe(*detection, analysis, options, reflection::Keep::Figures);
    if (!seen) return std::unexpected(seen.error());
    addStates(glance, *seen, start);
    glance.beat = std::move(seen->reflections.last);
    return glance;
}

} // namespace sphygma::cuffless
