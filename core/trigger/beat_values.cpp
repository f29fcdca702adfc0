#include "core/trigger/beat_values.h"

#include "core/base/text.h"
#include "core/beats/analysis.h"
#include "core/reflection/pulses.h"
#include "core/signal/channel_lookup.h"
#include "core/signal/statistics.h"

#include <algorithm>

namespace sphygma::trigger {

namespace {

/// The beat analysis of a recording, with the detection that it is based on.
struct Heartbeats {
    beats::BeatDetection detection;
    beats::BeatAnalysis analysis;
};

Result<Heartbeats> detectHeartbeats(const std::shared_ptr<const Recording>& recording, const beats::ChannelNames& names)
{
    auto detection = detect(recording, names);
    if (!detection) return std::unexpected(detection.error());
    beats::BeatAnalysis analysis = analyse(*detection);
    return Heartbeats{std::move(*detection), std::move(analysis)};
}

Result<Heartbeats> detectHeartbeatsWithPulse(const std::shared_ptr<const Recording>& recording,
                                             const std::string& channel)
{
    auto found = detectHeartbeats(recording, {{}, channel, {}});
    if (found && !found->detection.pulse)
        return fail(ErrorKind::NoChannel,
                    Message::tr("A PPG or arterial pressure channel is required. The available channels are: %1.")
                        .arg(joined(recording->channelNames(), ", ")));
    return found;
}

/// Calls `computeValue` with each pulse that is free of artefacts up to the next one, and with that next pulse.
template <typename ComputeValue>
SignalValues mapPulses(const beats::BeatAnalysis& analysis, const ComputeValue& computeValue)
{
    SignalValues values;
    for (std::size_t i = 1; i < analysis.pulses.size(); ++i) {
        const beats::PulseWave& wave = analysis.pulses[i - 1];
        const beats::PulseWave& next = analysis.pulses[i];
        if (next.foot > wave.foot &&
            analysis.pulseFlaws.worstArtifactIn(wave.foot, next.peak) < beats::Artifact::Movement)
            values.all.push_back({next.foot, computeValue(wave, next), next.foot - wave.foot});
    }
    return values;
}

Series samplesBetween(const Channel& channel, Seconds from, Seconds to)
{
    const std::size_t end = std::min(nearestIndex(to * channel.rate) + 1, channel.size());
    const std::size_t first = std::min(nearestIndex(from * channel.rate), end);
    return toSeries(channel.read(first, end - first), std::identity());
}

Result<SignalValues> computeRateValues(const std::shared_ptr<const Recording>& recording, const SignalSelection& choice)
{
    const bool preferEcg = choice.signal == TriggerSignal::HeartRate;
    const auto found =
        detectHeartbeats(recording, {preferEcg ? choice.channel : "", preferEcg ? "" : choice.channel, {}});
    if (!found) return std::unexpected(found.error());
    if (!found->detection.ecg || (!preferEcg && found->detection.pulse))
        return mapPulses(found->analysis, [](const beats::PulseWave& wave, const beats::PulseWave& next) {
            return 60 / (next.steepest - wave.steepest);
        });
    SignalValues values;
    for (const beats::Beat& beat : found->analysis.beats)
        if (beat.interval &&
            found->analysis.ecgFlaws.worstArtifactIn(beat.r - *beat.interval, beat.r) < beats::Artifact::Movement)
            values.all.push_back({beat.r, 60 / *beat.interval, *beat.interval});
    return values;
}

Result<SignalValues> computeReflectionValues(const std::shared_ptr<const Recording>& recording,
                                             const SignalSelection& choice)
{
    const auto found = detectHeartbeatsWithPulse(recording, choice.channel);
    if (!found) return std::unexpected(found.error());
    SignalValues values;
    for (const reflection::CorrectedPulse& pulse :
         reflection::analyseReflections(found->detection, found->analysis, {}).pulses)
        values.all.push_back(
            {pulse.foot + pulse.length / 1000,
             choice.signal == TriggerSignal::Elasticity ? 2 * pulse.ecgFreeTransit : 100 * pulse.reflectionIndex,
             pulse.length / 1000});
    return values;
}

/// Estimates the diastolic decay time by the area method: the area under the decay divided by its fall. A PPG has no
/// absolute zero, so the trough is used as zero.
Result<SignalValues> computeDecayTimes(const std::shared_ptr<const Recording>& recording, const SignalSelection& choice)
{
    const auto found = detectHeartbeatsWithPulse(recording, choice.channel);
    if (!found) return std::unexpected(found.error());
    const Channel& channel = recording->channels[found->detection.pulse->channel];
    return mapPulses(found->analysis, [&channel](const beats::PulseWave& wave, const beats::PulseWave& next) {
        const auto meanOver = [&](Fraction from, Fraction to) {
            return mean(
                samplesBetween(channel, std::lerp(wave.foot, next.foot, from), std::lerp(wave.foot, next.foot, to)));
        };
        const double trough = meanOver(0.92, 0.98);
        return 1000 * 0.45 * (next.foot - wave.foot) * (meanOver(0.5, 0.95) - trough) / (meanOver(0.47, 0.53) - trough);
    });
}

Result<SignalValues> computePwvValues(const std::shared_ptr<const Recording>& recording, const SignalSelection& choice)
{
    if (!choice.distance)
        return fail(ErrorKind::Usage,
                    Message::tr("Pulse wave velocity requires the distance between the two pulse sites."));
    std::vector<std::string> sites;
    for (const std::string& name : {choice.channel, choice.secondChannel})
        if (!name.empty()) sites.push_back(name);
    const auto taken = sites.empty() ? Result<std::size_t>(SIZE_MAX) : findChannelByName(*recording, sites.front());
    if (!taken) return std::unexpected(taken.error());
    const beats::ChannelRoles roles = beats::findChannelRoles(*recording, {}).value_or(beats::ChannelRoles());
    for (const std::size_t index : roles.pulse)
        if (index != *taken) sites.push_back(recording->channels[index].name);
    if (sites.size() < 2)
        return fail(ErrorKind::NoChannel,
                    Message::tr("Pulse wave velocity needs pulse waves from two sites. The available channels are: %1.")
                        .arg(joined(recording->channelNames(), ", ")));
    const auto near = detectHeartbeatsWithPulse(recording, sites[0]);
    const auto far = detectHeartbeatsWithPulse(recording, sites[1]);
    if (!near || !far) return std::unexpected(near ? far.error() : near.error());

    const beats::BeatAnalysis& other = far->analysis;
    return mapPulses(near->analysis, [&](const beats::PulseWave& wave, const beats::PulseWave& next) {
        const Seconds reach = 0.4 * (next.foot - wave.foot);
        const auto same = std::ranges::lower_bound(other.pulses, next.foot - reach, {}, &beats::PulseWave::foot);
        if (same == other.pulses.end() || same->foot > next.foot + reach ||
            other.pulseFlaws.worstArtifactIn(same->foot, same->peak) >= beats::Artifact::Movement)
            return missing;
        return *choice.distance / 100 / std::abs(same->fittedFoot - next.fittedFoot);
    });
}

Result<std::size_t> findOximeterLightChannel(const Recording& recording, const std::string& named,
                                             std::string_view words)
{
    if (!named.empty()) return findChannelByName(recording, named);
    for (std::size_t i = 0; i < recording.channels.size(); ++i)
        if (hasWord(recording.channels[i].name, words)) return i;
    return fail(ErrorKind::NoChannel,
                Message::tr("An SpO2 channel, or a red and an infrared channel, is required. Specify the channel if it "
                            "has another name. The available channels are: %1.")
                    .arg(joined(recording.channelNames(), ", ")));
}

/// Computes the AC/DC ratio of a light channel. It is NaN if the DC component has been filtered out.
double computeAcDcRatio(const Channel& light, Seconds from, Seconds to)
{
    const Series samples = samplesBetween(light, from, to);
    const double share = standardDeviation(samples) / std::abs(mean(samples));
    return share < 0.15 ? share : missing;
}

/// Computes SpO2 from the red and infrared channels by the ratio-of-ratios method, with the generic curve 110 - 25 R.
Result<SignalValues> computeSpo2Values(const std::shared_ptr<const Recording>& recording, const SignalSelection& choice)
{
    const auto red = findOximeterLightChannel(*recording, choice.channel, "red");
    const auto infrared = findOximeterLightChannel(*recording, choice.secondChannel, "ir infrared");
    if (!red || !infrared) return std::unexpected(red ? infrared.error() : red.error());
    const auto found = detectHeartbeatsWithPulse(recording, recording->channels[*infrared].name);
    if (!found) return std::unexpected(found.error());
    SignalValues values = mapPulses(found->analysis, [&](const beats::PulseWave& wave, const beats::PulseWave& next) {
        const double ratio = computeAcDcRatio(recording->channels[*red], wave.foot, next.foot) /
                             computeAcDcRatio(recording->channels[*infrared], wave.foot, next.foot);
        return ratio > 0.2 ? std::min(110 - 25 * ratio, 100.0) : missing;
    });
    values.warnings.push_back(
        Message::tr("SpO2 was calculated from the red and infrared signals with a generic calibration curve, not this "
                    "sensor's own. Its changes are usable, but its level may be wrong by a few percent."));
    return values;
}

} // namespace

Result<SignalValues> computeBeatValues(const std::shared_ptr<const Recording>& recording, const SignalSelection& choice)
{
    switch (choice.signal) {
    case TriggerSignal::Spo2: return computeSpo2Values(recording, choice);
    case TriggerSignal::Elasticity:
    case TriggerSignal::Augmentation: return computeReflectionValues(recording, choice);
    case TriggerSignal::Pwv: return computePwvValues(recording, choice);
    case TriggerSignal::Compliance: return computeDecayTimes(recording, choice);
    default: return computeRateValues(recording, choice);
    }
}

} // namespace sphygma::trigger
