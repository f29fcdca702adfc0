#include "core/trigger/pulse_gate.h"

#include "core/base/text.h"
#include "core/beats/channel_roles.h"
#include "core/beats/quality.h"
#include "core/signal/series.h"

#include <algorithm>

namespace sphygma::trigger {
namespace {

/// An oximeter averages over about this long, so its value holds through a few pulses that were not found.
constexpr Seconds longestPulseGap = 8;
constexpr Seconds searchInterval = 4;
/// A live stream is refused its first seconds, so less than this is no news.
constexpr Seconds leastWorthAWarning = 60;

/// Sleep laboratories give the pulse rate the bare name "Pulse", at any sampling rate.
std::vector<std::size_t> findFingerSensors(const Recording& recording)
{
    const beats::ChannelRoles roles = beats::rolesIn(recording, {}).value_or(beats::ChannelRoles());
    std::vector<std::size_t> sensors = roles.pulse;
    std::erase_if(sensors, [&](std::size_t index) {
        const std::string& name = recording.channels[index].name;
        return std::ranges::count(roles.arterial, index) > 0 || (hasWord(name, "pulse puls") && !hasWord(name, "wave"));
    });
    return sensors;
}

} // namespace

bool PulseGate::isDue(Seconds end) const
{
    return !m_searchedUpTo || (m_pulses && end >= *m_searchedUpTo + searchInterval);
}

void PulseGate::search(const Recording& recording, Seconds start)
{
    m_searchedUpTo = start + recording.duration();
    m_pulses.reset();
    const std::vector<std::size_t> sensors = findFingerSensors(recording);
    if (sensors.empty()) return;

    const Channel& sensor = recording.channels[sensors.front()];
    const auto waves = beats::findPulseWaves(sensor, beats::polarityOf(sensor), beats::LateUpstrokes::AreHumps);
    const beats::Stretches flaws = beats::judgePulse(sensor, waves);
    m_pulses.emplace();
    for (const beats::PulseWave& wave : waves)
        if (!flaws.hideBeatAt(wave.steepest)) m_pulses->push_back(start + wave.steepest);
}

void PulseGate::apply(Values& values) const
{
    if (!m_pulses) return;
    Seconds dropped = 0;
    for (Value& value : values.all) {
        const auto pulse = std::ranges::lower_bound(*m_pulses, value.t - longestPulseGap);
        if (std::isnan(value.value) || (pulse != m_pulses->end() && *pulse <= value.t + searchInterval)) continue;
        value.value = missing;
        dropped += value.length;
    }
    if (dropped >= leastWorthAWarning)
        values.warnings.push_back(
            Message::tr("For %1 min there is no pulse wave, so the SpO2 of that time is not valid. Check that the "
                        "probe was on the finger.")
                .arg(dropped / 60));
}

} // namespace sphygma::trigger
