#include "device/station/station.h"

#include "device/platform/asio.h"
#include "device/station/notice_board.h"
#include "device/station/session.h"
#include "device/station/virtual_clock.h"

#include <spdlog/spdlog.h>

namespace sphygma::device {
namespace {

using Clock = std::chrono::steady_clock;

constexpr auto reconnectAfter = std::chrono::seconds(1);
/// Time for the command to vent to be repeated, should the first be lost. After it the watchdog takes over.
constexpr auto farewell = std::chrono::milliseconds(350);
constexpr Hertz drawnRate = 50;

} // namespace

class Station::Loop {
public:
    Loop(JobPool& pool, Address address, std::optional<Task> firstTask, const std::atomic<bool>* interrupted,
         const std::optional<Led>& led)
        : m_pool(pool),
          m_address(std::move(address)),
          m_interrupted(interrupted),
          m_pending(std::move(firstTask)),
          m_started(m_pending.has_value())
    {
        if (led) {
            m_recent = led->recent;
            if (m_address.speed) m_night = {led->from, led->from, led->from};
        }
        m_door->loop = &m_io;
        asio::post(m_io, [this] { tick(); });
        m_thread = std::jthread([this] { run(); });
    }

    ~Loop()
    {
        asio::post(m_io, [this] {
            m_closeBy = Clock::now() + farewell;
            stopTask();
            tick();
        });
        m_thread.join();
        const std::scoped_lock lock(m_door->mutex);
        m_door->loop = nullptr;
    }

    void start(Task task)
    {
        m_board.change([&](Snapshot& snapshot) {
            if (std::exchange(m_started, true)) return;
            snapshot.outcome.reset();
            snapshot.progress = {Phase::Waiting, Advice::None, {}};
            asio::post(m_io, [this, task = std::move(task)] {
                m_pending = task;
                m_reconnectAt = {};
                tick();
            });
        });
    }

    void stop()
    {
        asio::post(m_io, [this] { stopTask(); });
    }

    void watch(std::shared_ptr<RecentSignals> recent)
    {
        asio::post(m_io, [this, recent = std::move(recent)] {
            m_recent = recent;
            m_lostAt.reset();
            if (m_session) passOnWatch();
        });
    }

    void lead(Seconds until)
    {
        asio::post(m_io, [this, until] {
            if (!m_night) return;
            m_night->until = until;
            tick();
        });
    }

    void capture(std::shared_ptr<ByteLog> log)
    {
        asio::post(m_io, [this, log = std::move(log)] { m_log = log; });
    }

    const NoticeBoard& board() const { return m_board; }

private:
    /// Lets a job on the pool post to the loop for as long as there is one.
    struct LoopDoor {
        std::mutex mutex;
        asio::io_context* loop = nullptr;
    };

    /// The time of a simulator or a replay that is led.
    struct NightTime {
        Seconds now = 0;
        Seconds until = 0;
        Seconds reconnectAt = 0;

        bool hasArrived() const { return now > until - VirtualClock::tickSeconds / 2; }
    };

    /// An exception must not end the thread that guards the cuff.
    void run()
    {
        while (true) {
            const auto ran = guarded([this]() -> Result<void> {
                m_io.run();
                return {};
            });
            if (ran) return;
            lose(ran.error());
            asio::post(m_io, [this] { tick(); });
        }
    }

    void tick()
    {
        if (m_interrupted != nullptr && *m_interrupted) stopTask();
        if (m_closeBy && (!working() || Clock::now() > *m_closeBy)) {
            hangUp();
            m_io.stop();
            return;
        }
        if (!m_session && (m_night ? m_night->now >= m_night->reconnectAt : Clock::now() >= m_reconnectAt)) connect();
        const bool hurry = m_session && advance();
        if (m_session && m_session->fault() && !m_session->busy()) disconnect();
        if (m_night && !m_session) m_night->now = m_night->until;
        publish();
        m_timer.expires_after(hurry ? Clock::duration::zero() : VirtualClock::tickLength);
        m_timer.async_wait([this](AsioError replaced) {
            if (!replaced) tick();
        });
    }

