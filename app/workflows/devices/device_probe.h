#pragma once

#include "app/workflows/devices/device_manager.h"

namespace sphygma::workflows {

/// Tests a device's connection, and captures its raw bytes. It only listens, so it needs no lease, and a capture can
/// go on during any activity. An empty address stands for the selected device.
class DeviceProbe : public QObject {
    Q_OBJECT

public:
    explicit DeviceProbe(DeviceManager& devices);

    Result<void> startTest(const QString& address);
    void stopTest();
    bool isTesting() const { return m_recent != nullptr; }
    /// Both are empty unless a test is running.
    Recording lastSamples(Seconds duration) const;
    device::Snapshot snapshot() const;

    Result<void> startCapture(const QString& address);
    /// The capture so far, as the text of a file.
    std::string captureText() const;
    void stopCapture();
    bool isCapturing() const { return m_log != nullptr; }

Q_SIGNALS:
    /// A test has new samples, or has ended.
    void updated();

private:
    Result<void> open(const QString& address);
    void closeIfUnused();

    DeviceManager& m_devices;
    QString m_address;
    std::shared_ptr<DeviceConnection> m_connection;
    std::shared_ptr<device::RecentSignals> m_recent;
    std::shared_ptr<device::ByteLog> m_log;
};

} // namespace sphygma::workflows
