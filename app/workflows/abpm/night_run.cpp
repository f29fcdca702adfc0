#include "app/workflows/abpm/night_run.h"

#include "app/workflows/abpm/night_rig.h"
#include "app/workflows/measurement/entry.h"
#include "app/workflows/platform/keep_awake.h"

#include <condition_variable>
#include <mutex>
#include <thread>

namespace sphygma::workflows {

namespace {

/// A crash loses so much of the signal at most, and no reading.
constexpr Seconds savedEvery = 120;

/// After these nobody should be left alone with the cuff.
bool endsTheNight(const device::Outcome& outcome)
{
    return outcome.abort &&
           (outcome.abort->kind == ErrorKind::PumpStuck || outcome.abort->kind == ErrorKind::ValveStuck ||
            outcome.abort->kind == ErrorKind::SensorStuck || outcome.abort->kind == ErrorKind::Blocked);
}

trigger::Attempt attemptOf(const device::Outcome& outcome)
{
    if (outcome.abort && outcome.abort->kind == ErrorKind::Cancelled) return trigger::Attempt::Stopped;
    const bool sound = outcome.moduleReading ||
                       (outcome.analysis && outcome.analysis->reading && outcome.analysis->reading->doubts.empty());
    return sound ? trigger::Attempt::Succeeded : trigger::Attempt::Failed;
}

} // namespace

Seconds resumesAt(const records::StoredNight& stored, const QDateTime& now)
{
    const auto away = static_cast<Seconds>(now.toSecsSinceEpoch() - stored.log.clockUnixS);
    // The moment between storing a night and starting it is no gap.
    const bool fresh = stored.log.until == 0 && away < 10;
    return fresh
               ? 0
               : std::min(stored.log.until + std::max(away, 1.0), std::max(stored.log.until, stored.night.plan.length));
}

class NightRun::Worker {
public:
    enum class Wish : std::uint8_t { None, StopReading, Pause, End };

    Worker(JobPool& pool, ClaimedNight night, records::Clock clock)
        : m_claimed(std::move(night)),
          m_night(m_claimed.stored.night),
          m_clock(std::move(clock)),
          m_now(resumesAt(m_claimed.stored, m_clock.now())),
          m_savedAt(m_now),
          m_planner(m_night.plan, m_claimed.stored.log, m_now),
          m_simulated(m_night.simulated)
    {
        m_status.now = m_now;
        m_thread = std::jthread([this, &pool](const std::stop_token& stop) {
            const auto ran = guarded([&] { return run(pool, stop); });
            if (!ran) conclude(std::nullopt, ran.error().message);
            const std::scoped_lock lock(m_mutex);
            if (!ran) m_status.warnings.push_back(ran.error().message);
            m_status.over = true;
        });
    }

    void wish(Wish wish)
    {
        const std::scoped_lock lock(m_mutex);
        m_wish = std::max(m_wish, wish);
        if (m_cuff != nullptr) m_cuff->stop();
        m_changed.notify_all();
    }

    NightStatus status() const
    {
        const std::scoped_lock lock(m_mutex);
        return m_status;
    }

    std::vector<records::NightNews> takeNews()
    {
        const std::scoped_lock lock(m_mutex);
        return std::exchange(m_news, {});
    }

private:
    /// Lets `wish` reach the cuff at once, for as long as there is one.
    struct CuffInReach {
        CuffInReach(Worker& owner, device::Station& cuff) : worker(owner) { set(&cuff); }
        ~CuffInReach() { set(nullptr); }
        CuffInReach(const CuffInReach&) = delete;
        CuffInReach& operator=(const CuffInReach&) = delete;

        void set(device::Station* cuff) const
        {
            const std::scoped_lock lock(worker.m_mutex);
            worker.m_cuff = cuff;
        }

        Worker& worker;
    };

    Result<void> run(JobPool& pool, const std::stop_token& stop)
    {
        if (m_now >= m_night.plan.length) {
            conclude(records::NightEnding::Completed);
            return {};
        }
        const auto device = device::parseAddress(m_night.device.toStdString());
        const auto sensor = m_night.sensor.isEmpty() ? device : device::parseAddress(m_night.sensor.toStdString());
        if (!device || !sensor) return std::unexpected(device ? sensor.error() : device.error());
        platform::KeepAwake awake;
        NightRig rig(pool, *device, m_night.sensor.isEmpty() ? std::nullopt : std::optional(*sensor),
                     m_night.plan.choice, m_now);
        const CuffInReach inReach(*this, rig.cuff());
        m_elapsed = m_clock.elapsed();
        m_clockAt = m_clock.now();
        while (!stop.stop_requested()) {
            const Wish wish = passTime(rig, stop);
            rig.advanceTo(m_now, stop);
            if (!step(rig, wish, rig.speed() || awake.holds())) break;
        }
        return {};
    }

