#pragma once

#include "app/workflows/devices/device_lease.h"

#include <map>

namespace sphygma::workflows {

/// Opens the devices, and leases them to one activity at a time. The only two activities that may run together are
/// monitoring and a measurement, which calibrates the monitor.
class DeviceManager : public QObject {
    Q_OBJECT

public:
    explicit DeviceManager(JobPool& pool) : m_pool(pool) {}

    /// Once the flag is set, the device threads stop their tasks, and `interrupted` is emitted. The flag must outlive
    /// the manager, and applies to the devices that are opened after this call.
    void watchInterruptFlag(const std::atomic<bool>& flag);
    /// Sets the speed of a replayed file whose address has no speed option.
    void setReplaySpeed(device::ReplaySpeed speed) { m_replaySpeed = speed; }

    /// Keeps this device open as the default for all activities. An empty address selects none. An invalid address
    /// changes nothing.
    Result<void> selectDevice(const QString& address);
    const QString& selectedAddress() const { return m_selectedAddress; }
    /// Returns `address`, or the selected device's address if it is empty.
    QString resolve(const QString& address) const { return address.isEmpty() ? m_selectedAddress : address; }
    /// Returns the state of the selected device.
    const device::DeviceSnapshot& snapshot() const { return m_selected ? m_selected->snapshot() : emptySnapshot(); }
    bool hasCuff() const { return snapshot().info && snapshot().info->cuffChannel; }

    /// Returns an error that names the conflicting activity, if there is one.
    Result<void> checkAvailable(DeviceActivity activity) const;
    /// Leases the devices for an activity. Nocturnal monitoring runs its own device threads and a port can be opened
    /// only once, so the selected device is closed for the duration of that lease.
    Result<std::unique_ptr<DeviceLease>> acquire(DeviceActivity activity);
    bool isBusy() const { return !m_leases.empty(); }
    bool isLeased(DeviceActivity activity) const;

    /// Ends any inflation, whichever activity holds the lease.
    void ventCuff();
    /// Vents the cuff and also ends a guided procedure.
    void stop();

Q_SIGNALS:
    void leasesChanged();
    /// Another device was selected, or the selected device has a new snapshot.
    void deviceUpdated();
    void deviceLost(const sphygma::Error& error);
    void deviceReconnected();
    void interrupted();

private:
    friend class DeviceLease;
    friend class DeviceProbe;

    static const device::DeviceSnapshot& emptySnapshot();
    /// Opens a device, or shares its connection if it is already open.
    Result<std::shared_ptr<DeviceConnection>> open(const QString& address,
                                                   const std::optional<device::DeviceTask>& task = std::nullopt);
    void reopenSelected();
    void release(const DeviceLease& lease);
    void forEachLease(void (DeviceLease::*action)());

    JobPool& m_pool;
    const std::atomic<bool>* m_interruptFlag = nullptr;
    device::ReplaySpeed m_replaySpeed = device::ReplaySpeed::RealTime;
    QString m_selectedAddress;
    std::shared_ptr<DeviceConnection> m_selected;
    std::map<QString, std::weak_ptr<DeviceConnection>> m_connections;
    std::vector<DeviceLease*> m_leases;
};

} // namespace sphygma::workflows
