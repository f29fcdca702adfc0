#include "app/workflows/abpm/night_runner.h"

#include "app/workflows/abpm/night_devices.h"
#include "app/workflows/measurement/record_conversion.h"
#include "app/workflows/platform/sleep_inhibitor.h"

#include <condition_variable>
#include <mutex>
#include <thread>

namespace sphygma::workflows {

namespace {

/// A crash loses at most this much of the trigger signal. Readings are saved at once.
constexpr Seconds nightSaveInterval = 120;

/// Returns whether the result shows a fault after which the cuff must not be used unattended.
bool isUnsafeToContinue(const device::TaskResult& outcome)
{
    return outcome.error &&
           (outcome.error->kind == ErrorKind::PumpStuck || outcome.error->kind == ErrorKind::ValveStuck ||
            outcome.error->kind == ErrorKind::SensorStuck || outcome.error->kind == ErrorKind::Blocked);
}

trigger::AttemptResult toAttempt(const device::TaskResult& outcome)
{
    if (outcome.error && outcome.error->kind == ErrorKind::Cancelled) return trigger::AttemptResult::Stopped;
    const bool isReliable = outcome.moduleReading || (outcome.analysis && outcome.analysis->reading &&
                                                      outcome.analysis->reading->doubts.empty());
    return isReliable ? trigger::AttemptResult::Succeeded : trigger::AttemptResult::Failed;
}

} // namespace

Seconds computeResumeTime(const records::StoredNight& stored, const QDateTime& now)
{
    const auto away = static_cast<Seconds>(now.toSecsSinceEpoch() - stored.log.clockUnixS);
    // The short delay between storing a new night and starting it does not count as a gap.
    const bool fresh = stored.log.until == 0 && away < 10;
    return fresh
               ? 0
               : std::min(stored.log.until + std::max(away, 1.0), std::max(stored.log.until, stored.night.plan.length));
}

/// The thread that steps the planner, starts the readings and collects the updates.
class NightRunner::Worker {
public:
    enum class ControlRequest : std::uint8_t { None, StopReading, Pause, End };

    Worker(JobPool& pool, ClaimedNight night, records::Clock clock)
        : m_claimed(std::move(night)),
          m_night(m_claimed.stored.night),
          m_clock(std::move(clock)),
          m_now(computeResumeTime(m_claimed.stored, m_clock.now())),
          m_savedAt(m_now),
          m_planner(m_night.plan, m_claimed.stored.log, m_now),
          m_simulated(m_night.simulated)
    {
        m_status.now = m_now;
        m_thread = std::jthread([this, &pool](const std::stop_token& stop) {
            const auto ran = catchAsError([&] { return run(pool, stop); });
            if (!ran) postFinalUpdate(std::nullopt, ran.error().message);
            const std::scoped_lock lock(m_mutex);
            if (!ran) m_status.warnings.push_back(ran.error().message);
            m_status.isFinished = true;
        });
    }

    void submitRequest(ControlRequest wish)
    {
        const std::scoped_lock lock(m_mutex);
        m_request = std::max(m_request, wish);
        if (m_cuff != nullptr) m_cuff->stop();
        m_changed.notify_all();
    }

    NightStatus status() const
    {
        const std::scoped_lock lock(m_mutex);
        return m_status;
    }

    std::vector<records::NightUpdate> takeUpdates()
    {
        const std::scoped_lock lock(m_mutex);
        return std::exchange(m_updates, {});
    }

    std::vector<records::NewReading> takeReadings()
    {
        const std::scoped_lock lock(m_mutex);
        return std::exchange(m_readings, {});
    }

private:
    /// While this guard exists, `submitRequest` can stop the cuff directly instead of waiting for the next step.
    struct CuffRegistration {
        CuffRegistration(Worker& owner, device::DeviceWorker& cuff) : worker(owner) { set(&cuff); }
        ~CuffRegistration() { set(nullptr); }
        CuffRegistration(const CuffRegistration&) = delete;
        CuffRegistration& operator=(const CuffRegistration&) = delete;

        void set(device::DeviceWorker* cuff) const
        {
            const std::scoped_lock lock(worker.m_mutex);
            worker.m_cuff = cuff;
        }

        Worker& worker;
    };

    Result<void> run(JobPool& pool, const std::stop_token& stop)
    {
        if (m_now >= m_night.plan.length) {
            postFinalUpdate(records::NightEndReason::Completed);
            return {};
        }
        const auto device = device::parseAddress(m_night.device.toStdString());
        const auto sensor = m_night.sensor.isEmpty() ? device : device::parseAddress(m_night.sensor.toStdString());
        if (!device || !sensor) return std::unexpected(device ? sensor.error() : device.error());
        platform::SleepInhibitor awake;
        NightDevices devices(pool, *device, m_night.sensor.isEmpty() ? std::nullopt : std::optional(*sensor),
                             m_night.plan.choice, m_now);
        const CuffRegistration registration(*this, devices.cuff());
        m_elapsed = m_clock.elapsed();
        m_lastWallClock = m_clock.now();
        while (!stop.stop_requested()) {
            const ControlRequest request = waitForNextStep(devices, stop);
            devices.advanceTo(m_now, stop);
            if (!step(devices, request, devices.speed() || awake.isActive())) break;
        }
        return {};
    }

