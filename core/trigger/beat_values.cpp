#include "core/trigger/beat_values.h"

#include "core/base/text.h"
#include "core/beats/analysis.h"
#include "core/reflection/pulses.h"
#include "core/signal/channel_lookup.h"
#include "core/signal/statistics.h"

#include <algorithm>

namespace sphygma::trigger {

namespace {

/// The beats of a recording, and what they were found in.
struct Heartbeats {
    beats::Detection detection;
    beats::Analysis analysis;
};

Result<Heartbeats> heartbeatsIn(const std::shared_ptr<const Recording>& recording, const beats::ChannelNames& names)
{
    auto detection = detect(recording, names);
    if (!detection) return std::unexpected(detection.error());
    beats::Analysis analysis = analyse(*detection);
    return Heartbeats{std::move(*detection), std::move(analysis)};
}

Result<Heartbeats> pulsesIn(const std::shared_ptr<const Recording>& recording, const std::string& channel)
{
    auto found = heartbeatsIn(recording, {{}, channel, {}});
    if (found && !found->detection.pulse)
        return fail(ErrorKind::NoChannel,
                    Message::tr("This needs a finger pulse or an arterial line. The channels are: %1.")
                        .arg(joined(recording->channelNames(), ", ")));
    return found;
}

/// `valueOf` gets each pulse that is sound up to the next, and that next.
template <typename ValueOf>
Values perPulse(const beats::Analysis& analysis, const ValueOf& valueOf)
{
    Values values;
    for (std::size_t i = 1; i < analysis.pulses.size(); ++i) {
        const beats::PulseWave& wave = analysis.pulses[i - 1];
        const beats::PulseWave& next = analysis.pulses[i];
        if (next.foot > wave.foot && analysis.pulseFlaws.flawIn(wave.foot, next.peak) < beats::Flaw::Movement)
            values.all.push_back({next.foot, valueOf(wave, next), next.foot - wave.foot});
    }
    return values;
}

Series samplesBetween(const Channel& channel, Seconds from, Seconds to)
{
    const std::size_t end = std::min(nearestIndex(to * channel.rate) + 1, channel.size());
    const std::size_t first = std::min(nearestIndex(from * channel.rate), end);
    return seriesOf(channel.read(first, end - first), std::identity());
}

Result<Values> ratesOf(const std::shared_ptr<const Recording>& recording, const Choice& choice)
{
    const bool ofHeart = choice.signal == Signal::HeartRate;
    const auto found = heartbeatsIn(recording, {ofHeart ? choice.channel : "", ofHeart ? "" : choice.channel, {}});
    if (!found) return std::unexpected(found.error());
    if (!found->detection.ecg || (!ofHeart && found->detection.pulse))
        return perPulse(found->analysis, [](const beats::PulseWave& wave, const beats::PulseWave& next) {
            return 60 / (next.steepest - wave.steepest);
        });
    Values values;
    for (const beats::Beat& beat : found->analysis.beats)
        if (beat.interval && found->analysis.ecgFlaws.flawIn(beat.r - *beat.interval, beat.r) < beats::Flaw::Movement)
            values.all.push_back({beat.r, 60 / *beat.interval, *beat.interval});
    return values;
}

Result<Values> reflectedOf(const std::shared_ptr<const Recording>& recording, const Choice& choice)
{
    const auto found = pulsesIn(recording, choice.channel);
    if (!found) return std::unexpected(found.error());
    Values values;
    for (const reflection::Pulse& pulse : reflection::reflectionsOf(found->detection, found->analysis, {}).pulses)
        values.all.push_back(
            {pulse.foot + pulse.length / 1000,
             choice.signal == Signal::Elasticity ? 2 * pulse.ecgFreeTransit : 100 * pulse.reflectionIndex,
             pulse.length / 1000});
    return values;
}

/// The area method: what lies under the decay, over its fall. A finger has no zero, so the trough serves as one.
Result<Values> decayTimesOf(const std::shared_ptr<const Recording>& recording, const Choice& choice)
{
    const auto found = pulsesIn(recording, choice.channel);
    if (!found) return std::unexpected(found.error());
    const Channel& channel = recording->channels[found->detection.pulse->channel];
    return perPulse(found->analysis, [&channel](const beats::PulseWave& wave, const beats::PulseWave& next) {
        const auto meanOver = [&](Fraction from, Fraction to) {
            return mean(
                samplesBetween(channel, std::lerp(wave.foot, next.foot, from), std::lerp(wave.foot, next.foot, to)));
        };
        const double trough = meanOver(0.92, 0.98);
        return 1000 * 0.45 * (next.foot - wave.foot) * (meanOver(0.5, 0.95) - trough) / (meanOver(0.47, 0.53) - trough);
    });
}

Result<Values> velocitiesOf(const std::shared_ptr<const Recording>& recording, const Choice& choice)
{
    if (!choice.distance)
        return fail(ErrorKind::Usage,
                    Message::tr("Pulse wave velocity needs the distance between the two pulse sites."));
    std::vector<std::string> sites;
    for (const std::string& name : {choice.channel, choice.secondChannel})
        if (!name.empty()) sites.push_back(name);
    const auto taken = sites.empty() ? Result<std::size_t>(SIZE_MAX) : channelCalled(*recording, sites.front());
    if (!taken) return std::unexpected(taken.error());
    const beats::ChannelRoles roles = beats::rolesIn(*recording, {}).value_or(beats::ChannelRoles());
    for (const std::size_t index : roles.pulse)
        if (index != *taken) sites.push_back(recording->channels[index].name);
    if (sites.size() < 2)
        return fail(ErrorKind::NoChannel,
                    Message::tr("Pulse wave velocity needs the pulse at two sites. The channels are: %1.")
                        .arg(joined(recording->channelNames(), ", ")));
    const auto near = pulsesIn(recording, sites[0]);
    const auto far = pulsesIn(recording, sites[1]);
    if (!near || !far) return std::unexpected(near ? far.error() : near.error());

    const beats::Analysis& other = far->analysis;
    return perPulse(near->analysis, [&](const beats::PulseWave& wave, const beats::PulseWave& next) {
        const Seconds reach = 0.4 * (next.foot - wave.foot);
        const auto same = std::ranges::lower_bound(other.pulses, next.foot - reach, {}, &beats::PulseWave::foot);
        if (same == other.pulses.end() || same->foot > next.foot + reach ||
            other.pulseFlaws.flawIn(same->foot, same->peak) >= beats::Flaw::Movement)
            return missing;
        return *choice.distance / 100 / std::abs(same->fittedFoot - next.fittedFoot);
    });
}

Result<std::size_t> lightChannelOf(const Recording& recording, const std::string& named, std::string_view words)
{
    if (!named.empty()) return channelCalled(recording, named);
    for (std::size_t i = 0; i < recording.channels.size(); ++i)
        if (hasWord(recording.channels[i].name, words)) return i;
    return fail(ErrorKind::NoChannel, Message::tr("This needs an SpO2 channel, or a red and an infrared one. Name it, "
                                                  "if it goes by another name. The channels are: %1.")
                                          .arg(joined(recording.channelNames(), ", ")));
}

/// The pulsing part of the light over the steady part. NaN if the steady part has been filtered out.
double modulationOf(const Channel& light, Seconds from, Seconds to)
{
    const Series samples = samplesBetween(light, from, to);
    const double share = standardDeviation(samples) / std::abs(mean(samples));
    return share < 0.15 ? share : missing;
}

Result<Values> saturationsOf(const std::shared_ptr<const Recording>& recording, const Choice& choice)
{
    const auto red = lightChannelOf(*recording, choice.channel, "red");
    const auto infrared = lightChannelOf(*recording, choice.secondChannel, "ir infrared");
    if (!red || !infrared) return std::unexpected(red ? infrared.error() : red.error());
    const auto found = pulsesIn(recording, recording->channels[*infrared].name);
    if (!found) return std::unexpected(found.error());
    Values values = perPulse(found->analysis, [&](const beats::PulseWave& wave, const beats::PulseWave& next) {
        const double ratio = modulationOf(recording->channels[*red], wave.foot, next.foot) /
                             modulationOf(recording->channels[*infrared], wave.foot, next.foot);
        return ratio > 0.2 ? std::min(110 - 25 * ratio, 100.0) : missing;
    });
    values.warnings.push_back(
        Message::tr("SpO2 was worked out from red and infrared by a general curve, not by this "
                    "sensor's own. Its changes can be used; its level may be off by some percent."));
    return values;
}

} // namespace

Result<Values> beatValuesOf(const std::shared_ptr<const Recording>& recording, const Choice& choice)
{
    switch (choice.signal) {
    case Signal::Spo2: return saturationsOf(recording, choice);
    case Signal::Elasticity:
    case Signal::Augmentation: return reflectedOf(recording, choice);
    case Signal::Pwv: return velocitiesOf(recording, choice);
    case Signal::Compliance: return decayTimesOf(recording, choice);
    default: return ratesOf(recording, choice);
    }
}

} // namespace sphygma::trigger
