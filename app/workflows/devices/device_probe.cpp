#include "app/workflows/devices/device_probe.h"

#include "core/base/version.h"

namespace sphygma::workflows {

DeviceProbe::DeviceProbe(DeviceManager& devices) : m_devices(devices)
{
    // A device feeds only one signal buffer, and an activity has priority over a test.
    connect(&devices, &DeviceManager::leasesChanged, this, &DeviceProbe::stopTest);
}

Result<void> DeviceProbe::startTest(const QString& address)
{
    if (auto opened = open(address); !opened) return opened;
    m_signalBuffer = std::make_shared<device::SignalRingBuffer>();
    m_connection->setSignalBuffer(m_signalBuffer);
    return {};
}

void DeviceProbe::stopTest()
{
    if (!std::exchange(m_signalBuffer, nullptr)) return;
    m_connection->setSignalBuffer(nullptr);
    closeIfUnused();
    emit updated();
}

Recording DeviceProbe::lastSamples(Seconds duration) const
{
    return m_signalBuffer ? m_signalBuffer->since(m_signalBuffer->end() - duration).recording : Recording();
}

device::DeviceSnapshot DeviceProbe::snapshot() const
{
    return m_signalBuffer ? m_connection->snapshot() : device::DeviceSnapshot();
}

Result<void> DeviceProbe::startCapture(const QString& address)
{
    if (auto opened = open(address); !opened) return opened;
    m_log = std::make_shared<device::ByteLog>();
    m_connection->setByteLog(m_log);
    return {};
}

std::string DeviceProbe::captureText() const
{
    if (!m_log) return {};
    return "# Sphygma " + std::string(version()) + ", " + m_address.toStdString() +
           "\n# Seconds; > to the device, < from it\n" + m_log->text();
}

void DeviceProbe::stopCapture()
{
    if (!std::exchange(m_log, nullptr)) return;
    m_connection->setByteLog(nullptr);
    closeIfUnused();
}

Result<void> DeviceProbe::open(const QString& address)
{
    if (m_connection) return {};
    auto connection = m_devices.open(address);
    if (!connection) return std::unexpected(connection.error());
    m_address = m_devices.resolve(address);
    m_connection = std::move(*connection);
    connect(m_connection.get(), &DeviceConnection::updated, this, [this] {
        if (isTesting()) emit updated();
    });
    return {};
}

void DeviceProbe::closeIfUnused()
{
    if (isTesting() || isCapturing()) return;
    m_connection->disconnect(this);
    m_connection.reset();
}

} // namespace sphygma::workflows
