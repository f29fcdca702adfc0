#include "device/worker/device_worker.h"

#include "device/platform/asio.h"
#include "device/worker/device_session.h"
#include "device/worker/shared_snapshot.h"
#include "device/worker/virtual_clock.h"

#include <spdlog/spdlog.h>

namespace sphygma::device {
namespace {

using Clock = std::chrono::steady_clock;

constexpr auto reconnectInterval = std::chrono::seconds(1);
/// On shutdown, this leaves time to retransmit a lost vent command. After that the device's watchdog vents the cuff.
constexpr auto shutdownTimeout = std::chrono::milliseconds(350);
constexpr Hertz traceSampleRate = 50;

} // namespace

/// The device thread and its event loop. The public functions may be called from any thread, and post to that loop.
class DeviceWorker::Impl {
public:
    Impl(JobPool& pool, DeviceAddress address, std::optional<DeviceTask> firstTask,
         const std::atomic<bool>* interrupted, const std::optional<ExternalClock>& clock)
        : m_pool(pool),
          m_address(std::move(address)),
          m_interrupted(interrupted),
          m_pendingTask(std::move(firstTask)),
          m_started(m_pendingTask.has_value())
    {
        if (clock) {
            m_signalBuffer = clock->signalBuffer;
            if (m_address.speed) m_externalTime = {clock->from, clock->from, clock->from};
        }
        m_loopHandle->loop = &m_io;
        asio::post(m_io, [this] { tick(); });
        m_thread = std::jthread([this] { run(); });
    }

    ~Impl()
    {
        asio::post(m_io, [this] {
            m_shutdownDeadline = Clock::now() + shutdownTimeout;
            stopTask();
            tick();
        });
        m_thread.join();
        const std::scoped_lock lock(m_loopHandle->mutex);
        m_loopHandle->loop = nullptr;
    }

    void start(DeviceTask task)
    {
        m_sharedSnapshot.update([&](DeviceSnapshot& snapshot) {
            if (std::exchange(m_started, true)) return;
            snapshot.result.reset();
            snapshot.progress = {MeasurementPhase::Waiting, InflationPrompt::None, {}};
            asio::post(m_io, [this, task = std::move(task)] {
                m_pendingTask = task;
                m_reconnectAt = {};
                tick();
            });
        });
    }

    void stop()
    {
        asio::post(m_io, [this] { stopTask(); });
    }

    void setSignalBuffer(std::shared_ptr<SignalRingBuffer> recent)
    {
        asio::post(m_io, [this, recent = std::move(recent)] {
            m_signalBuffer = recent;
            m_lostAt.reset();
            if (m_session) attachSignalBuffer();
        });
    }

    void advanceTo(Seconds until)
    {
        asio::post(m_io, [this, until] {
            if (!m_externalTime) return;
            m_externalTime->until = until;
            tick();
        });
    }

    void setByteLog(std::shared_ptr<ByteLog> log)
    {
        asio::post(m_io, [this, log = std::move(log)] { m_log = log; });
    }

    const SharedSnapshot& sharedSnapshot() const { return m_sharedSnapshot; }

private:
    /// Lets a pool job post its result to the event loop, as long as that loop still exists.
    struct LoopHandle {
        std::mutex mutex;
        asio::io_context* loop = nullptr;
    };

    /// The time of a simulator or a replay that runs on an external clock.
    struct ExternalTime {
        Seconds now = 0;
        Seconds until = 0;
        Seconds reconnectAt = 0;

        bool hasReachedTarget() const { return now > until - VirtualClock::tickSeconds / 2; }
    };

    /// Runs the event loop and restarts it after an exception, because this thread enforces the cuff's safety limits.
    void run()
    {
        while (true) {
            const auto ran = catchAsError([this]() -> Result<void> {
                m_io.run();
                return {};
            });
            if (ran) return;
            abortSession(ran.error());
            asio::post(m_io, [this] { tick(); });
        }
    }

