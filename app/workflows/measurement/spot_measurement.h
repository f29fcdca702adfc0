#pragma once

#include "app/workflows/measurement/measurement_series.h"
#include "app/workflows/session/app_context.h"
#include "app/workflows/session/job_slot.h"

namespace sphygma::workflows {

struct MeasurementOptions {
    /// Empty for the selected device.
    QString address;
    /// Its profile is replaced by the one that is named below.
    device::ReadingPlan plan;
    /// "shell", "air" or a file. If it is empty, the device or the pulses decide.
    std::string profile;
};

/// Takes one cuff reading, or the readings of a guided procedure, and saves each for the patient as soon as it is done.
class SpotMeasurement : public QObject {
    Q_OBJECT

public:
    /// `options` is called before each inflation, because the user may change them during a procedure.
    SpotMeasurement(AppContext& app, std::function<MeasurementOptions()> options);

    /// Fails if another activity holds the devices.
    Result<void> start(SeriesPlan plan);
    /// Takes one reading that is not saved.
    Result<void> startWithoutPatient();
    /// Confirms a cue, repeats a failed reading, or skips the rest of a countdown.
    void proceed();
    /// While it is paused, a reading that falls due does not start.
    void setPaused(bool paused);
    /// Saves a reading that was taken by hand. It replaces the next step if it was taken as that step requires.
    void addManualReading(const records::Patient& patient, records::NewReading fresh);
    void stop();

    bool isRunning() const { return m_lease != nullptr; }
    /// True from just before the cuff inflates until the reading is analysed.
    bool isMeasuring() const { return m_loadingProfile.busy() || (m_lease && m_lease->isTaskRunning()); }
    /// The state of the device while it is measuring. Otherwise it is null.
    const device::Snapshot* progress() const;
    /// Null unless a reading or a procedure for a patient is running.
    const clinical::Schedule* schedule() const { return m_series ? m_series->schedule() : nullptr; }
    /// The last series of the open patient, which may have ended.
    const std::optional<MeasurementSeries>& series() const { return m_series; }

Q_SIGNALS:
    /// The state, the countdown or the cuff's curve has changed.
    void updated();
    void readingStarted();
    /// `entry` is empty if the user stopped the reading, or it never began. If it has a patient, it is in the save
    /// queue.
    void readingFinished(const sphygma::device::Outcome& outcome,
                         const std::optional<sphygma::records::NewReading>& entry);
    /// The reading could not start.
    void failed(const sphygma::Error& error);

private:
    Result<void> acquireLease();
    void inflateIfDue();
    void inflate(MeasurementOptions options);
    void finishReading(const device::Outcome& outcome);
    void endSeries();
    /// Releases the lease if there is nothing left to do.
    void updateState();

    AppContext& m_app;
    std::function<MeasurementOptions()> m_options;
    JobSlot m_loadingProfile;
    QTimer m_countdown;
    std::optional<MeasurementSeries> m_series;
    /// The options of the reading that is under way.
    MeasurementOptions m_current;
    bool m_paused = false;
    bool m_stopping = false;
    std::unique_ptr<DeviceLease> m_lease;
};

} // namespace sphygma::workflows
