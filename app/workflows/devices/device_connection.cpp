#include "app/workflows/devices/device_connection.h"

namespace sphygma::workflows {
namespace {

using namespace std::chrono_literals;

/// A reading's curve must grow smoothly. The service tests have long curves, which are costly to copy.
std::chrono::milliseconds pollIntervalFor(const device::Task& task)
{
    if (std::holds_alternative<device::ReadingPlan>(task)) return 20ms;
    return std::holds_alternative<device::RecordingPlan>(task) ? 50ms : 100ms;
}

} // namespace

DeviceConnection::DeviceConnection(JobPool& pool, device::Address address, const std::optional<device::Task>& firstTask,
                                   const std::atomic<bool>* interrupted)
    : m_station(pool, std::move(address), firstTask, interrupted),
      m_taskPollInterval(firstTask.transform(pollIntervalFor))
{
    m_timer.setTimerType(Qt::PreciseTimer);
    connect(&m_timer, &QTimer::timeout, this, &DeviceConnection::poll);
    updatePollInterval();
}

void DeviceConnection::startTask(const device::Task& task)
{
    m_station.start(task);
    m_snapshot.outcome.reset();
    m_snapshot.progress = m_station.snapshot().progress;
    m_taskPollInterval = pollIntervalFor(task);
    updatePollInterval();
}

void DeviceConnection::watch(std::shared_ptr<device::RecentSignals> recent)
{
    m_watched = recent != nullptr;
    m_station.watch(std::move(recent));
    updatePollInterval();
}

void DeviceConnection::updatePollInterval()
{
    m_timer.start(m_taskPollInterval.value_or(m_watched ? 100ms : 200ms));
}

void DeviceConnection::poll()
{
    // A slot may release the last other reference.
    const auto self = shared_from_this();
    const bool hadProblem = m_snapshot.problem.has_value();
    m_snapshot = m_station.snapshot();
    if (const auto outcome = m_snapshot.outcome; outcome && m_taskPollInterval) {
        m_taskPollInterval.reset();
        updatePollInterval();
        emit taskFinished(*outcome);
    }
    if (m_snapshot.problem && !hadProblem) emit lost(*m_snapshot.problem);
    if (m_snapshot.info && hadProblem) emit reconnected();
    emit updated();
}

} // namespace sphygma::workflows