    void tick()
    {
        if (m_interrupted != nullptr && *m_interrupted) stopTask();
        if (m_shutdownDeadline && (!hasTask() || Clock::now() > *m_shutdownDeadline)) {
            closeSession();
            m_io.stop();
            return;
        }
        if (!m_session &&
            (m_externalTime ? m_externalTime->now >= m_externalTime->reconnectAt : Clock::now() >= m_reconnectAt))
            connect();
        const bool hurry = m_session && advance();
        if (m_session && m_session->fault() && !m_session->isBusy()) disconnect();
        if (m_externalTime && !m_session) m_externalTime->now = m_externalTime->until;
        publishSnapshot();
        m_timer.expires_after(hurry ? Clock::duration::zero() : VirtualClock::tickLength);
        m_timer.async_wait([this](AsioError replaced) {
            if (!replaced) tick();
        });
    }

    void connect()
    {
        LinkListener listener;
        listener.received = [this](wire::ByteView bytes) {
            if (m_log) m_log->add(now(), ByteLog::TransferDirection::FromDevice, bytes);
            m_session->setTruePressure(m_link->truePressure());
            m_session->receive(bytes, now());
            pumpSession();
            // On a virtual clock the bytes arrive during a tick, which publishes the snapshot itself.
            if (!m_link->speed()) publishSnapshot();
        };
        listener.closed = [this] {
            abortSession({ErrorKind::Device, Message::tr("The device was unplugged. If the cuff is still inflated, "
                                                         "deflate or remove it. Then plug the device in again.")});
        };
        auto connection = m_address.connect(m_io, std::move(listener));
        if (!connection) {
            scheduleReconnect(connection.error());
            return;
        }
        m_link = std::move(connection->link);
        m_session.emplace(std::move(connection->protocol),
                          std::chrono::duration<Seconds>(m_restOverAt - Clock::now()).count(),
                          DeviceHints{m_address.serial, m_address.location, m_link->isEmulated()});
        m_connectedAt = Clock::now();
        m_virtualClock = {};
        attachSignalBuffer();
        if (const auto lostAt = std::exchange(m_lostAt, {}); lostAt && m_signalBuffer)
            m_signalBuffer->skip(std::chrono::duration<Seconds>(m_connectedAt - *lostAt).count());
        if (m_externalTime) m_link->seekToNightTime(m_externalTime->now);
    }

    void closeSession()
    {
        if (!m_session) return;
        m_session->prepareToClose();
        sendOutput();
    }

    void sendOutput()
    {
        const auto bytes = m_session->takeOutput();
        if (bytes.empty()) return;
        m_link->send(bytes);
        if (m_log) m_log->add(now(), ByteLog::TransferDirection::ToDevice, bytes);
    }

    void attachSignalBuffer()
    {
        m_session->setSignalBuffer(m_signalBuffer);
        if (m_signalBuffer && !hasTask()) m_link->notifyTaskStarted();
    }

    void disconnect()
    {
        const Error fault = *m_session->fault();
        m_restOverAt =
            Clock::now() + std::chrono::seconds(std::lround(std::ceil(m_session->procedureInput(now()).restLeft)));
        if (m_job) m_pool.cancel(*std::exchange(m_job, {}));
        m_lostAt = Clock::now();
        m_session.reset();
        m_link.reset();
        scheduleReconnect(fault);
    }

    void scheduleReconnect(const Error& error)
    {
        if (!m_connectionError) spdlog::warn("no device: {}", toString(error.kind));
        m_connectionError = error;
        m_reconnectAt = Clock::now() + reconnectInterval;
        if (m_externalTime) m_externalTime->reconnectAt = m_externalTime->now + 5;
        if (std::exchange(m_pendingTask, {})) publishResult({{}, error, {}, 0, {}, {}});
    }

    void abortSession(const Error& error)
    {
        if (!m_session) return;
        m_session->abortWithError(error, now());
        pumpSession();
    }

