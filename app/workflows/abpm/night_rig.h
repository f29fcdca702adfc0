#pragma once

#include "core/trigger/feed.h"
#include "device/station/station.h"

#include <stop_token>

namespace sphygma::workflows {

/// A night's cuff device and its sensor, on the night's time.
class NightRig {
public:
    /// With no `sensor`, the device gives the signal too.
    NightRig(JobPool& pool, const device::Address& device, const std::optional<device::Address>& sensor,
             const trigger::Choice& choice, Seconds from);

    /// The multiple of real time at which the night goes. None if a device keeps its own time.
    std::optional<double> speed() const { return m_speed; }
    /// Lets the devices that live in this program run up to `time`, and waits for them if all do.
    void advanceTo(Seconds time, const std::stop_token& stop);

    /// Those that have come since the last call, in the night's time. Fails if the channels cannot give the signal.
    Result<trigger::Values> takeValues(Seconds now);
    /// How much a simulator behind a port has sent since the last call. It may run faster than the clock.
    Seconds takeSimulatedTime();

    device::Station& cuff() { return m_cuff; }
    device::Snapshot sensorSnapshot() const { return (m_sensor ? *m_sensor : m_cuff).snapshot(); }

private:
    std::optional<double> m_speed;
    std::shared_ptr<device::RecentSignals> m_recent =
        std::make_shared<device::RecentSignals>(trigger::Feed::longestLookBack);
    trigger::Feed m_feed;
    Seconds m_countedUpTo = 0;
    device::Station m_cuff;
    std::optional<device::Station> m_sensor;
};

} // namespace sphygma::workflows
