#pragma once

#include "device/worker/device_worker.h"

#include <QTimer>

namespace sphygma::workflows {

/// The Qt interface to an open device. It polls the device thread's snapshot and reports changes through signals, so
/// that neither thread waits for the other. Only `DeviceManager` creates connections.
class DeviceConnection : public QObject, public std::enable_shared_from_this<DeviceConnection> {
    Q_OBJECT

public:
    /// A `firstTask` receives the device's very first sample.
    DeviceConnection(JobPool& pool, device::DeviceAddress address, const std::optional<device::DeviceTask>& firstTask,
                     const std::atomic<bool>* interrupted);

    void startTask(const device::DeviceTask& task);
    void stopTask() { m_worker.stop(); }
    /// Copies every sample to `buffer`, whatever task is running. Pass null to stop.
    void setSignalBuffer(std::shared_ptr<device::SignalRingBuffer> buffer);
    /// Copies the serial traffic to `log`. Pass null to stop.
    void setByteLog(std::shared_ptr<device::ByteLog> log) { m_worker.setByteLog(std::move(log)); }

    const device::DeviceSnapshot& snapshot() const { return m_snapshot; }

Q_SIGNALS:
    void updated();
    void taskFinished(const sphygma::device::TaskResult& result);
    /// Emitted once each time the device is unplugged or cannot be found.
    void connectionLost(const sphygma::Error& error);
    void reconnected();

private:
    void poll();
    void updatePollInterval();

    device::DeviceWorker m_worker;
    device::DeviceSnapshot m_snapshot;
    QTimer m_timer;
    /// This is unset while no task is running.
    std::optional<std::chrono::milliseconds> m_taskPollInterval;
    bool m_hasSignalBuffer = false;
};

} // namespace sphygma::workflows
