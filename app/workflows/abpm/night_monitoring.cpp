#include "app/workflows/abpm/night_monitoring.h"

namespace sphygma::workflows {

NightMonitoring::NightMonitoring(AppContext& app)
    : m_app(app), m_deviceCheckJob(app.pool), m_reloadRequest(app.database), m_retryTimer(app.clock)
{
    m_pollTimer.setInterval(std::chrono::milliseconds(200));
    connect(&m_pollTimer, &QTimer::timeout, this, &NightMonitoring::poll);
    connect(&m_retryTimer, &ClockTimer::timeout, this, [this] { m_saveDue = true; });
}

NightMonitoring::~NightMonitoring()
{
    if (!m_runner) return;
    collectFromRunner();
    save();
}

Result<void> NightMonitoring::acquireLease()
{
    auto lease = m_app.devices.acquire(DeviceActivity::Night);
    if (!lease) return std::unexpected(lease.error());
    m_lease = std::move(*lease);
    // Stop cancels only the current reading, and the night continues.
    connect(m_lease.get(), &DeviceLease::ventRequested, this, [this] {
        if (m_runner) m_runner->stopReading();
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
            // An interrupted night is resumed even without its devices, and keeps trying to connect to them.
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
    m_deviceCheckJob.start<void>(
        [&pool = m_app.pool, night = request.night, equipment = m_app.session.equipment()](const JobContext& job) {
            return checkNightDevices(pool, night, equipment, job.stop);
        },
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
    if (m_app.devices.isBusy() || !m_app.session.canViewPatients()) return;
    m_app.database.run(*this, findInterruptedNights, [this](const Result<std::vector<records::Night>>& nights) {
        if (nights && !nights->empty() && !m_app.devices.isBusy()) resume(nights->back().key);
    });
}

void NightMonitoring::resume(records::NightKey key)
{
    if (std::exchange(m_starting, true)) return;
    m_app.database.run(
        *this, [key](records::Records& records) { return claimNight(records, key); },
        [this](Result<ClaimedNight> claimed) {
            auto ready =
                claimed ? m_app.devices.checkAvailable(DeviceActivity::Night) : std::unexpected(claimed.error());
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
    m_savedStudy.reset();
    m_runner = std::make_unique<NightRunner>(m_app.pool, std::move(claimed), m_app.clock);
    m_pollTimer.start();
    emit started();
    reloadStudy();
}

void NightMonitoring::end()
{
    if (m_runner) m_runner->end();
}

void NightMonitoring::pause()
{
    if (m_runner) m_runner->pause();
}

bool NightMonitoring::collectFromRunner()
{
    std::vector<records::NightUpdate> updates = m_runner->takeUpdates();
    for (records::NewReading& reading : m_runner->takeReadings())
        m_app.saves.add(m_patient, std::move(reading));
    for (records::NightUpdate& update : updates) {
        m_areUpdatesOnDisk = keepPending(m_app.database.location(), update) && m_areUpdatesOnDisk;
        m_pendingUpdates.push_back(std::move(update));
    }
    return !updates.empty();
}

void NightMonitoring::poll()
{
    // The status is read first, so that no update can arrive after a status that says the night is over.
    const bool wasOver = std::exchange(m_status, m_runner->status()).isFinished;
    m_saveDue = collectFromRunner() || m_saveDue || m_status.isFinished != wasOver;
    if (m_saveDue && !m_saving && !m_pendingUpdates.empty()) save();
    emit updated();
    if (!m_status.isFinished || !m_pendingUpdates.empty()) return;
    m_pollTimer.stop();
    m_reloadRequest.cancel();
    m_runner.reset();
    m_lease.reset();
    emit finished(makeAbpmScope(m_night));
}

void NightMonitoring::save()
{
    m_saving = true;
    m_saveDue = false;
    m_retryTimer.stop();
    m_app.database.runInBackground(
        *this, [all = m_pendingUpdates](records::Records& records) { return savePendingUpdates(records, all); },
        [this, count = std::ssize(m_pendingUpdates), isLast = m_status.isFinished](const Result<void>& saved) {
            m_saving = false;
            m_saveFailure =
                saved ? std::nullopt : std::optional(records::SaveFailure{saved.error(), m_areUpdatesOnDisk});
            if (m_saveFailure) {
                m_retryTimer.start(saveRetryInterval);
                emit saveFailed(*m_saveFailure, isLast);
                return;
            }
            m_pendingUpdates.erase(m_pendingUpdates.begin(), m_pendingUpdates.begin() + count);
            m_areUpdatesOnDisk = m_areUpdatesOnDisk || m_pendingUpdates.empty();
            if (isLast)
                poll();
            else
                reloadStudy();
        });
}

void NightMonitoring::reloadStudy()
{
    m_reloadRequest.start(
        [scope = makeAbpmScope(m_night)](records::Records& records) {
            return loadAbpmStudy(records, scope, records::AccessPurpose::Refresh);
        },
        [this](Result<records::AbpmStudy> review) {
            if (!review || !review->night) return;
            // Another workstation may have ended the night.
            if (review->night->night.ending) end();
            m_savedStudy = std::make_shared<const records::AbpmStudy>(std::move(*review));
        });
}

} // namespace sphygma::workflows
