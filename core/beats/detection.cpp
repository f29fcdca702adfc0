#include "core/beats/detection.h"

#include "core/base/text.h"
#include "core/beats/channel_shape.h"
#include "core/beats/rhythm/false_peaks.h"
#include "core/beats/tachycardia_search.h"
#include "core/jobs/parallel.h"
#include "core/signal/statistics.h"

#include <algorithm>

namespace sphygma::beats {
namespace {

constexpr std::size_t maxChannelsTried = 4;

ChannelDetection<RPeak> detectInEcgChannel(const Recording& recording, std::size_t index)
{
    const Channel& channel = recording.channels[index];
    ChannelDetection<RPeak> found{index, findRPeaks(channel), {}};
    removePeaksInAsystole(channel, found.marks);
    addMissedTachycardiaBeats(channel, found.marks);
    found.flaws = findEcgArtifacts(channel, found.marks);
    std::erase_if(found.marks, [&found](const RPeak& peak) { return found.flaws.hidesBeatAt(peak.at); });
    return found;
}

ChannelDetection<PulseWave> detectPulsesWithPolarity(const Recording& recording, std::size_t index, Polarity polarity,
                                                     LateUpstrokes late)
{
    const Channel& channel = recording.channels[index];
    ChannelDetection<PulseWave> found{index, findPulseWaves(channel, polarity, late), {}, polarity};
    found.flaws = findPulseArtifacts(channel, found.marks);
    std::erase_if(found.marks, [&found](const PulseWave& wave) {
        return found.flaws.hidesBeatAt(wave.foot) || found.flaws.hidesBeatAt(wave.steepest);
    });
    return found;
}

ChannelDetection<PulseWave> detectInPulseChannel(const Recording& recording, std::size_t index)
{
    return detectPulsesWithPolarity(recording, index, detectPolarity(recording.channels[index]),
                                    LateUpstrokes::AreDicroticWaves);
}

/// Returns the fraction of the recording for which the channel is usable. Motion artefacts count as half usable.
template <typename Mark>
Fraction usableSignalFraction(const ChannelDetection<Mark>& found, const Recording& recording)
{
    const Seconds lost =
        (found.flaws.totalDuration(Artifact::Movement) + found.flaws.totalDuration(Artifact::Unreadable)) / 2;
    return (recording.channels[found.channel].duration() - lost) / recording.duration();
}

template <typename Mark>
std::optional<ChannelDetection<Mark>>
detectInBestChannel(const Recording& recording, std::span<const std::size_t> channels,
                    ChannelDetection<Mark> (*search)(const Recording&, std::size_t))
{
    constexpr Fraction sufficientUsableFraction = 0.7;
    constexpr Fraction minImprovementFraction = 0.2;
    std::optional<ChannelDetection<Mark>> best;
    for (const std::size_t channel : channels.first(std::min(channels.size(), maxChannelsTried))) {
        ChannelDetection<Mark> found = search(recording, channel);
        if (!best ||
            usableSignalFraction(found, recording) > usableSignalFraction(*best, recording) + minImprovementFraction)
            best = std::move(found);
        if (usableSignalFraction(*best, recording) >= sufficientUsableFraction) break;
    }
    return best;
}

double medianSharpness(const ChannelDetection<RPeak>& found)
{
    return median(toSeries(found.marks, std::mem_fn(&RPeak::sharpness)));
}

/// Classifies unidentified channels by their waveform. The QRS detector also fires on the upstrokes of a pulse wave,
/// but those peaks have a low sharpness.
void classifyUnknownChannels(std::span<const std::size_t> channels, BeatDetection& detection)
{
    constexpr double minEcgSharpnessRatio = 0.3;
    constexpr Fraction minUsableFraction = 0.6;
    const Recording& recording = *detection.recording;
    std::vector<std::size_t> others;
    for (const std::size_t channel : channels.first(std::min(channels.size(), 2 * maxChannelsTried))) {
        if (recording.channels[channel].rate >= minEcgRateHz) {
            ChannelDetection<RPeak> found = detectInEcgChannel(recording, channel);
            if (medianSharpness(found) >= minEcgSharpnessRatio &&
                usableSignalFraction(found, recording) > minUsableFraction) {
                if (!detection.ecg) detection.ecg = std::move(found);
                continue;
            }
        }
        others.push_back(channel);
    }
    detection.pulse = detectInBestChannel(recording, others, detectInPulseChannel);
    if (detection.pulse && usableSignalFraction(*detection.pulse, recording) <= minUsableFraction)
        detection.pulse.reset();

    const auto nameOfChannel = [&recording](const auto& found) { return recording.channels[found->channel].name; };
    if (detection.ecg)
        detection.warnings.push_back(Message::tr("Channel \"%1\" was treated as an ECG because of its waveform.")
                                         .arg(nameOfChannel(detection.ecg)));
    if (detection.pulse)
        detection.warnings.push_back(Message::tr("Channel \"%1\" was treated as a pulse wave because of its waveform.")
                                         .arg(nameOfChannel(detection.pulse)));
}

void checkEcgShape(BeatDetection& detection)
{
    // No pulse wave is this sharp, so most ECGs skip the slower classification.
    constexpr double maxPulseSharpnessRatio = 0.45;
    if (!detection.ecg || medianSharpness(*detection.ecg) > maxPulseSharpnessRatio) return;
    const Channel& ecg = detection.recording->channels[detection.ecg->channel];
    detection.ecgLooksLikePulse = classifyShape(ecg) == ChannelShape::PulseWave;
    if (detection.ecgLooksLikePulse)
        detection.nameConflicts.push_back(
            Message::tr("\"%1\" has the shape of a pulse wave, or its QRS complexes are very wide. Look at the trace, "
                        "and check the cables and the channel names.")
                .arg(ecg.name));
}

/// Assigns the channel roles by name, and then corrects them by waveform.
Result<ChannelRoles> assignRoles(const Recording& recording, const ChannelNames& names, Warnings& conflicts)
{
    auto roles = findChannelRoles(recording, names);
    if (roles) conflicts = reassignByShape(recording, names, *roles);
    return roles;
}

std::vector<std::size_t> findOtherLeads(const BeatDetection& detection)
{
    constexpr std::size_t maxOtherLeads = 11;
    std::vector<std::size_t> leads = findChannelRoles(*detection.recording, {}).value_or(ChannelRoles()).ecg;
    std::erase(leads, detection.ecg->channel);
    if (detection.pulse) std::erase(leads, detection.pulse->channel);
    leads.resize(std::min(leads.size(), maxOtherLeads));
    return leads;
}

enum class WantedBeats : std::uint8_t { RPeaks, RPeaksAndPulses };

Result<BeatDetection> detectInChannels(std::shared_ptr<const Recording> recording, const ChannelNames& names,
                                       WantedBeats wanted)
{
    BeatDetection detection;
    const auto roles = assignRoles(*recording, names, detection.nameConflicts);
    if (!roles) return std::unexpected(roles.error());
    parallelInvoke(
        [&] {
            if (wanted == WantedBeats::RPeaksAndPulses)
                detection.pulse = detectInBestChannel(*recording, roles->pulse, detectInPulseChannel);
        },
        [&] { detection.ecg = detectInBestChannel(*recording, roles->ecg, detectInEcgChannel); });
    detection.warnings = recording->warnings;
    detection.recording = std::move(recording);
    checkEcgShape(detection);
    std::ranges::copy(detection.nameConflicts, std::back_inserter(detection.warnings));
    if (!roles->unknown.empty()) classifyUnknownChannels(roles->unknown, detection);

    if (detection.ecg) detection.otherLeads = findOtherLeads(detection);
    return detection;
}

} // namespace

std::vector<const Channel*> BeatDetection::ecgLeads() const
{
    if (!ecg) return {};
    std::vector leads{&recording->channels[ecg->channel]};
    for (const std::size_t channel : otherLeads)
        leads.push_back(&recording->channels[channel]);
    return leads;
}

Result<BeatDetection> detect(std::shared_ptr<const Recording> recording, const ChannelNames& names)
{
    auto found = detectInChannels(std::move(recording), names, WantedBeats::RPeaksAndPulses);
    if (!found) return found;
    BeatDetection detection = std::move(*found);
    if (!detection.pulse) return detection;
    // If there are clearly fewer pulses than R peaks, weak late upstrokes may be pulses and not dicrotic waves.
    constexpr double retryBelowPulsesPerBeat = 0.85;
    constexpr double maxPulsesPerBeat = 1.05;
    if (detection.ecg &&
        toDouble(detection.pulse->marks.size()) < retryBelowPulsesPerBeat * toDouble(detection.ecg->marks.size())) {
        auto more = detectPulsesWithPolarity(*detection.recording, detection.pulse->channel, detection.pulse->polarity,
                                             LateUpstrokes::ArePulses);
        if (toDouble(more.marks.size()) < maxPulsesPerBeat * toDouble(detection.ecg->marks.size()))
            detection.pulse = std::move(more);
    }
    const Channel& pulse = detection.recording->channels[detection.pulse->channel];
    if (detection.pulse->polarity == Polarity::Inverted && !detection.pulse->marks.empty())
        detection.warnings.push_back(
            Message::tr("Channel \"%1\" falls faster than it rises, so it was inverted.").arg(pulse.name));
    return detection;
}

Result<BeatDetection> detectEcgOnly(std::shared_ptr<const Recording> recording, const ChannelNames& names)
{
    auto detection = detectInChannels(std::move(recording), names, WantedBeats::RPeaks);
    if (!detection || detection->ecg) return detection;
    return fail(ErrorKind::NoChannel, Message::tr("R peaks require an ECG. The channels are: %1.")
                                          .arg(joined(detection->recording->channelNames(), ", ")));
}

std::optional<BeatDetection> withPressureLine(const BeatDetection& detection, const ChannelNames& names)
{
    Warnings reportedAlready;
    const auto roles = assignRoles(*detection.recording, names, reportedAlready);
    if (!roles || roles->arterial.empty()) return std::nullopt;
    if (detection.pulse && std::ranges::count(roles->arterial, detection.pulse->channel) > 0) return detection;
    BeatDetection line = detection;
    line.pulse = detectInBestChannel(*detection.recording, roles->arterial, detectInPulseChannel);
    return line;
}

} // namespace sphygma::beats
