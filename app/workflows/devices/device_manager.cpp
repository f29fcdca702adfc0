#include "app/workflows/devices/device_manager.h"

#include <QPointer>

namespace sphygma::workflows {
namespace {

bool canRunTogether(DeviceActivity a, DeviceActivity b)
{
    return (a == DeviceActivity::Measurement && b == DeviceActivity::Monitoring) ||
           (a == DeviceActivity::Monitoring && b == DeviceActivity::Measurement);
}

Message describeConflict(DeviceActivity running, DeviceActivity wanted)
{
    if (wanted == DeviceActivity::Measurement && running != DeviceActivity::Measurement)
        return Message::tr("A resting recording, nocturnal monitoring or a service test is running, and a cuff "
                           "measurement would disturb it. Measure when it has ended.");
    switch (running) {
    case DeviceActivity::Measurement: return Message::tr("A measurement is running. Try again when it has ended.");
    case DeviceActivity::Monitoring: return Message::tr("The live monitor is running. Stop it first.");
    case DeviceActivity::Recording: return Message::tr("A resting recording is running. Try again when it has ended.");
    case DeviceActivity::Night: return Message::tr("Nocturnal monitoring is running. Try again when it has ended.");
    case DeviceActivity::ServiceCheck:
        return Message::tr("The service tests are running. Try again when they have ended.");
    }
    std::unreachable();
}

} // namespace

const device::DeviceSnapshot& DeviceManager::emptySnapshot()
{
    static const device::DeviceSnapshot empty;
    return empty;
}

void DeviceManager::watchInterruptFlag(const std::atomic<bool>& flag)
{
    m_interruptFlag = &flag;
    auto* timer = new QTimer(this);
    connect(timer, &QTimer::timeout, this, [this] {
        if (*m_interruptFlag) emit interrupted();
    });
    timer->start(std::chrono::milliseconds(200));
}

Result<void> DeviceManager::selectDevice(const QString& address)
{
    if (!address.isEmpty())
        if (const auto parsed = device::parseAddress(address.toStdString()); !parsed)
            return std::unexpected(parsed.error());
    // The selection cannot change during a task, because its port could not be reopened under another address.
    if (std::ranges::any_of(m_leases, &DeviceLease::isTaskRunning)) return checkAvailable(DeviceActivity::Night);
    m_selectedAddress = address;
    reopenSelected();
    return {};
}

void DeviceManager::reopenSelected()
{
    if (m_selected) m_selected->disconnect(this);
    m_selected.reset();
    if (!isLeased(DeviceActivity::Night)) m_selected = open({}).value_or(nullptr);
    if (m_selected) {
        connect(m_selected.get(), &DeviceConnection::updated, this, &DeviceManager::deviceUpdated);
        connect(m_selected.get(), &DeviceConnection::connectionLost, this, &DeviceManager::deviceLost);
        connect(m_selected.get(), &DeviceConnection::reconnected, this, &DeviceManager::deviceReconnected);
    }
    emit deviceUpdated();
}

Result<std::shared_ptr<DeviceConnection>> DeviceManager::open(const QString& address,
                                                              const std::optional<device::DeviceTask>& task)
{
    const QString resolved = resolve(address);
    if (resolved.isEmpty()) return fail(ErrorKind::Usage, Message::tr("Choose a device first."));
    std::erase_if(m_connections, [](const auto& entry) { return entry.second.expired(); });
    if (auto shared = m_connections[resolved].lock()) {
        if (task) shared->startTask(*task);
        return shared;
    }
    auto parsed = device::parseAddress(resolved.toStdString(), m_replaySpeed);
    if (!parsed) return std::unexpected(parsed.error());
    auto connection = std::make_shared<DeviceConnection>(m_pool, std::move(*parsed), task, m_interruptFlag);
    m_connections[resolved] = connection;
    return connection;
}

Result<void> DeviceManager::checkAvailable(DeviceActivity activity) const
{
    for (const DeviceLease* lease : m_leases)
        if (!canRunTogether(lease->activity(), activity))
            return fail(ErrorKind::Conflict, describeConflict(lease->activity(), activity));
    return {};
}

Result<std::unique_ptr<DeviceLease>> DeviceManager::acquire(DeviceActivity activity)
{
    if (const auto available = checkAvailable(activity); !available) return std::unexpected(available.error());
    std::unique_ptr<DeviceLease> lease(new DeviceLease(*this, activity));
    m_leases.push_back(lease.get());
    if (activity == DeviceActivity::Night) reopenSelected();
    emit leasesChanged();
    return lease;
}

void DeviceManager::release(const DeviceLease& lease)
{
    std::erase(m_leases, &lease);
    if (lease.activity() == DeviceActivity::Night) reopenSelected();
    emit leasesChanged();
}

bool DeviceManager::isLeased(DeviceActivity activity) const
{
    return std::ranges::count(m_leases, activity, &DeviceLease::activity) > 0;
}

void DeviceManager::ventCuff()
{
    forEachLease(&DeviceLease::vent);
}

void DeviceManager::stop()
{
    ventCuff();
    forEachLease(&DeviceLease::requestStop);
}

void DeviceManager::forEachLease(void (DeviceLease::*action)())
{
    // A holder may destroy its lease in response.
    for (const auto& lease : std::vector<QPointer<DeviceLease>>(m_leases.begin(), m_leases.end()))
        if (!lease.isNull()) std::invoke(action, *lease);
}

} // namespace sphygma::workflows