    /// Waits for the next step, and moves the night's time on.
    Wish passTime(NightRig& rig, const std::stop_token& stop)
    {
        const auto speed = rig.speed();
        Seconds wait = m_ahead ? 0.01 : 0.2;
        if (speed) {
            m_dueAt = std::max(m_dueAt + 1 / *speed, realTime() - 0.1);
            wait = std::min(m_dueAt - realTime(), 1 / *speed);
        }
        std::unique_lock lock(m_mutex);
        if (wait > 0)
            m_changed.wait_for(lock, stop, std::chrono::duration<Seconds>(wait),
                               [this] { return m_wish >= Wish::Pause && !m_planner.running(); });
        const Wish wish = m_wish;
        lock.unlock();
        m_now += speed ? 1 : timePassed(rig.takeSimulatedTime());
        return wish;
    }

    static Seconds realTime()
    {
        return std::chrono::duration<Seconds>(std::chrono::steady_clock::now().time_since_epoch()).count();
    }

    /// The steady clock stands still while the computer sleeps, and the other can be set back.
    Seconds timePassed(Seconds simulated)
    {
        const Seconds elapsed = m_clock.elapsed();
        const QDateTime clock = m_clock.now();
        const Seconds steady = elapsed - std::exchange(m_elapsed, elapsed);
        const auto shown = static_cast<Seconds>(std::exchange(m_clockAt, clock).secsTo(clock));
        m_ahead = simulated > 1.5 * steady + 0.02;
        return std::max({steady, shown > steady + 30 ? shown : 0, m_ahead ? simulated : 0});
    }

    /// Gives whether the night goes on.
    bool step(NightRig& rig, Wish wish, bool keptAwake)
    {
        const device::Snapshot device = rig.cuff().snapshot();
        m_simulated = m_simulated || (device.info && device.info->blank.origin == Origin::Simulated);
        const auto values = rig.takeValues(m_now);
        noteTrouble(values);
        const bool wasRunning = m_planner.running().has_value();
        const bool ready = device.info && device.info->hasPump;
        const trigger::Scene scene{m_now, ready && wish < Wish::Pause,
                                   wasRunning || device.pressure > device::emptyCuff + 10};
        if (const auto order = m_planner.step(scene, values ? values->all : std::vector<trigger::Value>())) {
            m_begunAt = m_now;
            // A surge has faded by the time that the cuff is on its way down.
            const bool quick = m_night.quick || (order->trigger && !order->isRetry);
            rig.cuff().start(device::ReadingPlan{quick ? device::Mode::Quick : device::Mode::Full,
                                                 device::ageGroupOf(m_claimed.patient.ageOn(m_night.at.date())),
                                                 {},
                                                 m_claimed.devices});
        } else if (wasRunning && device.outcome && !finishReading(*device.outcome)) {
            return false;
        }
        if (wish >= Wish::Pause && m_planner.running()) rig.cuff().stop();
        publish(device, rig.sensorSnapshot(), keptAwake);

        if (!m_planner.running() && (wish >= Wish::Pause || m_now >= m_night.plan.length)) {
            const auto early = wish == Wish::End ? std::optional(records::NightEnding::Stopped) : std::nullopt;
            conclude(m_now >= m_night.plan.length ? records::NightEnding::Completed : early);
            return false;
        }
        if (m_now >= m_savedAt + savedEvery) post({});
        return true;
    }

    void noteTrouble(const Result<trigger::Values>& values)
    {
        m_signalTrouble = values ? m_signalTrouble : values.error().message;
        if (values && !values->all.empty())
            m_signalTrouble = values->warnings.empty() ? std::nullopt : std::optional(values->warnings.front());
    }