    /// Waits for the next step, advances the night's clock, and returns the pending request.
    ControlRequest waitForNextStep(NightDevices& devices, const std::stop_token& stop)
    {
        const auto speed = devices.speed();
        Seconds wait = m_isSimulatorAhead ? 0.01 : 0.2;
        if (speed) {
            m_dueAt = std::max(m_dueAt + 1 / *speed, realTime() - 0.1);
            wait = std::min(m_dueAt - realTime(), 1 / *speed);
        }
        std::unique_lock lock(m_mutex);
        if (wait > 0)
            m_changed.wait_for(lock, stop, std::chrono::duration<Seconds>(wait),
                               [this] { return m_request >= ControlRequest::Pause && !m_planner.activeRequest(); });
        const ControlRequest request = m_request;
        lock.unlock();
        m_now += speed ? 1 : measureElapsedTime(devices.takeSimulatedTime());
        return request;
    }

    static Seconds realTime()
    {
        return std::chrono::duration<Seconds>(std::chrono::steady_clock::now().time_since_epoch()).count();
    }

    /// Returns the time since the last step. It consults two clocks, because the steady clock stops while the computer
    /// is suspended and the wall clock can be set back.
    Seconds measureElapsedTime(Seconds simulated)
    {
        const Seconds elapsed = m_clock.elapsed();
        const QDateTime clock = m_clock.now();
        const Seconds steady = elapsed - std::exchange(m_elapsed, elapsed);
        const auto wallClockElapsed = static_cast<Seconds>(std::exchange(m_lastWallClock, clock).secsTo(clock));
        m_isSimulatorAhead = simulated > 1.5 * steady + 0.02;
        return std::max(
            {steady, wallClockElapsed > steady + 30 ? wallClockElapsed : 0, m_isSimulatorAhead ? simulated : 0});
    }

    /// Runs one step, and returns whether the night continues.
    bool step(NightDevices& devices, ControlRequest request, bool keptAwake)
    {
        const device::DeviceSnapshot device = devices.cuff().snapshot();
        m_simulated = m_simulated || (device.info && device.info->recordingTemplate.origin == Origin::Simulated);
        const auto values = devices.takeTriggerValues(m_now);
        updateSignalWarning(values);
        const bool wasRunning = m_planner.activeRequest().has_value();
        const bool ready = device.info && device.info->hasPump;
        const trigger::CuffSnapshot scene{m_now, ready && request < ControlRequest::Pause,
                                          wasRunning || device.pressure > device::emptyCuffPressure + 10};
        if (const auto order = m_planner.step(scene, values ? values->all : std::vector<trigger::SignalValue>())) {
            m_readingStartTime = m_now;
            // A triggered reading uses quick mode, because the pressure surge would have faded before deflation.
            const bool quick = m_night.quick || (order->trigger && !order->isRetry);
            devices.cuff().start(
                device::MeasurementPlan{quick ? device::MeasurementMode::Quick : device::MeasurementMode::Full,
                                        device::ageGroupForYears(m_claimed.patient.ageOn(m_night.at.date())),
                                        {},
                                        m_claimed.serviceStatuses});
        } else if (wasRunning && device.result && !finishReading(*device.result)) {
            return false;
        }
        if (request >= ControlRequest::Pause && m_planner.activeRequest()) devices.cuff().stop();
        publishStatus(device, devices.sensorSnapshot(), keptAwake);

        if (!m_planner.activeRequest() && (request >= ControlRequest::Pause || m_now >= m_night.plan.length)) {
            const auto early =
                request == ControlRequest::End ? std::optional(records::NightEndReason::Stopped) : std::nullopt;
            postFinalUpdate(m_now >= m_night.plan.length ? records::NightEndReason::Completed : early);
            return false;
        }
        if (m_now >= m_savedAt + nightSaveInterval) postUpdate({});
        return true;
    }

    void updateSignalWarning(const Result<trigger::SignalValues>& values)
    {
        m_signalWarning = values ? m_signalWarning : values.error().message;
        if (values && !values->all.empty())
            m_signalWarning = values->warnings.empty() ? std::nullopt : std::optional(values->warnings.front());
    }

