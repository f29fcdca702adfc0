#include "app/workflows/devices/device_probe.h"

#include "core/base/version.h"

namespace sphygma::workflows {

DeviceProbe::DeviceProbe(DeviceManager& devices) : m_devices(devices)
{
    // A device feeds only one watcher, and an activity has priority.
    connect(&devices, &DeviceManager::leasesChanged, this, &DeviceProbe::stopTest);
}

Result<void> DeviceProbe::startTest(const QString& address)
{
    if (auto opened = open(address); !opened) return opened;
    m_recent = std::make_shared<device::RecentSignals>();
    m_connection->watch(m_recent);
    return {};
}

void DeviceProbe::stopTest()
{
    if (!std::exchange(m_recent, nullptr)) return;
    m_connection->watch(nullptr);
    closeIfUnused();
    emit updated();
}

Recording DeviceProbe::lastSamples(Seconds duration) const
{
    return m_recent ? m_recent->since(m_recent->end() - duration).recording : Recording();
}

device::Snapshot DeviceProbe::snapshot() const
{
    return m_recent ? m_connection->snapshot() : device::Snapshot();
}

Result<void> DeviceProbe::startCapture(const QString& address)
{
    if (auto opened = open(address); !opened) return opened;
    m_log = std::make_shared<device::ByteLog>();
    m_connection->capture(m_log);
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
    m_connection->capture(nullptr);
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