    void connect()
    {
        LinkListener listener;
        listener.received = [this](wire::ByteView bytes) {
            if (m_log) m_log->add(now(), ByteLog::Way::FromDevice, bytes);
            m_session->noteTruePressure(m_link->truePressure());
            m_session->receive(bytes, now());
            serve();
            // What a virtual clock plays arrives within a tick, which publishes it.
            if (!m_link->speed()) publish();
        };
        listener.closed = [this] {
            lose({ErrorKind::Device, Message::tr("The device was unplugged. If the cuff is still tight, let the air "
                                                 "out or take it off. Then plug the device in again.")});
        };
        auto connection = m_address.connect(m_io, std::move(listener));
        if (!connection) {
            giveUp(connection.error());
            return;
        }
        m_link = std::move(connection->link);
        m_session.emplace(std::move(connection->protocol),
                          std::chrono::duration<Seconds>(m_restOverAt - Clock::now()).count(),
                          Label{m_address.serial, m_address.place, m_link->isPlayed()});
        m_connectedAt = Clock::now();
        m_virtualClock = {};
        passOnWatch();
        if (const auto lostAt = std::exchange(m_lostAt, {}); lostAt && m_recent)
            m_recent->skip(std::chrono::duration<Seconds>(m_connectedAt - *lostAt).count());
        if (m_night) m_link->joinNight(m_night->now);
    }

    void hangUp()
    {
        if (!m_session) return;
        m_session->hangUp();
        sendOutput();
    }

    void sendOutput()
    {
        const auto bytes = m_session->takeOutput();
        if (bytes.empty()) return;
        m_link->send(bytes);
        if (m_log) m_log->add(now(), ByteLog::Way::ToDevice, bytes);
    }

    void passOnWatch()
    {
        m_session->watch(m_recent);
        if (m_recent && !working()) m_link->taskBegins();
    }

    void disconnect()
    {
        const Error fault = *m_session->fault();
        m_restOverAt =
            Clock::now() + std::chrono::seconds(std::lround(std::ceil(m_session->situation(now()).restLeft)));
        if (m_job) m_pool.cancel(*std::exchange(m_job, {}));
        m_lostAt = Clock::now();
        m_session.reset();
        m_link.reset();
        giveUp(fault);
    }

    void giveUp(const Error& error)
    {
        if (!m_problem) spdlog::warn("no device: {}", nameOf(error.kind));
        m_problem = error;
        m_reconnectAt = Clock::now() + reconnectAfter;
        if (m_night) m_night->reconnectAt = m_night->now + 5;
        if (std::exchange(m_pending, {})) announce({{}, error, {}, 0, {}, {}});
    }

    void lose(const Error& error)
    {
        if (!m_session) return;
        m_session->lose(error, now());
        serve();
    }

    void stopTask()
    {
        if (std::exchange(m_pending, {})) announce({{}, stoppedByUser(), {}, 0, {}, {}});
        if (!m_session) return;
        m_session->stop(now());
        serve();
    }

    /// Gives whether the next tick should follow at once.
    bool advance()
    {
        auto speed = m_link->speed();
        if (!speed) {
            m_session->tick(now());
            serve();
            return false;
        }
        if (m_night) return advanceInNight();
        // Nobody can watch what runs as fast as it can.
        if (std::isinf(*speed) && m_recent && !working()) speed = 1;
        m_virtualClock.wind(*speed);
        while (m_virtualClock.isBehind() && mayAdvance(*speed))
            tickVirtually();
        return std::isinf(*speed) && mayAdvance(*speed);
    }

    bool advanceInNight()
    {
        // One that is closing must be let vent.
        const auto mayGoOn = [this] { return !m_session->fault() && !m_job && (m_closeBy || !m_night->hasArrived()); };
        for (int ticks = 0; ticks < 200 && mayGoOn(); ++ticks) {
            m_night->now += VirtualClock::tickSeconds;
            tickVirtually();
        }
        return mayGoOn();
    }

    void tickVirtually()
    {
        m_virtualClock.tick();
        m_session->tick(now());
        serve();
        m_link->advance(VirtualClock::tickSeconds);
    }

    /// A virtual clock that runs fast stands still for the pool, and the fastest also when there is nothing to do.
    /// So a seed gives the same measurement on any computer.
    bool mayAdvance(double speed) const
    {
        if (m_session->fault() || (speed > 1 && m_job)) return false;
        return !std::isinf(speed) || working() || !m_session->info();
    }

    /// Passes on whatever the session has for the device, the pool and the user.
    void serve()
    {
        if (m_pending && m_session->info() && !m_session->fault()) {
            m_link->taskBegins();
            m_session->begin(*std::exchange(m_pending, {}), now());
        }
        sendOutput();
        if (AnalysisWork work = m_session->takeWork()) submit(std::move(work));
        if (auto outcome = m_session->takeOutcome()) {
            outcome->truth = m_link->truth();
            announce(std::move(*outcome));
        }
    }