    void stopTask()
    {
        if (std::exchange(m_pendingTask, {})) publishResult({{}, stoppedByUserError(), {}, 0, {}, {}});
        if (!m_session) return;
        m_session->stop(now());
        pumpSession();
    }

    /// Advances the session, and returns whether the next tick should follow immediately.
    bool advance()
    {
        auto speed = m_link->speed();
        if (!speed) {
            m_session->tick(now());
            pumpSession();
            return false;
        }
        if (m_externalTime) return advanceOnExternalClock();
        // For live display, an unlimited speed is replaced by real time.
        if (std::isinf(*speed) && m_signalBuffer && !hasTask()) speed = 1;
        m_virtualClock.accumulateElapsedTime(*speed);
        while (m_virtualClock.isBehind() && canAdvance(*speed))
            tickVirtually();
        return std::isinf(*speed) && canAdvance(*speed);
    }

    bool advanceOnExternalClock()
    {
        // During shutdown the device runs past the target time, so that it can vent.
        const auto canContinue = [this] {
            return !m_session->fault() && !m_job && (m_shutdownDeadline || !m_externalTime->hasReachedTarget());
        };
        for (int ticks = 0; ticks < 200 && canContinue(); ++ticks) {
            m_externalTime->now += VirtualClock::tickSeconds;
            tickVirtually();
        }
        return canContinue();
    }

    void tickVirtually()
    {
        m_virtualClock.tick();
        m_session->tick(now());
        pumpSession();
        m_link->advance(VirtualClock::tickSeconds);
    }

    /// A virtual clock that is faster than real time pauses while an analysis is running, and one of unlimited speed
    /// also pauses while idle. A seed therefore gives the same measurement on any computer.
    bool canAdvance(double speed) const
    {
        if (m_session->fault() || (speed > 1 && m_job)) return false;
        return !std::isinf(speed) || hasTask() || !m_session->info();
    }

    /// Starts a pending task, and forwards the session's output bytes, analysis job and result.
    void pumpSession()
    {
        if (m_pendingTask && m_session->info() && !m_session->fault()) {
            m_link->notifyTaskStarted();
            m_session->startTask(*std::exchange(m_pendingTask, {}), now());
        }
        sendOutput();
        if (AnalysisJob work = m_session->takeAnalysisJob()) submit(std::move(work));
        if (auto outcome = m_session->takeResult()) {
            outcome->truth = m_link->groundTruth();
            publishResult(std::move(*outcome));
        }
    }

    void submit(AnalysisJob work)
    {
        m_job = m_pool.submit([this, handle = m_loopHandle, work = std::move(work)](const JobContext& job) {
            auto analysis = catchAsError(work);
            const std::scoped_lock lock(handle->mutex);
            if (handle->loop == nullptr) return;
            asio::post(*handle->loop, [this, number = job.number, analysis = std::move(analysis)]() mutable {
                if (m_job != number) return;
                m_job.reset();
                m_session->deliverAnalysis(std::move(analysis), now());
                pumpSession();
                tick();
            });
        });
    }

    void publishResult(TaskResult result)
    {
        m_sharedSnapshot.update([&](DeviceSnapshot& snapshot) {
            snapshot.result = std::make_shared<const TaskResult>(std::move(result));
            snapshot.progress = {};
            snapshot.trace.values.clear();
            snapshot.liveAnalysis.reset();
            m_started = false;
        });
    }

