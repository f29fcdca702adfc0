#include "app/workflows/monitoring/live_monitor.h"

#include "app/records/monitoring/calibrations.h"

namespace sphygma::workflows {

LiveMonitor::LiveMonitor(AppContext& app) : m_app(app), m_annunciator(app), m_glancing(app.pool)
{
    connect(&app.patient, &CurrentPatient::chartChanged, this, &LiveMonitor::renewPrior);
    connect(&app.patient, &CurrentPatient::chartChanged, this, &LiveMonitor::checkReadings);
    // The patient was erased on another workstation.
    connect(&app.patient, &CurrentPatient::changed, this, &LiveMonitor::stop);
}

LiveMonitor::~LiveMonitor()
{
    m_annunciator.blockSignals(true);
    if (running()) m_annunciator.clear();
}

Result<void> LiveMonitor::start(const QString& address)
{
    if (m_app.patient.isOpening())
        return fail(ErrorKind::Conflict, Message::tr("The patient's record is still being opened."));
    if (m_app.devices.resolve(address).isEmpty())
        return fail(ErrorKind::Usage, Message::tr("Choose the ECG/pulse box first."));
    auto lease = m_app.devices.acquire(Activity::Monitoring);
    if (!lease) return std::unexpected(lease.error());
    m_recent = std::make_shared<device::RecentSignals>();
    if (auto watched = (*lease)->watch(address, m_recent); !watched) return watched;
    m_lease = std::move(*lease);
    connect(m_lease.get(), &DeviceLease::updated, this, &LiveMonitor::checkSignal);

    m_references.clear();
    m_readings.clear();
    m_limits.reset();
    m_problem.reset();
    m_watch = cuffless::Watch({});
    m_watch.setPosture(m_posture);
    renewPrior();
    m_end = m_glancedUpTo = 0;
    m_sampledAt = m_glancedAt = m_app.clock.elapsed();
    m_lost = false;
    emit runningChanged();
    emit updated();
    return {};
}

void LiveMonitor::stop()
{
    if (!running()) return;
    m_glancing.cancel();
    m_lease.reset();
    m_annunciator.clear();
    m_watch = cuffless::Watch({});
    emit runningChanged();
}

void LiveMonitor::checkSignal()
{
    constexpr Seconds longestSilence = 3;
    constexpr Seconds longestLag = 12;
    const Seconds now = m_app.clock.elapsed();
    const device::Snapshot& snapshot = m_lease->snapshot();
    m_problem = snapshot.problem;
    if (const Seconds end = m_recent->end(); snapshot.info && end != m_end) {
        m_origin = snapshot.info->blank.origin;
        m_annunciator.setSimulated(m_origin == Origin::Simulated);
        if (m_end == 0) loadReferences();
        m_end = end;
        m_sampledAt = now;
    }
    // A number that is no longer renewed must go, also if it is the pool that has fallen behind.
    const bool behind = now - m_glancedAt > longestLag && m_end - m_glancedUpTo > longestLag;
    setLost(m_problem || now - m_sampledAt > longestSilence);
    if (behind && m_watch.glance()) {
        m_watch.loseSignal();
        emit updated();
    }
    if (!m_lost) glance();
    m_annunciator.update(m_watch.conditions(limits()));
}

void LiveMonitor::setLost(bool lost)
{
    if (std::exchange(m_lost, lost) == lost || !lost) return;
    m_glancing.cancel();
    m_watch.loseSignal();
    emit updated();
}

void LiveMonitor::glance()
{
    constexpr Seconds shortest = 8;
    if (m_glancing.busy() || m_end < std::max(m_glancedUpTo + 1, shortest)) return;
    using Seen = std::optional<cuffless::Glance>;
    m_glancing.start<Seen>(
        [recent = m_recent, options = m_watch.options()](const JobContext&) -> Result<Seen> {
            device::Excerpt excerpt = recent->since(recent->end() - cuffless::glanceLength);
            if (excerpt.recording.duration() < shortest) return std::nullopt;
            return glanceAt(std::move(excerpt.recording), excerpt.start, options);
        },
        [this, end = m_end](Result<Seen> seen) {
            if (!seen && seen.error().kind == ErrorKind::NoChannel) {
                stop();
                m_app.notifications.post(seen.error());
                return;
            }
            m_glancedUpTo = end;
            m_glancedAt = m_app.clock.elapsed();
            if (!seen)
                m_watch.loseSignal();
            else if (*seen)
                m_watch.take(std::move(**seen));
            emit updated();
        });
}

cuffless::WatchLimits LiveMonitor::limits() const
{
    return m_limits.value_or(cuffless::WatchLimits{m_app.session.preferences().limits});
}

void LiveMonitor::setPosture(clinical::Posture posture)
{
    m_posture = posture;
    m_watch.setPosture(posture);
}

void LiveMonitor::loadReferences()
{
    if (!m_app.session.may(records::Right::Care)) return;
    m_app.database.run(
        *this, [origin = m_origin](records::Records& records) { return referenceRecords(records, origin); },
        [this](Result<std::vector<cuffless::Reference>> references) {
            // Without them the shipped prior serves.
            if (references) m_references = std::move(*references);
            renewPrior();
        });
}

void LiveMonitor::renewPrior()
{
    if (!running()) return;
    const auto& chart = m_app.patient.chart();
    m_watch.setPrior(
        priorFor(records::subjectOf(chart ? &chart->patient : nullptr, m_app.clock.now(), m_posture), m_references));
}

void LiveMonitor::forgetCalibration()
{
    m_readings.clear();
    m_watch.forgetCalibrations();
    emit updated();
}

void LiveMonitor::checkReadings()
{
    if (!running() || !m_app.patient.chart()) return;
    const auto& charted = m_app.patient.chart()->readings;
    bool changed = false;
    for (auto& [uid, shown] : m_readings) {
        const auto reading = std::ranges::find(charted, uid, &records::Reading::uid);
        changed = changed || (reading == charted.end() ? shown : reading->status != records::Status::Final);
        shown = reading != charted.end();
    }
    if (!changed) return;
    forgetCalibration();
    m_app.notifications.post(
        Message::tr("A reading that calibrated the estimate has been corrected. Calibrate again."));
}

void LiveMonitor::calibrateWith(const records::Reading& reading, Seconds duration)
{
    if (!running()) return;
    if (!reading.vitals || reading.doubtful) {
        m_app.notifications.post(
            Message::tr("The cuff gave no reading that can be trusted, so the calibration is as before."));
        return;
    }
    if (reading.simulated && m_origin != Origin::Simulated) {
        m_app.notifications.post(Message::tr("A simulated cuff cannot calibrate a patient's signals."));
        return;
    }
    // A typed one held a moment ago.
    constexpr Seconds shortest = 20;
    const Seconds end = m_recent->end();
    const auto lesson =
        m_watch.calibrate(end - std::max(duration, shortest), end, reading.vitals->systolic, reading.vitals->diastolic);
    if (!lesson) m_app.notifications.post(lesson.error());
    if (lesson) m_readings.try_emplace(reading.uid, false);
    checkReadings();
    if (lesson && m_app.patient.chart())
        m_app.session.change(*this, [fresh = records::NewCalibration{m_app.patient.chart()->patient.key, reading.uid,
                                                                     reading.at, m_posture, m_origin, *lesson}](
                                        records::Records& records) { return addCalibration(records, fresh); });
    emit updated();
}

} // namespace sphygma::workflows

#include "moc_live_monitor.cpp"
