#pragma once

#include "app/records/readings/reading.h"
#include "app/workflows/monitoring/annunciator.h"
#include "app/workflows/session/job_slot.h"
#include "core/cuffless/watch.h"

namespace sphygma::workflows {

/// Watches the open patient through the ECG/pulse box. Once a second the pool looks at the latest signals.
class LiveMonitor : public QObject {
    Q_OBJECT

public:
    explicit LiveMonitor(AppContext& app);
    /// Clears the alarms, so that the audit trail and outside systems learn of their end.
    ~LiveMonitor() override;

    /// An empty address stands for the selected device.
    Result<void> start(const QString& address);
    void stop();
    bool running() const { return m_lease != nullptr; }

    /// It has just ended, after `duration`. A doubtful one is passed over.
    void calibrateWith(const records::Reading& reading, Seconds duration);
    void forgetCalibration();
    void setPosture(clinical::Posture posture);
    /// Until monitoring ends, in place of the database's.
    void setLimits(const cuffless::WatchLimits& limits) { m_limits = limits; }

    const cuffless::Watch& watch() const { return m_watch; }
    const device::RecentSignals& recent() const { return *m_recent; }
    bool hasSignal() const { return running() && !m_lost; }
    /// Why the box is not there.
    const std::optional<Error>& problem() const { return m_problem; }
    cuffless::WatchLimits limits() const;
    clinical::Posture posture() const { return m_posture; }
    Origin origin() const { return m_origin; }
    Annunciator& annunciator() { return m_annunciator; }

Q_SIGNALS:
    void runningChanged();
    /// About once a second.
    void updated();

private:
    void checkSignal();
    void glance();
    void setLost(bool lost);
    void loadReferences();
    void renewPrior();
    void checkReadings();

    AppContext& m_app;
    Annunciator m_annunciator;
    JobSlot m_glancing;

    std::shared_ptr<device::RecentSignals> m_recent = std::make_shared<device::RecentSignals>();
    cuffless::Watch m_watch{{}};
    std::vector<cuffless::Reference> m_references;
    /// The uids of the readings that calibrated, and whether the chart has shown each yet.
    std::map<QUuid, bool> m_readings;
    std::optional<cuffless::WatchLimits> m_limits;
    std::optional<Error> m_problem;
    clinical::Posture m_posture = clinical::Posture::Lying;
    Origin m_origin = Origin::Recorded;

    /// Seconds of the stream: its end when last seen, and when last glanced at.
    Seconds m_end = 0;
    Seconds m_glancedUpTo = 0;
    /// By the application's clock.
    Seconds m_sampledAt = 0;
    Seconds m_glancedAt = 0;
    bool m_lost = false;
    std::unique_ptr<DeviceLease> m_lease;
};

} // namespace sphygma::workflows