    /// Records a finished reading, and returns whether the night continues.
    bool finishReading(const device::TaskResult& outcome)
    {
        records::Reading reading;
        reading.patient = m_night.patient;
        reading.at = toWallClockTime(m_night, m_readingStartTime);
        reading.setting = clinical::MeasurementSetting::Ambulatory;
        reading.arm = m_night.arm;
        reading.cuff = m_night.cuff;
        reading.user = m_night.user;
        reading.night = m_night.uid;
        if (const auto& cause = m_planner.activeRequest()->trigger)
            reading.trigger = {m_night.plan.choice.signal, cause->level, cause->value};
        m_planner.finish(toAttempt(outcome));

        if (auto fresh = toNewReading(outcome, std::move(reading), m_night.device, {})) {
            fresh->reading.simulated = fresh->reading.simulated || m_simulated;
            const std::scoped_lock lock(m_mutex);
            m_readings.push_back(std::move(*fresh));
        }
        records::NightUpdate update;
        if (isUnsafeToContinue(outcome)) {
            update.ending = records::NightEndReason::DeviceFault;
            update.remarks = records::Remarks(outcome.error->message);
        }
        postUpdate(std::move(update));
        return !isUnsafeToContinue(outcome);
    }

    void postFinalUpdate(std::optional<records::NightEndReason> ending, const std::optional<Message>& reason = {})
    {
        records::NightUpdate update;
        update.ending = ending;
        if (reason) update.remarks = records::Remarks(*reason);
        postUpdate(std::move(update));
    }

    void postUpdate(records::NightUpdate update)
    {
        update.night = m_night.uid;
        update.number = m_claimed.stored.chunkCount++;
        update.chunk = m_planner.takeLogIncrement();
        update.chunk.clockUnixS = m_clock.now().toSecsSinceEpoch();
        update.simulated = m_simulated;
        if (update.remarks.isEmpty() && m_signalWarning) update.remarks = records::Remarks(*m_signalWarning);
        m_savedAt = m_now;
        const std::scoped_lock lock(m_mutex);
        m_updates.push_back(std::move(update));
    }

    void publishStatus(const device::DeviceSnapshot& device, const device::DeviceSnapshot& sensor, bool keptAwake)
    {
        NightStatus status{m_now,
                           device,
                           m_planner.activeRequest(),
                           m_planner.value(),
                           m_planner.rule().thresholdsAt(m_now),
                           m_planner.nextTimed(),
                           {},
                           false};
        Warnings& warnings = status.warnings;
        if (device.connectionError)
            warnings.push_back(device.connectionError->message);
        else if (sensor.connectionError)
            //: %1 is a sentence that gives the reason.
            warnings.push_back(Message::tr("The sensor is not connected, so only scheduled readings are taken. %1")
                                   .arg(sensor.connectionError->message));
        if (device.info && !device.info->hasPump)
            warnings.push_back(Message::tr("This device has no pump, so it cannot take readings automatically."));
        if (device.info) {
            const service::ServiceStatus serviceStatus =
                findServiceStatus(m_claimed.serviceStatuses, device.info->identity);
            if (serviceStatus.blocked) warnings.push_back(service::blockedError().message);
            if (serviceStatus.overdue) warnings.push_back(service::overdueWarning());
        }
        if (m_signalWarning) warnings.push_back(*m_signalWarning);
        if (m_planner.triggersSuspended())
            warnings.push_back(Message::tr("Several consecutive readings failed or had low confidence, so only "
                                           "scheduled readings are attempted."));
        if (!keptAwake)
            warnings.push_back(Message::tr("Sphygma cannot prevent the computer from going to sleep. Turn off sleep "
                                           "mode in the system settings."));
        const std::scoped_lock lock(m_mutex);
        m_status = std::move(status);
    }

    ClaimedNight m_claimed;
    const records::Night& m_night;
    records::Clock m_clock;
    Seconds m_now;
    Seconds m_savedAt;
    trigger::NightScheduler m_planner;
    bool m_simulated;
    Seconds m_readingStartTime = 0;
    std::optional<Message> m_signalWarning;

    Seconds m_dueAt = 0;
    Seconds m_elapsed = 0;
    QDateTime m_lastWallClock;
    bool m_isSimulatorAhead = false;

    mutable std::mutex m_mutex;
    std::condition_variable_any m_changed;
    ControlRequest m_request = ControlRequest::None;
    device::DeviceWorker* m_cuff = nullptr;
    NightStatus m_status;
    std::vector<records::NightUpdate> m_updates;
    std::vector<records::NewReading> m_readings;
    std::jthread m_thread;
};

NightRunner::NightRunner(JobPool& pool, ClaimedNight night, records::Clock clock)
    : m_worker(std::make_unique<Worker>(pool, std::move(night), std::move(clock)))
{}

NightRunner::~NightRunner() = default;

void NightRunner::stopReading()
{
    m_worker->submitRequest(Worker::ControlRequest::StopReading);
}

void NightRunner::end()
{
    m_worker->submitRequest(Worker::ControlRequest::End);
}

void NightRunner::pause()
{
    m_worker->submitRequest(Worker::ControlRequest::Pause);
}

NightStatus NightRunner::status() const
{
    return m_worker->status();
}

std::vector<records::NightUpdate> NightRunner::takeUpdates()
{
    return m_worker->takeUpdates();
}

std::vector<records::NewReading> NightRunner::takeReadings()
{
    return m_worker->takeReadings();
}

} // namespace sphygma::workflows
