#include "app/workflows/abpm/night_rig.h"

#include <utility>

namespace sphygma::workflows {

NightRig::NightRig(JobPool& pool, const device::Address& device, const std::optional<device::Address>& sensor,
                   const trigger::Choice& choice, Seconds from)
    : m_speed(sensor ? std::min(device.speed, sensor->speed) : device.speed),
      m_feed(choice),
      m_cuff(pool, device, device::Station::Led{from, sensor ? nullptr : m_recent})
{
    if (!sensor) return;
    m_sensor.emplace(pool, *sensor, device::Station::Led{from, m_recent});
    // A replay has no pace of its own worth keeping.
    if (m_speed) m_speed = device.speed;
}

void NightRig::advanceTo(Seconds time, const std::stop_token& stop)
{
    const auto wait = [&](const device::Station& station) {
        const auto arrived = [time](const device::Snapshot& snapshot) { return snapshot.reached >= time; };
        while (m_speed && !stop.stop_requested() &&
               !arrived(station.waitFor(arrived, std::chrono::milliseconds(100)))) {
        }
    };
    m_cuff.lead(time);
    if (m_sensor) {
        m_sensor->lead(time);
        wait(*m_sensor);
    }
    wait(m_cuff);
}

Result<trigger::Values> NightRig::takeValues(Seconds now)
{
    const auto from = m_feed.wantsFrom(m_recent->end());
    if (!from) return trigger::Values();
    device::Excerpt excerpt = m_recent->since(*from);
    if (excerpt.recording.channels.empty()) return trigger::Values();
    // The newest sample is of now, whatever the device's own clock says.
    const Seconds offset = now - excerpt.start - excerpt.recording.duration();
    auto values = m_feed.take(std::move(excerpt.recording), excerpt.start);
    if (values)
        for (trigger::Value& value : values->all)
            value.t += offset;
    return values;
}

Seconds NightRig::takeSimulatedTime()
{
    const device::Snapshot device = m_cuff.snapshot();
    const Seconds end = m_recent->end();
    const Seconds before = std::exchange(m_countedUpTo, end);
    const bool simulated = !m_sensor && device.info && device.info->blank.origin == Origin::Simulated;
    return simulated ? std::min(end - before, 30.0) : 0;
}

} // namespace sphygma::workflows
