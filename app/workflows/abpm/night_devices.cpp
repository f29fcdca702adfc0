#include "app/workflows/abpm/night_devices.h"

#include <utility>

namespace sphygma::workflows {

NightDevices::NightDevices(JobPool& pool, const device::DeviceAddress& device,
                           const std::optional<device::DeviceAddress>& sensor, const trigger::SignalSelection& choice,
                           Seconds from)
    : m_speed(sensor ? std::min(device.speed, sensor->speed) : device.speed),
      m_feed(choice),
      m_cuff(pool, device, device::DeviceWorker::ExternalClock{from, sensor ? nullptr : m_signalBuffer})
{
    if (!sensor) return;
    m_sensor.emplace(pool, *sensor, device::DeviceWorker::ExternalClock{from, m_signalBuffer});
    // If both devices are virtual, the cuff device's speed applies, because a replayed sensor can follow any speed.
    if (m_speed) m_speed = device.speed;
}

void NightDevices::advanceTo(Seconds time, const std::stop_token& stop)
{
    const auto wait = [&](const device::DeviceWorker& worker) {
        const auto arrived = [time](const device::DeviceSnapshot& snapshot) { return snapshot.reachedTime >= time; };
        while (m_speed && !stop.stop_requested() && !arrived(worker.waitFor(arrived, std::chrono::milliseconds(100)))) {
        }
    };
    m_cuff.advanceTo(time);
    if (m_sensor) {
        m_sensor->advanceTo(time);
        wait(*m_sensor);
    }
    wait(m_cuff);
}

Result<trigger::SignalValues> NightDevices::takeTriggerValues(Seconds now)
{
    const auto from = m_feed.nextWindowStart(m_signalBuffer->end());
    if (!from) return trigger::SignalValues();
    device::SignalExcerpt excerpt = m_signalBuffer->since(*from);
    if (excerpt.recording.channels.empty()) return trigger::SignalValues();
    // The newest sample is taken to be at `now`, regardless of the device's own clock.
    const Seconds offset = now - excerpt.start - excerpt.recording.duration();
    auto values = m_feed.process(std::move(excerpt.recording), excerpt.start);
    if (values)
        for (trigger::SignalValue& value : values->all)
            value.t += offset;
    return values;
}

Seconds NightDevices::takeSimulatedTime()
{
    const device::DeviceSnapshot device = m_cuff.snapshot();
    const Seconds end = m_signalBuffer->end();
    const Seconds before = std::exchange(m_countedUpTo, end);
    const bool simulated = !m_sensor && device.info && device.info->recordingTemplate.origin == Origin::Simulated;
    return simulated ? std::min(end - before, 30.0) : 0;
}

} // namespace sphygma::workflows
