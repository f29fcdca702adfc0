#pragma once

#include "app/workflows/devices/device_connection.h"

namespace sphygma::workflows {

class DeviceManager;

enum class Activity : std::uint8_t { Measurement, Monitoring, Recording, Night, ServiceCheck };

/// The right to use the devices for one activity. Destroying the lease stops its task, which vents the cuff.
/// An empty address stands for the selected device.
class DeviceLease : public QObject {
    Q_OBJECT

public:
    ~DeviceLease() override;

    Activity activity() const { return m_activity; }

    Result<void> startTask(const QString& address, const device::Task& task);
    void stopTask();
    bool isTaskRunning() const { return m_task != Task::None; }
    /// Copies every sample of the device to `recent` until the lease ends.
    Result<void> watch(const QString& address, std::shared_ptr<device::RecentSignals> recent);

    /// Empty until a task has started or the device is watched.
    const device::Snapshot& snapshot() const;

Q_SIGNALS:
    void updated();
    void taskFinished(const sphygma::device::Outcome& outcome);
    /// The user wants the cuff vented. A cuff task of this lease has been stopped already.
    void ventRequested();
    /// The user has pressed Stop. This follows `ventRequested`.
    void stopRequested();

private:
    friend class DeviceManager;
    enum class Task : std::uint8_t { None, WithCuff, WithoutCuff };

    DeviceLease(DeviceManager& manager, Activity activity) : m_manager(manager), m_activity(activity) {}
    void attach(std::shared_ptr<DeviceConnection> connection);
    void vent();
    void requestStop() { Q_EMIT stopRequested(); }

    DeviceManager& m_manager;
    Activity m_activity;
    std::shared_ptr<DeviceConnection> m_connection;
    Task m_task = Task::None;
    bool m_watching = false;
};

} // namespace sphygma::workflows
