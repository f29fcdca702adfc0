#pragma once

#include "app/records/readings/reading.h"
#include "app/workflows/monitoring/annunciator.h"
#include "app/workflows/session/async_job_runner.h"
#include "core/cuffless/streaming_estimator.h"

namespace sphygma::workflows {

/// Monitors the current patient's cuffless blood pressure through the ECG/PPG acquisition unit, and raises alarms. Once
/// a second a pool job analyses the latest signals.
class LiveMonitor : public QObject {
    Q_OBJECT

public:
    explicit LiveMonitor(AppContext& app);
    /// Clears the alarms, so that the audit trail and outside systems learn of their end.
    ~LiveMonitor() override;

    /// Starts monitoring. An empty address means the selected device.
    Result<void> start(const QString& address);
    void stop();
    bool isRunning() const { return m_lease != nullptr; }

    /// Calibrates the estimate with a cuff reading that has just ended and lasted `duration`. A low-confidence reading
    /// is not used.
    void calibrateWith(const records::Reading& reading, Seconds duration);
    void clearCalibration();
    void setPosture(clinical::Posture posture);
    /// Overrides the alarm limits from the preferences until monitoring ends.
    void setLimits(const cuffless::MonitoringLimits& limits) { m_limits = limits; }

    const cuffless::StreamingEstimator& estimator() const { return m_estimator; }
    const device::SignalRingBuffer& signalBuffer() const { return *m_signalBuffer; }
    bool hasSignal() const { return isRunning() && !m_isSignalLost; }
    /// Returns why the acquisition unit is not connected.
    const std::optional<Error>& connectionError() const { return m_connectionError; }
    cuffless::MonitoringLimits limits() const;
    clinical::Posture posture() const { return m_posture; }
    Origin origin() const { return m_origin; }
    Annunciator& annunciator() { return m_annunciator; }

Q_SIGNALS:
    void runningChanged();
    /// Emitted about once a second.
    void updated();

private:
    void checkSignal();
    void analyzeLatestWindow();
    void setSignalLost(bool lost);
    void loadReferences();
    void updatePrior();
    void checkCalibrationReadings();

    AppContext& m_app;
    Annunciator m_annunciator;
    AsyncJobRunner m_analysisJob;

    std::shared_ptr<device::SignalRingBuffer> m_signalBuffer = std::make_shared<device::SignalRingBuffer>();
    cuffless::StreamingEstimator m_estimator{{}};
    std::vector<cuffless::ReferenceRecord> m_references;
    /// The UIDs of the readings used for calibration, and whether each has appeared in the patient's chart yet.
    std::map<QUuid, bool> m_calibrationReadings;
    std::optional<cuffless::MonitoringLimits> m_limits;
    std::optional<Error> m_connectionError;
    clinical::Posture m_posture = clinical::Posture::Supine;
    Origin m_origin = Origin::Recorded;

    /// The end of the sample stream at the last check and at the last analysis, in stream time.
    Seconds m_streamEnd = 0;
    Seconds m_analyzedUpTo = 0;
    /// The times of the last sample and of the last analysis, on the application's clock.
    Seconds m_lastSampleTime = 0;
    Seconds m_lastAnalysisTime = 0;
    bool m_isSignalLost = false;
    std::unique_ptr<DeviceLease> m_lease;
};

} // namespace sphygma::workflows
