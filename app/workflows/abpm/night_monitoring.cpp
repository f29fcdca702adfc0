#include "app/workflows/abpm/night_monitoring.h"

namespace sphygma::workflows {

NightMonitoring::NightMonitoring(AppContext& app)
    : m_app(app), m_checking(app.pool), m_reloading(app.database), m_retryTimer(app.clock)
{
    m_pollTimer.setInterval(std::chrono::milliseconds(200));
    connect(&m_pollTimer, &QTimer::timeout, this, &NightMonitoring::poll);
    connect(&m_retryTimer, &ClockTimer::timeout, this, [this] { m_saveDue = true; });
}

NightMonitoring::~NightMonitoring()
{
    if (!m_run) return;
    std::ranges::move(m_run->takeNews(), std::back_inserter(m_waiting));
    save();
}

Result<void> NightMonitoring::acquireLease()
{
    auto lease = m_app.devices.acquire(Activity::Night);
    if (!lease) return std::unexpected(lease.error());
    m_lease = std::move(*lease);
    // Stop ends the reading that is under way, and the night goes on.
    connect(m_lease.get(), &DeviceLease::ventRequested, this, [this] {
        if (m_run) m_run->stopReading();
    });
    return {};
}

void NightMonitoring::start(const NightRequest& request)
{
    if (m_starting) return;
    if (const auto acquired = acquireLease(); !acquired) {
        emit failed(acquired.error());
        return;
    }
    m_starting = true;
    emit updated();
    m_app.database.run(
        *this, [request](records::Records& records) { return resumesInterruptedNight(records, request); },
        [this, request](const Result<bool>& resumes) {
            // An interrupted night goes on even without its devices, and keeps looking for them.
            if (!resumes)
                abortStart(resumes.error());
            else if (*resumes)
                prepare(request);
            else
                checkDevices(request);
        });
}

void NightMonitoring::checkDevices(const NightRequest& request)
{
    m_checking.start<void>([&pool = m_app.pool, night = request.night, equipment = m_app.session.equipment()](
                               const JobContext& job) { return checkNightDevices(pool, night, equipment, job.stop); },
                           [this, request](const Result<void>& checked) {
                               if (checked)
                                   prepare(request);
                               else
                                   abortStart(checked.error());
                           });
}

void NightMonitoring::prepare(const NightRequest& request)
{
    m_app.database.run(
        *this, [request](records::Records& records) { return prepareNight(records, request); },
        [this](Result<PreparedNight> prepared) {
            if (!prepared) {
                abortStart(prepared.error());
                return;
            }
            m_app.notifications.post(prepared->notes);
            run(std::move(prepared->claimed));
        });
}

void NightMonitoring::abortStart(const Error& error)
{
    m_starting = false;
    m_lease.reset();
    emit failed(error);
    emit updated();
}

void NightMonitoring::resumeInterrupted()
{
    if (m_app.devices.isBusy() || !m_app.session.showsPatients()) return;
    m_app.database.run(*this, interruptedNights, [this](const Result<std::vector<records::Night>>& nights) {
        if (nights && !nights->empty() && !m_app.devices.isBusy()) resume(nights->back().key);
    });
}

void NightMonitoring::resume(records::NightKey key)
{
    if (std::exchange(m_starting, true)) return;
    m_app.database.run(
        *this, [key](records::Records& records) { return claimNight(records, key); },
        [this](Result<ClaimedNight> claimed) {
            auto ready = claimed ? m_app.devices.checkAvailable(Activity::Night) : std::unexpected(claimed.error());
            if (ready) {
                emit aboutToResume(claimed->patient);
                ready = acquireLease();
            }
            if (ready) {
                run(std::move(*claimed));
            } else {
                m_starting = false;
                emit failed(ready.error());
            }
        });
}

void NightMonitoring::run(ClaimedNight claimed)
{
    m_starting = false;
    m_patient = claimed.patient;
    m_night = claimed.stored.night;
    m_status = {};
    m_soFar.reset();
    m_run = std::make_unique<NightRun>(m_app.pool, std::move(claimed), m_app.clock);
    m_pollTimer.start();
    emit started();
    reload();
}

void NightMonitoring::end()
{
    if (m_run) m_run->end();
}

void NightMonitoring::pause()
{
    if (m_run) m_run->pause();
}

void NightMonitoring::poll()
{
    // The status is read first, so that a night that is over has no pieces left to take.
    const bool wasOver = std::exchange(m_status, m_run->status()).over;
    std::vector<records::NightNews> news = m_run->takeNews();
    m_saveDue = m_saveDue || !news.empty() || m_status.over != wasOver;
    std::ranges::move(news, std::back_inserter(m_waiting));
    if (m_saveDue && !m_saving && !m_waiting.empty()) save();
    emit updated();
    if (!m_status.over || !m_waiting.empty()) return;
    m_pollTimer.stop();
    m_reloading.cancel();
    m_run.reset();
    m_lease.reset();
    emit finished(scopeOf(m_night));
}

void NightMonitoring::save()
{
    m_saving = true;
    m_saveDue = false;
    m_retryTimer.stop();
    using Answer = Result<std::optional<records::Setback>>;
    m_app.database.run(
        *this,
        [patient = m_patient, all = m_waiting](records::Records& records) -> Answer {
            return saveOrKeep(records, patient, all);
        },
        [this, count = std::ssize(m_waiting), isLast = m_status.over](const Answer& answer) {
            m_saving = false;
            m_problem = answer ? *answer : records::Setback{answer.error()};
            if (m_problem) {
                m_retryTimer.start(saveRetryInterval);
                emit saveFailed(*m_problem, isLast);
                return;
            }
            const auto end = m_waiting.begin() + count;
            if (std::any_of(m_waiting.begin(), end,
                            [](const records::NightNews& news) { return news.reading.has_value(); }))
                m_app.session.refresh();
            m_waiting.erase(m_waiting.begin(), end);
            if (isLast)
                poll();
            else
                reload();
        });
}

void NightMonitoring::reload()
{
    m_reloading.start([scope = scopeOf(m_night)](
                          records::Records& records) { return loadReview(records, scope, records::Purpose::Refresh); },
                      [this](Result<records::Review> review) {
                          if (!review || !review->night) return;
                          // Another workstation may have ended the night.
                          if (review->night->night.ending) end();
                          m_soFar = std::make_shared<const records::Review>(std::move(*review));
                      });
}

} // namespace sphygma::workflows
