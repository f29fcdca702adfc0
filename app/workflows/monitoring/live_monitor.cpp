#include "app/workflows/monitoring/live_monitor.h"

#include "app/records/monitoring/calibrations.h"

namespace sphygma::workflows {

LiveMonitor::LiveMonitor(AppContext& app) : m_app(app), m_annunciator(app), m_analysisJob(app.pool)
{
    connect(&app.patient, &CurrentPatient::chartChanged, this, &LiveMonitor::updatePrior);
    connect(&app.patient, &CurrentPatient::chartChanged, this, &LiveMonitor::checkCalibrationReadings);
    // During monitoring the patient changes only if the record was erased on another workstation.
    connect(&app.patient, &CurrentPatient::changed, this, &LiveMonitor::stop);
}

LiveMonitor::~LiveMonitor()
{
    m_annunciator.blockSignals(true);
    if (isRunning()) m_annunciator.clear();
}

Result<void> LiveMonitor::start(const QString& address)
{
    if (m_app.patient.isOpening())
        return fail(ErrorKind::Conflict, Message::tr("The patient's record is still being opened."));
    if (m_app.devices.resolve(address).isEmpty())
        return fail(ErrorKind::Usage, Message::tr("Choose the ECG/PPG acquisition unit first."));
    auto lease = m_app.devices.acquire(DeviceActivity::Monitoring);
    if (!lease) return std::unexpected(lease.error());
    m_signalBuffer = std::make_shared<device::SignalRingBuffer>();
    if (auto watched = (*lease)->streamTo(address, m_signalBuffer); !watched) return watched;
    m_lease = std::move(*lease);
    connect(m_lease.get(), &DeviceLease::updated, this, &LiveMonitor::checkSignal);

    m_references.clear();
    m_calibrationReadings.clear();
    m_limits.reset();
    m_connectionError.reset();
    m_estimator = cuffless::StreamingEstimator({});
    m_estimator.setPosture(m_posture);
    updatePrior();
    m_streamEnd = m_analyzedUpTo = 0;
    m_lastSampleTime = m_lastAnalysisTime = m_app.clock.elapsed();
    m_isSignalLost = false;
    emit runningChanged();
    emit updated();
    return {};
}

void LiveMonitor::stop()
{
    if (!isRunning()) return;
    m_analysisJob.cancel();
    m_lease.reset();
    m_annunciator.clear();
    m_estimator = cuffless::StreamingEstimator({});
    emit runningChanged();
}

void LiveMonitor::checkSignal()
{
    constexpr Seconds signalTimeout = 3;
    constexpr Seconds maxAnalysisLag = 12;
    const Seconds now = m_app.clock.elapsed();
    const device::DeviceSnapshot& snapshot = m_lease->snapshot();
    m_connectionError = snapshot.connectionError;
    if (const Seconds end = m_signalBuffer->end(); snapshot.info && end != m_streamEnd) {
        m_origin = snapshot.info->recordingTemplate.origin;
        m_annunciator.setSimulated(m_origin == Origin::Simulated);
        if (m_streamEnd == 0) loadReferences();
        m_streamEnd = end;
        m_lastSampleTime = now;
    }
    // A stale estimate must be removed, even if the cause is only that the job pool has fallen behind.
    const bool behind = now - m_lastAnalysisTime > maxAnalysisLag && m_streamEnd - m_analyzedUpTo > maxAnalysisLag;
    setSignalLost(m_connectionError || now - m_lastSampleTime > signalTimeout);
    if (behind && m_estimator.latestWindow()) {
        m_estimator.markSignalLost();
        emit updated();
    }
    if (!m_isSignalLost) analyzeLatestWindow();
    m_annunciator.update(m_estimator.alarmConditions(limits()));
}

void LiveMonitor::setSignalLost(bool lost)
{
    if (std::exchange(m_isSignalLost, lost) == lost || !lost) return;
    m_analysisJob.cancel();
    m_estimator.markSignalLost();
    emit updated();
}

void LiveMonitor::analyzeLatestWindow()
{
    constexpr Seconds minWindowDuration = 8;
    if (m_analysisJob.isBusy() || m_streamEnd < std::max(m_analyzedUpTo + 1, minWindowDuration)) return;
    using OptionalFeatures = std::optional<cuffless::WindowFeatures>;
    m_analysisJob.start<OptionalFeatures>(
        [recent = m_signalBuffer, options = m_estimator.options()](const JobContext&) -> Result<OptionalFeatures> {
            device::SignalExcerpt excerpt = recent->since(recent->end() - cuffless::analysisWindowLength);
            if (excerpt.recording.duration() < minWindowDuration) return std::nullopt;
            return analyseWindow(std::move(excerpt.recording), excerpt.start, options);
        },
        [this, end = m_streamEnd](Result<OptionalFeatures> features) {
            if (!features && features.error().kind == ErrorKind::NoChannel) {
                stop();
                m_app.notifications.post(features.error());
                return;
            }
            m_analyzedUpTo = end;
            m_lastAnalysisTime = m_app.clock.elapsed();
            if (!features)
                m_estimator.markSignalLost();
            else if (*features)
                m_estimator.addWindow(std::move(**features));
            emit updated();
        });
}

cuffless::MonitoringLimits LiveMonitor::limits() const
{
    const clinical::AlertLimits& clinicLimits = m_app.session.preferences().limits;
    const auto& chart = m_app.patient.chart();
    return m_limits.value_or(cuffless::MonitoringLimits{
        chart ? chart->patient.alertLimitsOn(chart->loadedAt.date(), clinicLimits) : clinicLimits});
}

void LiveMonitor::setPosture(clinical::Posture posture)
{
    m_posture = posture;
    m_estimator.setPosture(posture);
}

void LiveMonitor::loadReferences()
{
    if (!m_app.session.hasRight(records::Permission::PatientCare)) return;
    m_app.database.run(
        *this, [origin = m_origin](records::Records& records) { return loadReferenceRecords(records, origin); },
        [this](Result<std::vector<cuffless::ReferenceRecord>> references) {
            // Without reference records the built-in prior is used.
            if (references) m_references = std::move(*references);
            updatePrior();
        });
}

void LiveMonitor::updatePrior()
{
    if (!isRunning()) return;
    const auto& chart = m_app.patient.chart();
    m_estimator.setPrior(computePrior(
        records::makeCufflessSubject(chart ? &chart->patient : nullptr, m_app.clock.now(), m_posture), m_references));
}

void LiveMonitor::clearCalibration()
{
    m_calibrationReadings.clear();
    m_estimator.clearCalibrations();
    emit updated();
}

void LiveMonitor::checkCalibrationReadings()
{
    if (!isRunning() || !m_app.patient.chart()) return;
    const auto& charted = m_app.patient.chart()->readings;
    bool changed = false;
    for (auto& [uid, shown] : m_calibrationReadings) {
        const auto reading = std::ranges::find(charted, uid, &records::Reading::uid);
        changed = changed || (reading == charted.end() ? shown : reading->status != records::ReadingStatus::Final);
        shown = reading != charted.end();
    }
    if (!changed) return;
    clearCalibration();
    m_app.notifications.post(
        Message::tr("A reading that was used to calibrate the estimate has been corrected. Calibrate again."));
}

void LiveMonitor::calibrateWith(const records::Reading& reading, Seconds duration)
{
    if (!isRunning()) return;
    if (!reading.vitals || reading.lowConfidence) {
        m_app.notifications.post(Message::tr("The cuff gave no reliable reading, so the calibration is unchanged."));
        return;
    }
    if (reading.simulated && m_origin != Origin::Simulated) {
        m_app.notifications.post(Message::tr("A simulated cuff cannot calibrate a patient's signals."));
        return;
    }
    // A manually entered reading has no duration, and is taken to apply to the last few seconds.
    constexpr Seconds minCalibrationDuration = 20;
    const Seconds end = m_signalBuffer->end();
    const auto calibration = m_estimator.calibrate(end - std::max(duration, minCalibrationDuration), end,
                                                   reading.vitals->systolic, reading.vitals->diastolic);
    if (!calibration) m_app.notifications.post(calibration.error());
    if (calibration) m_calibrationReadings.try_emplace(reading.uid, false);
    checkCalibrationReadings();
    if (calibration && m_app.patient.chart())
        m_app.session.applyChange(
            *this, [fresh = records::NewCalibration{m_app.patient.chart()->patient.key, reading.uid, reading.at,
                                                    m_posture, m_origin, *calibration}](records::Records& records) {
                return addCalibration(records, fresh);
            });
    emit updated();
}

} // namespace sphygma::workflows

#include "moc_live_monitor.cpp"
