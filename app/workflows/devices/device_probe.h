#pragma once

#include "app/workflows/devices/device_manager.h"

namespace sphygma::workflows {

/// Tests the connection to a device and captures its serial traffic. It only listens, so it needs no lease, and a
/// capture can continue during any activity. An empty address means the selected device.
class DeviceProbe : public QObject {
    Q_OBJECT

public:
    explicit DeviceProbe(DeviceManager& devices);

    Result<void> startTest(const QString& address);
    void stopTest();
    bool isTesting() const { return m_signalBuffer != nullptr; }
    /// `lastSamples` and `snapshot` return empty values unless a test is running.
    Recording lastSamples(Seconds duration) const;
    device::DeviceSnapshot snapshot() const;

    Result<void> startCapture(const QString& address);
    /// Returns the traffic captured so far, as the contents of a text file.
    std::string captureText() const;
    void stopCapture();
    bool isCapturing() const { return m_log != nullptr; }

Q_SIGNALS:
    /// Emitted when a test has new samples or has ended.
    void updated();

private:
    Result<void> open(const QString& address);
    void closeIfUnused();

    DeviceManager& m_devices;
    QString m_address;
    std::shared_ptr<DeviceConnection> m_connection;
    std::shared_ptr<device::SignalRingBuffer> m_signalBuffer;
    std::shared_ptr<device::ByteLog> m_log;
};

} // namespace sphygma::workflows
