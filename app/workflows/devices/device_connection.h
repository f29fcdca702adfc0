#pragma once

#include "device/station/station.h"

#include <QTimer>

namespace sphygma::workflows {

/// An open device. It polls the device thread's snapshot and reports it by signals, so neither thread ever waits for
/// the other. Only the DeviceManager creates connections.
class DeviceConnection : public QObject, public std::enable_shared_from_this<DeviceConnection> {
    Q_OBJECT

public:
    /// A `firstTask` receives the device's very first sample.
    DeviceConnection(JobPool& pool, device::Address address, const std::optional<device::Task>& firstTask,
                     const std::atomic<bool>* interrupted);

    void startTask(const device::Task& task);
    void stopTask() { m_station.stop(); }
    /// Copies every sample to `recent`, whatever task is running. Null ends that.
    void watch(std::shared_ptr<device::RecentSignals> recent);
    /// Copies the bytes on the line to `log`. Null ends that.
    void capture(std::shared_ptr<device::ByteLog> log) { m_station.capture(std::move(log)); }

    const device::Snapshot& snapshot() const { return m_snapshot; }

Q_SIGNALS:
    void updated();
    void taskFinished(const sphygma::device::Outcome& outcome);
    /// Emitted once each time that the device is unplugged or not found.
    void lost(const sphygma::Error& error);
    void reconnected();

private:
    void poll();
    void updatePollInterval();

    device::Station m_station;
    device::Snapshot m_snapshot;
    QTimer m_timer;
    /// None while no task is running.
    std::optional<std::chrono::milliseconds> m_taskPollInterval;
    bool m_watched = false;
};

} // namespace sphygma::workflows