    void publishSnapshot()
    {
        const bool connected = m_session && m_session->info() && !m_session->fault();
        if (connected) m_connectionError.reset();
        const ProcedureInput input = connected ? m_session->procedureInput(now()) : ProcedureInput{};
        m_sharedSnapshot.update([&](DeviceSnapshot& snapshot) {
            if (connected != (snapshot.info != nullptr))
                snapshot.info = connected ? std::make_shared<DeviceInfo>(*m_session->info()) : nullptr;
            snapshot.connectionError = m_connectionError;
            snapshot.pressure = input.pressure;
            snapshot.restLeft = input.restLeft;
            snapshot.recorded = input.recorded;
            if (m_externalTime && m_externalTime->hasReachedTarget() && !m_job)
                snapshot.reachedTime = m_externalTime->until;
            if (!connected || !m_session->isBusy()) return;
            snapshot.progress = m_session->progress();
            snapshot.liveAnalysis = m_session->liveAnalysis();
            const std::size_t stride = std::max<std::size_t>(1, nearestIndex(input.rate / traceSampleRate));
            snapshot.trace.step = toDouble(stride) / input.rate;
            for (std::size_t i = snapshot.trace.values.size() * stride; i < input.cuff.size(); i += stride)
                snapshot.trace.values.push_back(input.cuff[i]);
        });
    }

    bool hasTask() const { return m_pendingTask || (m_session && m_session->isBusy()); }
    Seconds now() const
    {
        return m_link->speed() ? m_virtualClock.now()
                               : std::chrono::duration<Seconds>(Clock::now() - m_connectedAt).count();
    }

    JobPool& m_pool;
    DeviceAddress m_address;
    const std::atomic<bool>* m_interrupted;
    EventLoop m_io;
    asio::steady_timer m_timer{m_io};
    std::shared_ptr<LoopHandle> m_loopHandle = std::make_shared<LoopHandle>();

    std::shared_ptr<Link> m_link;
    std::optional<DeviceSession> m_session;
    std::optional<DeviceTask> m_pendingTask;
    std::optional<JobId> m_job;
    std::optional<Error> m_connectionError;

    Clock::time_point m_connectedAt;
    Clock::time_point m_reconnectAt;
    Clock::time_point m_restOverAt;
    std::optional<Clock::time_point> m_shutdownDeadline;
    std::optional<Clock::time_point> m_lostAt;
    VirtualClock m_virtualClock;
    std::optional<ExternalTime> m_externalTime;
    std::shared_ptr<SignalRingBuffer> m_signalBuffer;
    std::shared_ptr<ByteLog> m_log;

    SharedSnapshot m_sharedSnapshot;
    /// True from `start` until the result is published. It is guarded by the shared snapshot's mutex.
    bool m_started;
    std::jthread m_thread;
};

DeviceWorker::DeviceWorker(JobPool& pool, DeviceAddress address, std::optional<DeviceTask> firstTask,
                           const std::atomic<bool>* interrupted)
    : m_impl(std::make_unique<Impl>(pool, std::move(address), std::move(firstTask), interrupted, std::nullopt))
{}

DeviceWorker::DeviceWorker(JobPool& pool, DeviceAddress address, ExternalClock clock)
    : m_impl(std::make_unique<Impl>(pool, std::move(address), std::nullopt, nullptr, std::move(clock)))
{}

void DeviceWorker::advanceTo(Seconds until)
{
    m_impl->advanceTo(until);
}

void DeviceWorker::setByteLog(std::shared_ptr<ByteLog> log)
{
    m_impl->setByteLog(std::move(log));
}

DeviceWorker::~DeviceWorker() = default;

void DeviceWorker::start(DeviceTask task)
{
    m_impl->start(std::move(task));
}

void DeviceWorker::stop()
{
    m_impl->stop();
}

void DeviceWorker::setSignalBuffer(std::shared_ptr<SignalRingBuffer> buffer)
{
    m_impl->setSignalBuffer(std::move(buffer));
}

DeviceSnapshot DeviceWorker::snapshot() const
{
    return waitFor([](const DeviceSnapshot&) { return true; }, {});
}

DeviceSnapshot DeviceWorker::waitFor(const std::function<bool(const DeviceSnapshot&)>& predicate,
                                     std::chrono::milliseconds timeout) const
{
    return m_impl->sharedSnapshot().waitFor(predicate, timeout);
}

} // namespace sphygma::device
