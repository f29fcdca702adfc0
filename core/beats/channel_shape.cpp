#include "core/beats/channel_shape.h"

#include "core/beats/quality.h"
#include "core/signal/filters.h"
#include "core/signal/statistics.h"

#include <algorithm>

namespace sphygma::beats {
namespace {

constexpr Seconds excerptSeconds = 10;
constexpr Seconds minExcerptSeconds = 3;
constexpr std::size_t maxExcerpts = 9;

/// A pulse wave has nearly all of its power between the first two frequencies, and a QRS complex has much above.
constexpr Hertz pulseBandBottomHz = 0.6;
constexpr Hertz pulseBandTopHz = 7;
constexpr Hertz qrsBandTopHz = 20;
/// A pulse wave's harmonics rise with the heart rate, so above this rate the bands are scaled up with it.
constexpr PerMinute bandScalingRateBpm = 100;
/// The QRS score is the amplitude in the QRS band over that in the pulse band, times the beats' sharpness. In real
/// recordings it is up to 0.05 for pulse waves, and about 0.5 for an ECG.
constexpr double minEcgScore = 0.06;
constexpr Fraction maxUnreadableFraction = 0.5;

/// Returns the QRS score, or NaN if the excerpt has no readable beats.
double computeQrsScore(const Channel& excerpt)
{
    const std::vector<RPeak> peaks = findRPeaks(excerpt);
    const Seconds unreadable = findArtifactsInUnknownSignal(excerpt, peaks).totalDuration(Artifact::Unreadable);
    if (peaks.empty() || unreadable > maxUnreadableFraction * excerpt.duration()) return missing;

    const Series samples = withoutMissing(toSeries(excerpt.samples, std::identity()));
    const double scale = std::max(1.0, 60 * toDouble(peaks.size()) / excerpt.duration() / bandScalingRateBpm);
    const auto below = [&](Hertz cutoff) { return lowPass(samples, excerpt.rate, scale * cutoff); };
    const Series slow = below(pulseBandTopHz);
    return median(toSeries(peaks, std::mem_fn(&RPeak::sharpness))) *
           standardDeviation(difference(below(qrsBandTopHz), slow)) /
           standardDeviation(difference(slow, below(pulseBandBottomHz)));
}

using Indices = std::vector<std::size_t>;

/// Returns the channels of either list that have the given `shape`, without duplicates.
Indices findWithShape(const Recording& recording, Indices candidates, const Indices& more, ChannelShape shape)
{
    for (const std::size_t index : more)
        if (std::ranges::count(candidates, index) == 0) candidates.push_back(index);
    std::erase_if(candidates, [&](std::size_t index) { return classifyShape(recording.channels[index]) != shape; });
    return candidates;
}

/// Removes the channels in `wrong` from a role, and puts those in `right` first. If the user named a channel and it
/// fits, it remains the only one.
void replaceChannelsInRole(Indices& role, bool namedByUser, const Indices& wrong, const Indices& right)
{
    const auto isIn = [](const Indices& list) {
        return [&list](std::size_t index) { return std::ranges::count(list, index) > 0; };
    };
    std::erase_if(role, isIn(wrong));
    if (namedByUser && !role.empty()) return;
    std::erase_if(role, isIn(right));
    role.insert(role.begin(), right.begin(), right.end());
}

} // namespace

ChannelShape classifyShape(const Channel& channel)
{
    if (channel.rate < minEcgRateHz || channel.duration() < minExcerptSeconds) return ChannelShape::Unknown;
    const std::size_t length = std::min(channel.size(), nearestIndex(excerptSeconds * channel.rate));
    const std::size_t count = std::min(channel.size() / length, maxExcerpts);
    Series scores;
    for (std::size_t i = 0; i < count; ++i) {
        const auto samples = channel.read((channel.size() - length) * (i + 1) / count, length);
        scores.push_back(computeQrsScore({{}, {}, channel.rate, {samples.begin(), samples.end()}}));
    }
    // Noise is occasionally mistaken for beats, so at least a third of the excerpts must be readable.
    const Series readable = withoutMissing(scores);
    if (3 * readable.size() < count) return ChannelShape::Unknown;
    return median(readable) >= minEcgScore ? ChannelShape::Ecg : ChannelShape::PulseWave;
}

Warnings reassignByShape(const Recording& recording, const ChannelNames& names, ChannelRoles& roles)
{
    const ChannelRoles byName = findChannelRoles(recording, {}).value_or(ChannelRoles());
    const Indices ecgs = findWithShape(recording, roles.pulse, byName.pulse, ChannelShape::Ecg);
    // A ventricular rhythm can look like a pulse wave. Channels are therefore swapped only if a channel that is named
    // as a pulse holds an ECG.
    if (ecgs.empty()) return {};
    const Indices pulses = findWithShape(recording, roles.ecg, byName.ecg, ChannelShape::PulseWave);

    // A misclassified spare lead or line must not displace the first choices if those match their names.
    const auto startsWithAny = [](const Indices& role, const Indices& misplaced) {
        return !role.empty() && std::ranges::count(misplaced, role.front()) > 0;
    };
    if (!startsWithAny(roles.pulse, ecgs) && !startsWithAny(byName.pulse, ecgs) && !startsWithAny(roles.ecg, pulses) &&
        !startsWithAny(byName.ecg, pulses))
        return {};

    replaceChannelsInRole(roles.ecg, !names.ecg.empty(), pulses, ecgs);
    replaceChannelsInRole(roles.pulse, !names.ppg.empty() || !names.arterial.empty(), ecgs, pulses);
    if (std::ranges::find_first_of(roles.arterial, ecgs) != roles.arterial.end())
        replaceChannelsInRole(roles.arterial, false, ecgs, pulses);

    const auto nameAt = [&recording](std::size_t index) { return recording.channels[index].name; };
    Warnings warnings;
    for (std::size_t i = 0; i < ecgs.size(); ++i)
        warnings.push_back(
            i < pulses.size()
                ? Message::tr("The ECG and the pulse were swapped back: \"%1\" has the shape of an ECG, and \"%2\" "
                              "that of a pulse wave. Check the cables and the channel names.")
                      .arg(nameAt(ecgs[i]))
                      .arg(nameAt(pulses[i]))
                : Message::tr("\"%1\" has the shape of an ECG, so it was not used as a pulse. Check the cables and "
                              "the channel names.")
                      .arg(nameAt(ecgs[i])));
    return warnings;
}

} // namespace sphygma::beats
