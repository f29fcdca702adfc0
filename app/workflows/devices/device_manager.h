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
    /// Sets how fast a replayed file plays if its address names no speed.
    void setReplayPace(device::Pace pace) { m_replayPace = pace; }

    /// Keeps this device open as the default for all activities. An empty address selects none. An invalid address
    /// changes nothing.
    Result<void> selectDevice(const QString& address);
    const QString& selectedAddress() const { return m_selectedAddress; }
    /// Returns the selected address in place of an empty one.
    QString resolve(const QString& address) const { return address.isEmpty() ? m_selectedAddress : address; }
    /// The state of the selected device.
    const device::Snapshot& snapshot() const { return m_selected ? m_selected->snapshot() : emptySnapshot(); }
    bool hasCuff() const { return snapshot().info && snapshot().info->cuffChannel; }

    /// Fails with the name of the activity that is in the way.
    Result<void> checkAvailable(Activity activity) const;
    /// A night runs its own device threads, and a port can be opened only once. The selected device is therefore closed
    /// for as long as a night's lease lasts.
    Result<std::unique_ptr<DeviceLease>> acquire(Activity activity);
    bool isBusy() const { return !m_leases.empty(); }
    bool isLeased(Activity activity) const;

    /// Ends any inflation, whoever holds the lease.
    void ventCuff();
    /// Vents the cuff, and ends a guided procedure too.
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

    static const device::Snapshot& emptySnapshot();
    /// Shares the connection if the device is open already.
    Result<std::shared_ptr<DeviceConnection>> open(const QString& address,
                                                   const std::optional<device::Task>& task = std::nullopt);
    void reopenSelected();
    void release(const DeviceLease& lease);
    void forEachLease(void (DeviceLease::*action)());

    JobPool& m_pool;
    const std::atomic<bool>* m_interruptFlag = nullptr;
    device::Pace m_replayPace = device::Pace::RealTime;
    QString m_selectedAddress;
    std::shared_ptr<DeviceConnection> m_selected;
    std::map<QString, std::weak_ptr<DeviceConnection>> m_connections;
    std::vector<DeviceLease*> m_leases;
};

} // namespace sphygma::workflows
