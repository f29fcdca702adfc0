#include "app/workflows/devices/device_lease.h"

#include "app/workflows/devices/device_manager.h"

namespace sphygma::workflows {

DeviceLease::~DeviceLease()
{
    stopTask();
    if (m_watching) m_connection->watch(nullptr);
    m_connection.reset();
    m_manager.release(*this);
}

Result<void> DeviceLease::startTask(const QString& address, const device::Task& task)
{
    auto connection = m_manager.open(address, task);
    if (!connection) return std::unexpected(connection.error());
    attach(std::move(*connection));
    m_task = std::holds_alternative<device::RecordingPlan>(task) ? Task::WithoutCuff : Task::WithCuff;
    return {};
}

void DeviceLease::stopTask()
{
    if (isTaskRunning()) m_connection->stopTask();
}

Result<void> DeviceLease::watch(const QString& address, std::shared_ptr<device::RecentSignals> recent)
{
    auto connection = m_manager.open(address);
    if (!connection) return std::unexpected(connection.error());
    attach(std::move(*connection));
    m_connection->watch(std::move(recent));
    m_watching = true;
    return {};
}

const device::Snapshot& DeviceLease::snapshot() const
{
    return m_connection ? m_connection->snapshot() : DeviceManager::emptySnapshot();
}

void DeviceLease::attach(std::shared_ptr<DeviceConnection> connection)
{
    if (m_connection) m_connection->disconnect(this);
    m_connection = std::move(connection);
    connect(m_connection.get(), &DeviceConnection::updated, this, &DeviceLease::updated);
    connect(m_connection.get(), &DeviceConnection::taskFinished, this, [this](const device::Outcome& outcome) {
        // The monitor may share its device with a measurement, whose outcome is not its own.
        if (std::exchange(m_task, Task::None) != Task::None) emit taskFinished(outcome);
    });
}

void DeviceLease::vent()
{
    if (m_task == Task::WithCuff) stopTask();
    emit ventRequested();
}

} // namespace sphygma::workflows
