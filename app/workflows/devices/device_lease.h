#pragma once

#include "app/workflows/devices/device_connection.h"

namespace sphygma::workflows {

class DeviceManager;

/// The activities that compete for the devices.
enum class DeviceActivity : std::uint8_t { Measurement, Monitoring, Recording, Night, ServiceCheck };

/// The right to use the devices for one activity. Destroying the lease stops its task, which vents the cuff. In all
/// functions an empty address means the selected device.
class DeviceLease : public QObject {
    Q_OBJECT

public:
    ~DeviceLease() override;

    DeviceActivity activity() const { return m_activity; }

    Result<void> startTask(const QString& address, const device::DeviceTask& task);
    void stopTask();
    bool isTaskRunning() const { return m_task != TaskKind::None; }
    /// Copies every sample of the device to `buffer` until the lease ends.
    Result<void> streamTo(const QString& address, std::shared_ptr<device::SignalRingBuffer> buffer);

    /// Returns the device's state, which is empty until a task has started or `streamTo` has been called.
    const device::DeviceSnapshot& snapshot() const;

Q_SIGNALS:
    void updated();
    void taskFinished(const sphygma::device::TaskResult& result);
    /// Emitted when the user asks to vent the cuff. Any cuff task of this lease has already been stopped.
    void ventRequested();
    /// Emitted after `ventRequested` when the user has pressed Stop.
    void stopRequested();

private:
    friend class DeviceManager;
    enum class TaskKind : std::uint8_t { None, WithCuff, WithoutCuff };

    DeviceLease(DeviceManager& manager, DeviceActivity activity) : m_manager(manager), m_activity(activity) {}
    void attach(std::shared_ptr<DeviceConnection> connection);
    void vent();
    void requestStop() { Q_EMIT stopRequested(); }

    DeviceManager& m_manager;
    DeviceActivity m_activity;
    std::shared_ptr<DeviceConnection> m_connection;
    TaskKind m_task = TaskKind::None;
    bool m_isStreaming = false;
};

} // namespace sphygma::workflows
