#include "app/workflows/devices/device_connection.h"

namespace sphygma::workflows {
namespace {

using namespace std::chrono_literals;

/// Returns the poll interval. A measurement's waveform must be drawn smoothly, whereas the long waveforms of service
/// tests are costly to copy.
std::chrono::milliseconds taskPollInterval(const device::DeviceTask& task)
{
    if (std::holds_alternative<device::MeasurementPlan>(task)) return 20ms;
    return std::holds_alternative<device::RecordingPlan>(task) ? 50ms : 100ms;
}

} // namespace

DeviceConnection::DeviceConnection(JobPool& pool, device::DeviceAddress address,
                                   const std::optional<device::DeviceTask>& firstTask,
                                   const std::atomic<bool>* interrupted)
    : m_worker(pool, std::move(address), firstTask, interrupted),
      m_taskPollInterval(firstTask.transform(taskPollInterval))
{
    m_timer.setTimerType(Qt::PreciseTimer);
    connect(&m_timer, &QTimer::timeout, this, &DeviceConnection::poll);
    updatePollInterval();
}

void DeviceConnection::startTask(const device::DeviceTask& task)
{
    m_worker.start(task);
    m_snapshot.result.reset();
    m_snapshot.progress = m_worker.snapshot().progress;
    m_taskPollInterval = taskPollInterval(task);
    updatePollInterval();
}

void DeviceConnection::setSignalBuffer(std::shared_ptr<device::SignalRingBuffer> buffer)
{
    m_hasSignalBuffer = buffer != nullptr;
    m_worker.setSignalBuffer(std::move(buffer));
    updatePollInterval();
}

void DeviceConnection::updatePollInterval()
{
    m_timer.start(m_taskPollInterval.value_or(m_hasSignalBuffer ? 100ms : 200ms));
}

void DeviceConnection::poll()
{
    // A slot may release the last other reference.
    const auto self = shared_from_this();
    const bool hadProblem = m_snapshot.connectionError.has_value();
    m_snapshot = m_worker.snapshot();
    if (const auto outcome = m_snapshot.result; outcome && m_taskPollInterval) {
        m_taskPollInterval.reset();
        updatePollInterval();
        emit taskFinished(*outcome);
    }
    if (m_snapshot.connectionError && !hadProblem) emit connectionLost(*m_snapshot.connectionError);
    if (m_snapshot.info && hadProblem) emit reconnected();
    emit updated();
}

} // namespace sphygma::workflows
