#pragma once

#include "core/trigger/value_stream.h"
#include "device/worker/device_worker.h"

#include <stop_token>

namespace sphygma::workflows {

/// The cuff device and the trigger sensor of a nocturnal monitoring session, synchronised to the session's clock.
class NightDevices {
public:
    /// If there is no `sensor`, the cuff device also supplies the trigger signal.
    NightDevices(JobPool& pool, const device::DeviceAddress& device, const std::optional<device::DeviceAddress>& sensor,
                 const trigger::SignalSelection& choice, Seconds from);

    /// Returns the multiple of real time at which the night runs, or nothing if a device has its own clock.
    std::optional<double> speed() const { return m_speed; }
    /// Lets the simulated and replayed devices run up to `time`. It waits for them only if no real device is involved.
    void advanceTo(Seconds time, const std::stop_token& stop);

    /// Returns the trigger values since the last call, on the night's clock. It fails if the channels cannot provide
    /// the trigger signal.
    Result<trigger::SignalValues> takeTriggerValues(Seconds now);
    /// Returns the duration of the samples that a simulator on a serial port has sent since the last call. It may
    /// exceed the real time that has passed.
    Seconds takeSimulatedTime();

    device::DeviceWorker& cuff() { return m_cuff; }
    device::DeviceSnapshot sensorSnapshot() const { return (m_sensor ? *m_sensor : m_cuff).snapshot(); }

private:
    std::optional<double> m_speed;
    std::shared_ptr<device::SignalRingBuffer> m_signalBuffer =
        std::make_shared<device::SignalRingBuffer>(trigger::ValueStream::longestLookBack);
    trigger::ValueStream m_feed;
    Seconds m_countedUpTo = 0;
    device::DeviceWorker m_cuff;
    std::optional<device::DeviceWorker> m_sensor;
};

} // namespace sphygma::workflows