    /// Gives whether the night goes on.
    bool finishReading(const device::Outcome& outcome)
    {
        records::Reading reading;
        reading.patient = m_night.patient;
        reading.at = timeIn(m_night, m_begunAt);
        reading.setting = clinical::Setting::Ambulatory;
        reading.arm = m_night.arm;
        reading.cuff = m_night.cuff;
        reading.user = m_night.user;
        reading.night = m_night.uid;
        if (const auto& cause = m_planner.running()->trigger)
            reading.trigger = {m_night.plan.choice.signal, cause->level, cause->value};
        m_planner.finish(attemptOf(outcome));

        records::NightNews news;
        news.reading = entryOf(outcome, std::move(reading), m_night.device, {});
        if (news.reading) news.reading->reading.simulated = news.reading->reading.simulated || m_simulated;
        if (endsTheNight(outcome)) {
            news.ending = records::NightEnding::DeviceFault;
            news.remarks = records::Remarks(outcome.abort->message);
        }
        post(std::move(news));
        return !endsTheNight(outcome);
    }

    void conclude(std::optional<records::NightEnding> ending, const std::optional<Message>& why = {})
    {
        records::NightNews news;
        news.ending = ending;
        if (why) news.remarks = records::Remarks(*why);
        post(std::move(news));
    }

    void post(records::NightNews news)
    {
        news.night = m_night.uid;
        news.number = m_claimed.stored.pieces++;
        news.piece = m_planner.takePiece();
        news.piece.clockUnixS = m_clock.now().toSecsSinceEpoch();
        news.simulated = m_simulated;
        if (news.remarks.isEmpty() && m_signalTrouble) news.remarks = records::Remarks(*m_signalTrouble);
        m_savedAt = m_now;
        const std::scoped_lock lock(m_mutex);
        m_news.push_back(std::move(news));
    }

    void publish(const device::Snapshot& device, const device::Snapshot& sensor, bool keptAwake)
    {
        NightStatus status{m_now,
                           device,
                           m_planner.running(),
                           m_planner.value(),
                           m_planner.rule().thresholdsAt(m_now),
                           m_planner.nextTimed(),
                           {},
                           false};
        Warnings& warnings = status.warnings;
        if (device.problem)
            warnings.push_back(device.problem->message);
        else if (sensor.problem)
            warnings.push_back(Message::tr("The sensor is missing, so only timed readings are taken. %1")
                                   .arg(sensor.problem->message));
        if (device.info && !device.info->hasPump)
            warnings.push_back(Message::tr("This device has no pump, so it takes no readings by itself."));
        if (device.info) {
            const service::Standing standing = standingOf(m_claimed.devices, device.info->identity);
            if (standing.blocked) warnings.push_back(service::blockedError().message);
            if (standing.overdue) warnings.push_back(service::overdueWarning());
        }
        if (m_signalTrouble) warnings.push_back(*m_signalTrouble);
        if (m_planner.triggersSuspended())
            warnings.push_back(
                Message::tr("Several readings in a row failed or were doubtful, so only timed ones are tried."));
        if (!keptAwake)
            warnings.push_back(
                Message::tr("The computer cannot be kept awake. Turn off its sleep in the system's settings."));
        const std::scoped_lock lock(m_mutex);
        m_status = std::move(status);
    }

    ClaimedNight m_claimed;
    const records::Night& m_night;
    records::Clock m_clock;
    Seconds m_now;
    Seconds m_savedAt;
    trigger::Planner m_planner;
    bool m_simulated;
    Seconds m_begunAt = 0;
    std::optional<Message> m_signalTrouble;

    Seconds m_dueAt = 0;
    Seconds m_elapsed = 0;
    QDateTime m_clockAt;
    bool m_ahead = false;

    mutable std::mutex m_mutex;
    std::condition_variable_any m_changed;
    Wish m_wish = Wish::None;
    device::Station* m_cuff = nullptr;
    NightStatus m_status;
    std::vector<records::NightNews> m_news;
    std::jthread m_thread;
};

NightRun::NightRun(JobPool& pool, ClaimedNight night, records::Clock clock)
    : m_worker(std::make_unique<Worker>(pool, std::move(night), std::move(clock)))
{}

NightRun::~NightRun() = default;

void NightRun::stopReading()
{
    m_worker->wish(Worker::Wish::StopReading);
}

void NightRun::end()
{
    m_worker->wish(Worker::Wish::End);
}

void NightRun::pause()
{
    m_worker->wish(Worker::Wish::Pause);
}

NightStatus NightRun::status() const
{
    return m_worker->status();
}

std::vector<records::NightNews> NightRun::takeNews()
{
    return m_worker->takeNews();
}

} // namespace sphygma::workflows
