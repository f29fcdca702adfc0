#include "core/beats/channel_roles.h"

#include "core/base/text.h"
#include "core/signal/channel_lookup.h"
#include "core/signal/series.h"
#include "core/signal/unit_names.h"

#include <algorithm>

namespace sphygma::beats {
namespace {

enum class Claim : std::uint8_t { Ecg, Ppg, Arterial, Voltage, Unknown, Other };

constexpr Hertz leastPulseRate = 15;

/// "aVR" and "MCL1" fall into several words, so a lead's name is taken whole.
bool isLead(std::string_view name)
{
    std::string whole = joined(wordsOf(name.substr(0, name.find_first_of("(["))), "");
    if (whole.starts_with("lead")) whole.erase(0, 4);
    if (whole.ends_with("mv") || whole.ends_with("uv")) whole.resize(whole.size() - 2);
    whole.erase(whole.find_last_not_of("0123456789") + 1);
    return isOneOf(whole, "i ii iii v avr avl avf mli mlii mliii ml mcl cm cc mv");
}

/// How a channel moves from one sample to the next.
struct StepCounts {
    std::size_t samples = 0;
    std::size_t moves = 0;
    /// Rises that follow a rise, and falls that follow a fall.
    std::size_t continuedRises = 0;
    std::size_t continuedFalls = 0;

    /// A clock or a sample counter only goes one way, except for the single step in which it wraps around.
    bool isCounter() const
    {
        return 100 * std::min(continuedRises, continuedFalls) < std::max(continuedRises, continuedFalls);
    }
    /// A monitor repeats a rate from sample to sample, while a wave keeps moving.
    bool isHeld() const { return 5 * moves <= samples; }
};

/// Of a minute in the middle.
StepCounts countSteps(const Channel& channel)
{
    const std::size_t length = std::min(channel.size(), nearestIndex(60 * channel.rate));
    const auto samples = channel.read((channel.size() - length) / 2, length);
    StepCounts counts{.samples = length};
    float lastStep = 0;
    for (std::size_t i = 1; i < length; ++i) {
        const float step = samples[i] - samples[i - 1];
        if (step == 0 || std::isnan(step)) continue;
        ++counts.moves;
        if (step > 0 && lastStep > 0) ++counts.continuedRises;
        if (step < 0 && lastStep < 0) ++counts.continuedFalls;
        lastStep = step;
    }
    return counts;
}

Claim claimOf(const Channel& channel)
{
    const std::string name = lowerCase(channel.name);
    // Simple heart-rate sensors give their raw wave this name.
    if (isOneOf(name, "hr heartrate heart_rate") && channel.unit.empty() && !countSteps(channel).isHeld())
        return Claim::Unknown;
    if (hasWord(channel.name, "sys dia systolic diastolic mean hr rate bpm quality status index pi"))
        return Claim::Other;
    if (name.contains("ecg") || name.contains("ekg") || isLead(channel.name)) return Claim::Ecg;
    if (name.contains("ppg") || name.contains("pleth") || hasWord(channel.name, "bvp pulse puls ir")) return Claim::Ppg;
    if (hasWord(channel.name, "abp art arterial aortic ao ibp fap bp finapres finap")) return Claim::Arterial;
    if (name.contains("spo2") ||
        hasWord(channel.name, "eeg eog emg eda gsr resp flow temp cvp pap icp cuff nibp tp acc seq di"))
        return Claim::Other;
    const auto unit = findUnit(channel.unit);
    if (unit && unit->symbol == "mV") return Claim::Voltage;
    return countSteps(channel).isCounter() ? Claim::Other : Claim::Unknown;
}

Result<void> takeNamed(const Recording& recording, const std::string& name, Hertz leastRate,
                       std::vector<std::size_t>& role)
{
    if (name.empty()) return {};
    const auto index = channelCalled(recording, name);
    if (!index) return std::unexpected(index.error());
    if (recording.channels[*index].rate < leastRate)
        return fail(ErrorKind::NoChannel,
                    Message::tr("Channel \"%1\" has too few samples for beats: it needs %2 a second.")
                        .arg(name)
                        .arg(leastRate));
    role = {*index};
    return {};
}

} // namespace

Result<ChannelRoles> rolesIn(const Recording& recording, const ChannelNames& names)
{
    ChannelRoles roles;
    for (const auto& taken : {takeNamed(recording, names.ecg, leastEcgRate, roles.ecg),
                              takeNamed(recording, names.arterial, leastPulseRate, roles.pulse),
                              takeNamed(recording, names.arterial, leastPulseRate, roles.arterial),
                              takeNamed(recording, names.ppg, leastPulseRate, roles.pulse)})
        if (!taken) return std::unexpected(taken.error());

    for (std::size_t i = 0; i < recording.channels.size() && names.arterial.empty(); ++i)
        if (claimOf(recording.channels[i]) == Claim::Arterial && recording.channels[i].rate >= leastPulseRate)
            roles.arterial.push_back(i);

    const ChannelRoles named = roles;
    const auto gather = [&](std::initializer_list<Claim> claims, Hertz leastRate, std::vector<std::size_t>& role) {
        for (const Claim claim : claims)
            for (std::size_t i = 0; i < recording.channels.size(); ++i) {
                const bool free = named.ecg != std::vector{i} && named.pulse != std::vector{i};
                if (free && claimOf(recording.channels[i]) == claim && recording.channels[i].rate >= leastRate)
                    role.push_back(i);
            }
    };
    if (roles.ecg.empty()) gather({Claim::Ecg}, leastEcgRate, roles.ecg);
    if (roles.pulse.empty()) gather({Claim::Ppg, Claim::Arterial}, leastPulseRate, roles.pulse);
    if (roles.ecg.empty() && roles.pulse.empty())
        gather({Claim::Voltage, Claim::Unknown}, leastPulseRate, roles.unknown);
    if (roles.ecg.empty() && roles.pulse.empty() && roles.unknown.empty())
        return fail(
            ErrorKind::NoChannel,
            Message::tr("No channel is an ECG with %1 samples a second, or a pulse with %2. The channels are: %3.")
                .arg(leastEcgRate)
                .arg(leastPulseRate)
                .arg(joined(recording.channelNames(), ", ")));
    return roles;
}

std::vector<std::size_t> channelsToShow(const Recording& recording)
{
    const ChannelRoles roles = rolesIn(recording, {}).value_or(ChannelRoles());
    std::vector<std::size_t> channels;
    for (const auto* role : {&roles.ecg, &roles.pulse})
        if (!role->empty()) channels.push_back(role->front());
    std::ranges::copy(roles.unknown, std::back_inserter(channels));
    channels.resize(std::min<std::size_t>(channels.size(), 2));
    return channels;
}

} // namespace sphygma::beats
