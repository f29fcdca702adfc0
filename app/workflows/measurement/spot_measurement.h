#pragma once

#include "app/workflows/measurement/measurement_series.h"
#include "app/workflows/session/app_context.h"
#include "app/workflows/session/async_job_runner.h"

namespace sphygma::workflows {

/// The device and the settings for the next cuff measurement.
struct MeasurementOptions {
    /// The device address. If it is empty, the selected device is used.
    QString address;
    /// The plan's own profile is replaced by the one that `profile` names.
    device::MeasurementPlan plan;
    /// "shell", "air" or the path of a profile file. If it is empty, the device's cuff type or the oscillations decide.
    std::string profile;
};

/// Takes one cuff reading, or the readings of a guided procedure, and saves each for the patient as soon as it is done.
class SpotMeasurement : public QObject {
    Q_OBJECT

public:
    /// `options` is called before each inflation, because the user may change them during a procedure.
    SpotMeasurement(AppContext& app, std::function<MeasurementOptions()> options);

    /// Fails if another activity holds the devices, or if the plan uses an arm that must not be used.
    Result<void> start(SeriesPlan plan);
    /// Takes one reading that is not saved.
    Result<void> startWithoutPatient();
    /// Confirms a prompt, repeats a failed reading, or skips the rest of a countdown.
    void proceed();
    /// While the procedure is paused, a reading that becomes due does not start.
    void setPaused(bool paused);
    /// Saves a manually entered reading. It replaces the next step if it was taken as that step requires.
    void addManualReading(const records::Patient& patient, records::NewReading fresh);
    void stop();

    bool isRunning() const { return m_lease != nullptr; }
    /// True from just before the cuff inflates until the reading is analysed.
    bool isMeasuring() const { return m_profileLoadJob.isBusy() || (m_lease && m_lease->isTaskRunning()); }
    /// Returns the device's state during a measurement, and null otherwise.
    const device::DeviceSnapshot* progress() const;
    /// Returns the schedule, or null unless a reading or a procedure for a patient is running.
    const clinical::ProcedureSchedule* schedule() const { return m_series ? m_series->schedule() : nullptr; }
    /// Returns the current patient's latest series, which may have ended.
    const std::optional<MeasurementSeries>& series() const { return m_series; }

Q_SIGNALS:
    /// Emitted when the state, the countdown or the cuff waveform has changed.
    void updated();
    void readingStarted();
    /// `entry` is empty if the user stopped the reading or it never began. An entry that has a patient is already in
    /// the save queue.
    void readingFinished(const sphygma::device::TaskResult& outcome,
                         const std::optional<sphygma::records::NewReading>& entry);
    /// Emitted if the reading could not be started.
    void failed(const sphygma::Error& error);

private:
    Result<void> acquireLease();
    void inflateIfDue();
    void inflate(MeasurementOptions options);
    void finishReading(const device::TaskResult& outcome);
    void endSeries();
    /// Releases the lease if there is nothing left to do.
    void updateState();

    AppContext& m_app;
    std::function<MeasurementOptions()> m_options;
    AsyncJobRunner m_profileLoadJob;
    QTimer m_countdown;
    std::optional<MeasurementSeries> m_series;
    /// The options of the reading that is under way.
    MeasurementOptions m_currentOptions;
    bool m_paused = false;
    bool m_stopping = false;
    std::unique_ptr<DeviceLease> m_lease;
};

} // namespace sphygma::workflows
