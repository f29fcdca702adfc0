#include "app/workflows/devices/device_lease.h"

#include "app/workflows/devices/device_manager.h"

namespace sphygma::workflows {

DeviceLease::~DeviceLease()
{
    stopTask();
    if (m_isStreaming) m_connection->setSignalBuffer(nullptr);
    m_connection.reset();
    m_manager.release(*this);
}

Result<void> DeviceLease::startTask(const QString& address, const device::DeviceTask& task)
{
    auto connection = m_manager.open(address, task);
    if (!connection) return std::unexpected(connection.error());
    attach(std::move(*connection));
    m_task = std::holds_alternative<device::RecordingPlan>(task) ? TaskKind::WithoutCuff : TaskKind::WithCuff;
    return {};
}

void DeviceLease::stopTask()
{
    if (isTaskRunning()) m_connection->stopTask();
}

Result<void> DeviceLease::streamTo(const QString& address, std::shared_ptr<device::SignalRingBuffer> buffer)
{
    auto connection = m_manager.open(address);
    if (!connection) return std::unexpected(connection.error());
    attach(std::move(*connection));
    m_connection->setSignalBuffer(std::move(buffer));
    m_isStreaming = true;
    return {};
}

const device::DeviceSnapshot& DeviceLease::snapshot() const
{
    return m_connection ? m_connection->snapshot() : DeviceManager::emptySnapshot();
}

void DeviceLease::attach(std::shared_ptr<DeviceConnection> connection)
{
    if (m_connection) m_connection->disconnect(this);
    m_connection = std::move(connection);
    connect(m_connection.get(), &DeviceConnection::updated, this, &DeviceLease::updated);
    connect(m_connection.get(), &DeviceConnection::taskFinished, this, [this](const device::TaskResult& outcome) {
        // The monitor may share its device with a measurement, whose result it must not receive.
        if (std::exchange(m_task, TaskKind::None) != TaskKind::None) emit taskFinished(outcome);
    });
}

void DeviceLease::vent()
{
    if (m_task == TaskKind::WithCuff) stopTask();
    emit ventRequested();
}

} // namespace sphygma::workflows
