#include "app/workflows/devices/device_manager.h"

#include <QPointer>

namespace sphygma::workflows {
namespace {

bool canRunTogether(Activity a, Activity b)
{
    return (a == Activity::Measurement && b == Activity::Monitoring) ||
           (a == Activity::Monitoring && b == Activity::Measurement);
}

Message describeConflict(Activity running, Activity wanted)
{
    if (wanted == Activity::Measurement && running != Activity::Measurement)
        return Message::tr("The cuff would disturb the recording, the night or the service test that is running. "
                           "Measure when that has ended.");
    switch (running) {
    case Activity::Measurement: return Message::tr("A measurement is running. Try again when it has ended.");
    case Activity::Monitoring: return Message::tr("The live monitor is running. Stop it first.");
    case Activity::Recording: return Message::tr("A resting recording is running. Try again when it has ended.");
    case Activity::Night: return Message::tr("A night of readings is running. Try again when it has ended.");
    case Activity::ServiceCheck: return Message::tr("The service tests are running. Try again when they have ended.");
    }
    std::unreachable();
}

} // namespace

const device::Snapshot& DeviceManager::emptySnapshot()
{
    static const device::Snapshot empty;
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
    // The port of a running task could not be opened again under another address.
    if (std::ranges::any_of(m_leases, &DeviceLease::isTaskRunning)) return checkAvailable(Activity::Night);
    m_selectedAddress = address;
    reopenSelected();
    return {};
}

void DeviceManager::reopenSelected()
{
    if (m_selected) m_selected->disconnect(this);
    m_selected.reset();
    if (!isLeased(Activity::Night)) m_selected = open({}).value_or(nullptr);
    if (m_selected) {
        connect(m_selected.get(), &DeviceConnection::updated, this, &DeviceManager::deviceUpdated);
        connect(m_selected.get(), &DeviceConnection::lost, this, &DeviceManager::deviceLost);
        connect(m_selected.get(), &DeviceConnection::reconnected, this, &DeviceManager::deviceReconnected);
    }
    emit deviceUpdated();
}

Result<std::shared_ptr<DeviceConnection>> DeviceManager::open(const QString& address,
                                                              const std::optional<device::Task>& task)
{
    const QString resolved = resolve(address);
    if (resolved.isEmpty()) return fail(ErrorKind::Usage, Message::tr("Choose the device first."));
    std::erase_if(m_connections, [](const auto& entry) { return entry.second.expired(); });
    if (auto shared = m_connections[resolved].lock()) {
        if (task) shared->startTask(*task);
        return shared;
    }
    auto parsed = device::parseAddress(resolved.toStdString(), m_replayPace);
    if (!parsed) return std::unexpected(parsed.error());
    auto connection = std::make_shared<DeviceConnection>(m_pool, std::move(*parsed), task, m_interruptFlag);
    m_connections[resolved] = connection;
    return connection;
}

Result<void> DeviceManager::checkAvailable(Activity activity) const
{
    for (const DeviceLease* lease : m_leases)
        if (!canRunTogether(lease->activity(), activity))
            return fail(ErrorKind::Conflict, describeConflict(lease->activity(), activity));
    return {};
}

Result<std::unique_ptr<DeviceLease>> DeviceManager::acquire(Activity activity)
{
    if (const auto available = checkAvailable(activity); !available) return std::unexpected(available.error());
    std::unique_ptr<DeviceLease> lease(new DeviceLease(*this, activity));
    m_leases.push_back(lease.get());
    if (activity == Activity::Night) reopenSelected();
    emit leasesChanged();
    return lease;
}

void DeviceManager::release(const DeviceLease& lease)
{
    std::erase(m_leases, &lease);
    if (lease.activity() == Activity::Night) reopenSelected();
    emit leasesChanged();
}

bool DeviceManager::isLeased(Activity activity) const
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
