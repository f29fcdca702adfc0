#include "core/trigger/pulse_gate.h"

#include "core/base/text.h"
#include "core/beats/channel_roles.h"
#include "core/beats/quality.h"
#include "core/signal/statistics.h"

#include <algorithm>

namespace sphygma::trigger {
namespace {

/// An oximeter averages over about this time, so its value stays valid across a few undetected pulses.
constexpr Seconds longestPulseGap = 8;
constexpr Seconds searchInterval = 4;
constexpr Hertz fewestPulsesPerSecond = 0.05;
/// A shorter loss of signal is not worth a warning.
constexpr Seconds minPulseLossForWarning = 60;

/// Mains hum aliased to a few hertz is as periodic as a pulse, but it rises faster and is far larger than what remains
/// of it after the detector's low-pass filter.
constexpr Seconds shortestRise = 0.07;
constexpr Fraction leastShareOfRange = 0.1;

/// Returns the PPG channel, or null if there is none.
const Channel* findFingerSensor(const Recording& recording)
{
    const beats::ChannelRoles roles = beats::findChannelRoles(recording, {}).value_or(beats::ChannelRoles());
    const auto sensor = std::ranges::find_if(
        roles.pulse, [&roles](std::size_t index) { return std::ranges::count(roles.arterial, index) == 0; });
    return sensor == roles.pulse.end() ? nullptr : &recording.channels[*sensor];
}

bool isPulse(const beats::PulseWave& wave, const Channel& sensor)
{
    const std::size_t foot = std::min(nearestIndex(wave.foot * sensor.rate), sensor.size());
    const std::size_t peak = std::clamp(nearestIndex(wave.peak * sensor.rate), foot, sensor.size());
    const Series rise = withoutMissing(toSeries(sensor.read(foot, peak - foot), std::identity()));
    if (rise.empty() || wave.peak - wave.foot < shortestRise) return false;
    const auto [low, high] = minAndMax(rise);
    return wave.height >= leastShareOfRange * (high - low);
}

} // namespace

bool PulseGate::isDue(Seconds end) const
{
    return !m_searchedUpTo || end >= *m_searchedUpTo + searchInterval;
}

void PulseGate::search(const Recording& recording, Seconds start)
{
    m_searchedUpTo = start + recording.duration();
    const Channel* sensor = findFingerSensor(recording);
    if (sensor == nullptr) return;

    // Finding the polarity takes longer than the search itself, so it is kept while pulses are found.
    if (!m_pulses || m_pulses->empty()) m_polarity = beats::detectPolarity(*sensor);
    const auto waves = beats::findPulseWaves(*sensor, m_polarity, beats::LateUpstrokes::AreDicroticWaves);
    const beats::ArtifactSegments flaws = beats::findPulseArtifacts(*sensor, waves);
    std::vector<Seconds> pulses;
    for (const beats::PulseWave& wave : waves)
        if (!flaws.hidesBeatAt(wave.steepest) && isPulse(wave, *sensor)) pulses.push_back(start + wave.steepest);
    // Sleep laboratories also label the pulse rate simply "Pulse", so such a channel must first prove to contain a
    // waveform.
    const bool mayBeRate = hasWord(sensor->name, "pulse puls") && !hasWord(sensor->name, "wave");
    if (m_pulses || !mayBeRate || toDouble(pulses.size()) > fewestPulsesPerSecond * recording.duration())
        m_pulses = std::move(pulses);
}

void PulseGate::apply(SignalValues& values) const
{
    if (!m_pulses) return;
    Seconds dropped = 0;
    for (SignalValue& value : values.all) {
        const auto pulse = std::ranges::lower_bound(*m_pulses, value.t - longestPulseGap);
        if (std::isnan(value.value) || (pulse != m_pulses->end() && *pulse <= value.t + searchInterval)) continue;
        value.value = missing;
        dropped += value.length;
    }
    if (dropped >= minPulseLossForWarning)
        values.warnings.push_back(Message::tr("There is no pulse wave for %1 min, so the SpO2 during that time is not "
                                              "valid. Check that the probe was on the finger.")
                                      .arg(dropped / 60));
}

} // namespace sphygma::trigger
