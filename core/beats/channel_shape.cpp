#include "core/beats/channel_shape.h"

#include "core/beats/quality.h"
#include "core/signal/filters.h"
#include "core/signal/statistics.h"

#include <algorithm>

namespace sphygma::beats {
namespace {

constexpr Seconds excerptLength = 10;
constexpr Seconds shortestExcerpt = 3;
constexpr std::size_t mostExcerpts = 9;

/// A pulse wave has nearly all of its power between the first two frequencies, and a QRS complex has much above.
constexpr Hertz pulseBandBottom = 0.6;
constexpr Hertz pulseBandTop = 7;
constexpr Hertz qrsBandTop = 20;
/// A pulse wave's harmonics rise with its rate, so above this rate the bands do.
constexpr PerMinute fastRate = 100;
/// The QRS score is the amplitude in the QRS band over that in the pulse band, times the beats' sharpness. In real
/// recordings it is up to 0.05 for pulse waves, and about 0.5 for an ECG.
constexpr double leastEcgScore = 0.06;
constexpr Fraction mostUnreadable = 0.5;

/// NaN if the excerpt has no readable beats.
double computeQrsScore(const Channel& excerpt)
{
    const std::vector<RPeak> peaks = findRPeaks(excerpt);
    const Seconds unreadable = judgeEcg(excerpt, peaks).lengthFrom(Flaw::Unreadable);
    if (peaks.empty() || unreadable > mostUnreadable * excerpt.duration()) return missing;

    const Series samples = known(seriesOf(excerpt.samples, std::identity()));
    const double scale = std::max(1.0, 60 * real(peaks.size()) / excerpt.duration() / fastRate);
    const auto below = [&](Hertz cutoff) { return lowPass(samples, excerpt.rate, scale * cutoff); };
    const Series slow = below(pulseBandTop);
    return median(seriesOf(peaks, std::mem_fn(&RPeak::sharpness))) *
           standardDeviation(difference(below(qrsBandTop), slow)) /
           standardDeviation(difference(slow, below(pulseBandBottom)));
}

using Indices = std::vector<std::size_t>;

/// The channels of either list that have the `shape`, each once.
Indices findWithShape(const Recording& recording, Indices candidates, const Indices& more, ChannelShape shape)
{
    for (const std::size_t index : more)
        if (std::ranges::count(candidates, index) == 0) candidates.push_back(index);
    std::erase_if(candidates, [&](std::size_t index) { return classifyShape(recording.channels[index]) != shape; });
    return candidates;
}

/// Takes `wrong` out of a role, and puts `right` first. A channel that the user named, and that fits, stays alone.
void exchangeIn(Indices& role, bool namedByUser, const Indices& wrong, const Indices& right)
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
    if (channel.rate < leastEcgRate || channel.duration() < shortestExcerpt) return ChannelShape::Unknown;
    const std::size_t length = std::min(channel.size(), nearestIndex(excerptLength * channel.rate));
    const std::size_t count = std::min(channel.size() / length, mostExcerpts);
    Series scores;
    for (std::size_t i = 0; i < count; ++i) {
        const auto samples = channel.read((channel.size() - length) * (i + 1) / count, length);
        scores.push_back(computeQrsScore({{}, {}, channel.rate, {samples.begin(), samples.end()}}));
    }
    // Noise passes for beats now and then, so one excerpt in many is not enough.
    const Series readable = known(scores);
    if (3 * readable.size() < count) return ChannelShape::Unknown;
    return median(readable) >= leastEcgScore ? ChannelShape::Ecg : ChannelShape::PulseWave;
}

Warnings reassignByShape(const Recording& recording, const ChannelNames& names, ChannelRoles& roles)
{
    const ChannelRoles byName = rolesIn(recording, {}).value_or(ChannelRoles());
    const Indices ecgs = findWithShape(recording, roles.pulse, byName.pulse, ChannelShape::Ecg);
    // Without an ECG in the wrong place, a blunt ECG may be a ventricular rhythm, and must stay the ECG.
    if (ecgs.empty()) return {};
    const Indices pulses = findWithShape(recording, roles.ecg, byName.ecg, ChannelShape::PulseWave);

    // A spare lead or line that is misjudged must not displace the first choices, if those are what they claim.
    const auto leads = [](const Indices& role, const Indices& misplaced) {
        return !role.empty() && std::ranges::count(misplaced, role.front()) > 0;
    };
    if (!leads(roles.pulse, ecgs) && !leads(byName.pulse, ecgs) && !leads(roles.ecg, pulses) &&
        !leads(byName.ecg, pulses))
        return {};

    exchangeIn(roles.ecg, !names.ecg.empty(), pulses, ecgs);
    exchangeIn(roles.pulse, !names.ppg.empty() || !names.arterial.empty(), ecgs, pulses);
    if (std::ranges::find_first_of(roles.arterial, ecgs) != roles.arterial.end())
        exchangeIn(roles.arterial, false, ecgs, pulses);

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
