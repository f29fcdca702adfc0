#include "core/beats/detection.h"

#include "core/beats/channel_shape.h"
#include "core/jobs/parallel.h"
#include "core/signal/statistics.h"

#include <algorithm>

namespace sphygma::beats {
namespace {

constexpr std::size_t mostTried = 4;

Found<RPeak> searchEcg(const Recording& recording, std::size_t index)
{
    const Channel& channel = recording.channels[index];
    Found<RPeak> found{index, findRPeaks(channel), {}};
    found.flaws = judgeEcg(channel, found.marks);
    std::erase_if(found.marks, [&found](const RPeak& peak) { return found.flaws.hideBeatAt(peak.at); });
    return found;
}

Found<PulseWave> searchPulseAs(const Recording& recording, std::size_t index, Polarity polarity, LateUpstrokes late)
{
    const Channel& channel = recording.channels[index];
    Found<PulseWave> found{index, findPulseWaves(channel, polarity, late), {}, polarity};
    found.flaws = judgePulse(channel, found.marks);
    std::erase_if(found.marks, [&found](const PulseWave& wave) {
        return found.flaws.hideBeatAt(wave.foot) || found.flaws.hideBeatAt(wave.steepest);
    });
    return found;
}

Found<PulseWave> searchPulse(const Recording& recording, std::size_t index)
{
    return searchPulseAs(recording, index, polarityOf(recording.channels[index]), LateUpstrokes::AreHumps);
}

template <typename Mark>
Fraction soundShareOf(const Found<Mark>& found, const Recording& recording)
{
    const Seconds flawed = (found.flaws.lengthFrom(Flaw::Movement) + found.flaws.lengthFrom(Flaw::Unreadable)) / 2;
    return (recording.channels[found.channel].duration() - flawed) / recording.duration();
}

template <typename Mark>
std::optional<Found<Mark>> soundestOf(const Recording& recording, std::span<const std::size_t> channels,
                                      Found<Mark> (*search)(const Recording&, std::size_t))
{
    constexpr Fraction soundEnough = 0.7;
    constexpr Fraction worthChanging = 0.2;
    std::optional<Found<Mark>> best;
    for (const std::size_t channel : channels.first(std::min(channels.size(), mostTried))) {
        Found<Mark> found = search(recording, channel);
        if (!best || soundShareOf(found, recording) > soundShareOf(*best, recording) + worthChanging)
            best = std::move(found);
        if (soundShareOf(*best, recording) >= soundEnough) break;
    }
    return best;
}

double medianSharpness(const Found<RPeak>& found)
{
    return median(seriesOf(found.marks, std::mem_fn(&RPeak::sharpness)));
}

/// A pulse gives R peaks too, at its upstrokes, but they are blunt.
void guessAmong(std::span<const std::size_t> channels, Detection& detection)
{
    constexpr double leastSharpness = 0.3;
    const Recording& recording = *detection.recording;
    std::vector<std::size_t> others;
    for (const std::size_t channel : channels.first(std::min(channels.size(), 2 * mostTried))) {
        if (recording.channels[channel].rate >= leastEcgRate) {
            Found<RPeak> found = searchEcg(recording, channel);
            if (medianSharpness(found) >= leastSharpness && soundShareOf(found, recording) > 0.6) {
                if (!detection.ecg) detection.ecg = std::move(found);
                continue;
            }
        }
        others.push_back(channel);
    }
    detection.pulse = soundestOf(recording, others, searchPulse);
    if (detection.pulse && soundShareOf(*detection.pulse, recording) <= 0.6) detection.pulse.reset();

    const auto nameOfChannel = [&recording](const auto& found) { return recording.channels[found->channel].name; };
    if (detection.ecg)
        detection.warnings.push_back(
            Message::tr("By its shape, \"%1\" was taken for an ECG.").arg(nameOfChannel(detection.ecg)));
    if (detection.pulse)
        detection.warnings.push_back(
            Message::tr("By its shape, \"%1\" was taken for a pulse.").arg(nameOfChannel(detection.pulse)));
}

void checkEcgShape(Detection& detection)
{
    // No pulse wave is this sharp, so most ECGs are spared the closer look.
    constexpr double sharpestPulse = 0.45;
    if (!detection.ecg || medianSharpness(*detection.ecg) > sharpestPulse) return;
    const Channel& ecg = detection.recording->channels[detection.ecg->channel];
    detection.ecgLooksLikePulse = classifyShape(ecg) == ChannelShape::PulseWave;
    if (detection.ecgLooksLikePulse)
        detection.nameConflicts.push_back(
            Message::tr("\"%1\" has the shape of a pulse wave, or its QRS complexes are very wide. Look at the trace, "
                        "and check the cables and the channel names.")
                .arg(ecg.name));
}

/// The roles by name, corrected by shape.
Result<ChannelRoles> assignRoles(const Recording& recording, const ChannelNames& names, Warnings& conflicts)
{
    auto roles = rolesIn(recording, names);
    if (roles) conflicts = reassignByShape(recording, names, *roles);
    return roles;
}

} // namespace

Result<Detection> detect(std::shared_ptr<const Recording> recording, const ChannelNames& names)
{
    Detection detection;
    const auto roles = assignRoles(*recording, names, detection.nameConflicts);
    if (!roles) return std::unexpected(roles.error());
    together([&] { detection.pulse = soundestOf(*recording, roles->pulse, searchPulse); },
             [&] { detection.ecg = soundestOf(*recording, roles->ecg, searchEcg); });
    detection.warnings = recording->warnings;
    detection.recording = std::move(recording);
    checkEcgShape(detection);
    std::ranges::copy(detection.nameConflicts, std::back_inserter(detection.warnings));
    if (!roles->unknown.empty()) guessAmong(roles->unknown, detection);

    if (!detection.pulse) return detection;
    if (detection.ecg && real(detection.pulse->marks.size()) < 0.85 * real(detection.ecg->marks.size())) {
        auto more = searchPulseAs(*detection.recording, detection.pulse->channel, detection.pulse->polarity,
                                  LateUpstrokes::ArePulses);
        if (real(more.marks.size()) < 1.05 * real(detection.ecg->marks.size())) detection.pulse = std::move(more);
    }
    const Channel& pulse = detection.recording->channels[detection.pulse->channel];
    if (detection.pulse->polarity == Polarity::UpsideDown && !detection.pulse->marks.empty())
        detection.warnings.push_back(
            Message::tr("\"%1\" falls faster than it rises, and was read upside down.").arg(pulse.name));
    return detection;
}

std::optional<Detection> withPressureLine(const Detection& detection, const ChannelNames& names)
{
    Warnings reportedAlready;
    const auto roles = assignRoles(*detection.recording, names, reportedAlready);
    if (!roles || roles->arterial.empty()) return std::nullopt;
    if (detection.pulse && std::ranges::count(roles->arterial, detection.pulse->channel) > 0) return detection;
    Detection line = detection;
    line.pulse = soundestOf(*detection.recording, roles->arterial, searchPulse);
    return line;
}

} // namespace sphygma::beats
