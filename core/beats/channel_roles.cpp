#include "core/beats/channel_roles.h"

#include "core/base/text.h"
#include "core/signal/channel_lookup.h"
#include "core/signal/series.h"
#include "core/signal/unit_names.h"

#include <algorithm>

namespace sphygma::beats {
namespace {

/// The signal type that a channel's name and unit suggest.
enum class ChannelTypeHint : std::uint8_t { Ecg, Ppg, Arterial, Voltage, Unknown, Other };

constexpr Hertz minPulseRateHz = 15;

/// The name's words are joined before matching, because "aVR" and "MCL1" would otherwise be split.
bool isEcgLeadName(std::string_view name)
{
    std::string whole = joined(splitIntoWords(name.substr(0, name.find_first_of("(["))), "");
    if (whole.starts_with("lead")) whole.erase(0, 4);
    if (whole.ends_with("mv") || whole.ends_with("uv")) whole.resize(whole.size() - 2);
    whole.erase(whole.find_last_not_of("0123456789") + 1);
    return isInWordList(whole, "i ii iii v avr avl avf mli mlii mliii ml mcl cm cc mv");
}

/// Counts how a channel changes from one sample to the next, to tell waveforms from counters and trends.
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
    /// A monitor repeats a numeric value such as a rate from sample to sample, while a waveform keeps changing.
    bool isHeld() const { return 5 * moves <= samples; }
};

/// Examines one minute in the middle of the channel.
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

ChannelTypeHint guessChannelType(const Channel& channel)
{
    const std::string name = lowerCase(channel.name);
    // Simple heart-rate sensors give their raw wave this name.
    if (isInWordList(name, "hr heartrate heart_rate") && channel.unit.empty() && !countSteps(channel).isHeld())
        return ChannelTypeHint::Unknown;
    if (hasWord(channel.name, "sys dia systolic diastolic mean hr rate bpm quality status index pi"))
        return ChannelTypeHint::Other;
    if (name.contains("ecg") || name.contains("ekg") || isEcgLeadName(channel.name)) return ChannelTypeHint::Ecg;
    if (name.contains("ppg") || name.contains("pleth") || hasWord(channel.name, "bvp pulse puls ir"))
        return ChannelTypeHint::Ppg;
    if (hasWord(channel.name, "abp art arterial aortic ao ibp fap bp finapres finap")) return ChannelTypeHint::Arterial;
    if (name.contains("spo2") ||
        hasWord(channel.name, "eeg eog emg eda gsr resp flow temp cvp pap icp cuff nibp tp acc seq di"))
        return ChannelTypeHint::Other;
    const auto unit = findUnit(channel.unit);
    if (unit && unit->symbol == "mV") return ChannelTypeHint::Voltage;
    return countSteps(channel).isCounter() ? ChannelTypeHint::Other : ChannelTypeHint::Unknown;
}

Result<void> assignNamedChannel(const Recording& recording, const std::string& name, Hertz minRate,
                                std::vector<std::size_t>& role)
{
    if (name.empty()) return {};
    const auto index = findChannelByName(recording, name);
    if (!index) return std::unexpected(index.error());
    if (recording.channels[*index].rate < minRate)
        return fail(
            ErrorKind::NoChannel,
            Message::tr(
                "The sampling rate of channel \"%1\" is too low for beat detection. At least %2 Hz is required.")
                .arg(name)
                .arg(minRate));
    role = {*index};
    return {};
}

} // namespace

Result<ChannelRoles> findChannelRoles(const Recording& recording, const ChannelNames& names)
{
    ChannelRoles roles;
    for (const auto& taken : {assignNamedChannel(recording, names.ecg, minEcgRateHz, roles.ecg),
                              assignNamedChannel(recording, names.arterial, minPulseRateHz, roles.pulse),
                              assignNamedChannel(recording, names.arterial, minPulseRateHz, roles.arterial),
                              assignNamedChannel(recording, names.ppg, minPulseRateHz, roles.pulse)})
        if (!taken) return std::unexpected(taken.error());

    for (std::size_t i = 0; i < recording.channels.size() && names.arterial.empty(); ++i)
        if (guessChannelType(recording.channels[i]) == ChannelTypeHint::Arterial &&
            recording.channels[i].rate >= minPulseRateHz)
            roles.arterial.push_back(i);

    const ChannelRoles named = roles;
    const auto gather = [&](std::initializer_list<ChannelTypeHint> hints, Hertz minRate,
                            std::vector<std::size_t>& role) {
        for (const ChannelTypeHint hint : hints)
            for (std::size_t i = 0; i < recording.channels.size(); ++i) {
                const bool isUnassigned = named.ecg != std::vector{i} && named.pulse != std::vector{i};
                if (isUnassigned && guessChannelType(recording.channels[i]) == hint &&
                    recording.channels[i].rate >= minRate)
                    role.push_back(i);
            }
    };
    if (roles.ecg.empty()) gather({ChannelTypeHint::Ecg}, minEcgRateHz, roles.ecg);
    if (roles.pulse.empty()) gather({ChannelTypeHint::Ppg, ChannelTypeHint::Arterial}, minPulseRateHz, roles.pulse);
    if (roles.ecg.empty() && roles.pulse.empty())
        gather({ChannelTypeHint::Voltage, ChannelTypeHint::Unknown}, minPulseRateHz, roles.unknown);
    if (roles.ecg.empty() && roles.pulse.empty() && roles.unknown.empty())
        return fail(ErrorKind::NoChannel, Message::tr("No channel is an ECG sampled at %1 Hz or more, or a pulse wave "
                                                      "sampled at %2 Hz or more. The channels are: %3.")
                                              .arg(minEcgRateHz)
                                              .arg(minPulseRateHz)
                                              .arg(joined(recording.channelNames(), ", ")));
    return roles;
}

std::vector<std::size_t> channelsToShow(const Recording& recording)
{
    const ChannelRoles roles = findChannelRoles(recording, {}).value_or(ChannelRoles());
    std::vector<std::size_t> channels;
    for (const auto* role : {&roles.ecg, &roles.pulse})
        if (!role->empty()) channels.push_back(role->front());
    std::ranges::copy(roles.unknown, std::back_inserter(channels));
    channels.resize(std::min<std::size_t>(channels.size(), 2));
    return channels;
}

} // namespace sphygma::beats