    void submit(AnalysisWork work)
    {
        m_job = m_pool.submit([this, door = m_door, work = std::move(work)](const JobContext& job) {
            auto analysis = guarded(work);
            const std::scoped_lock lock(door->mutex);
            if (door->loop == nullptr) return;
            asio::post(*door->loop, [this, number = job.number, analysis = std::move(analysis)]() mutable {
                if (m_job != number) return;
                m_job.reset();
                m_session->deliver(std::move(analysis), now());
                serve();
                tick();
            });
        });
    }

    void announce(Outcome outcome)
    {
        m_board.change([&](Snapshot& snapshot) {
            snapshot.outcome = std::make_shared<const Outcome>(std::move(outcome));
            snapshot.progress = {};
            snapshot.trace.values.clear();
            snapshot.live.reset();
            m_started = false;
        });
    }

    void publish()
    {
        const bool connected = m_session && m_session->info() && !m_session->fault();
        if (connected) m_problem.reset();
        const Situation situation = connected ? m_session->situation(now()) : Situation{};
        m_board.change([&](Snapshot& snapshot) {
            if (connected != (snapshot.info != nullptr))
                snapshot.info = connected ? std::make_shared<DeviceInfo>(*m_session->info()) : nullptr;
            snapshot.problem = m_problem;
            snapshot.pressure = situation.pressure;
            snapshot.restLeft = situation.restLeft;
            snapshot.recorded = situation.recorded;
            if (m_night && m_night->hasArrived() && !m_job) snapshot.reached = m_night->until;
            if (!connected || !m_session->busy()) return;
            snapshot.progress = m_session->progress();
            snapshot.live = m_session->live();
            const std::size_t stride = std::max<std::size_t>(1, nearestIndex(situation.rate / drawnRate));
            snapshot.trace.step = real(stride) / situation.rate;
            for (std::size_t i = snapshot.trace.values.size() * stride; i < situation.cuff.size(); i += stride)
                snapshot.trace.values.push_back(situation.cuff[i]);
        });
    }

    bool working() const { return m_pending || (m_session && m_session->busy()); }
    Seconds now() const
    {
        return m_link->speed() ? m_virtualClock.now()
                               : std::chrono::duration<Seconds>(Clock::now() - m_connectedAt).count();
    }

    JobPool& m_pool;
    Address m_address;
    const std::atomic<bool>* m_interrupted;
    EventLoop m_io;
    asio::steady_timer m_timer{m_io};
    std::shared_ptr<LoopDoor> m_door = std::make_shared<LoopDoor>();

    std::shared_ptr<Link> m_link;
    std::optional<Session> m_session;
    std::optional<Task> m_pending;
    std::optional<JobNumber> m_job;
    std::optional<Error> m_problem;

    Clock::time_point m_connectedAt;
    Clock::time_point m_reconnectAt;
    Clock::time_point m_restOverAt;
    std::optional<Clock::time_point> m_closeBy;
    std::optional<Clock::time_point> m_lostAt;
    VirtualClock m_virtualClock;
    std::optional<NightTime> m_night;
    std::shared_ptr<RecentSignals> m_recent;
    std::shared_ptr<ByteLog> m_log;

    NoticeBoard m_board;
    /// From `start` to the outcome. Guarded by the board.
    bool m_started;
    std::jthread m_thread;
};

Station::Station(JobPool& pool, Address address, std::optional<Task> firstTask, const std::atomic<bool>* interrupted)
    : m_loop(std::make_unique<Loop>(pool, std::move(address), std::move(firstTask), interrupted, std::nullopt))
{}

Station::Station(JobPool& pool, Address address, Led led)
    : m_loop(std::make_unique<Loop>(pool, std::move(address), std::nullopt, nullptr, std::move(led)))
{}

void Station::lead(Seconds until)
{
    m_loop->lead(until);
}

void Station::capture(std::shared_ptr<ByteLog> log)
{
    m_loop->capture(std::move(log));
}

Station::~Station() = default;

void Station::start(Task task)
{
    m_loop->start(std::move(task));
}

void Station::stop()
{
    m_loop->stop();
}

void Station::watch(std::shared_ptr<RecentSignals> recent)
{
    m_loop->watch(std::move(recent));
}

Snapshot Station::snapshot() const
{
    return waitFor([](const Snapshot&) { return true; }, {});
}

Snapshot Station::waitFor(const std::function<bool(const Snapshot&)>& test, std::chrono::milliseconds longest) const
{
    return m_loop->board().waitFor(test, longest);
}

} // namespace sphygma::device
