#pragma once

#include "app/workflows/measurement/cuff_analysis_job.h"
#include "app/workflows/measurement/spot_measurement.h"
#include "app/workflows/session/app_context.h"
#include "app/workflows/session/async_job_runner.h"
#include "ui/desktop/common/page.h"
#include "ui/desktop/measurement/reading_presenter.h"

class QLabel;

namespace sphygma::ui {

class NotificationBanner;
class CuffWaveformView;
class DevicePanel;
class EstimatesPanel;
class ReadingController;
class AnalysisOptionsPanel;
class ReadingCard;
class ProcedurePanel;
class LocalSettings;

/// The page that takes and shows a cuff reading, with its waveforms and estimates. The reading comes from a device, a
/// file or the patient's record.
class MeasurePage : public Page {
    Q_OBJECT

public:
    MeasurePage(workflows::AppContext& app, LocalSettings& settings, NotificationBanner& banner);

    void openDemo();
    /// Shows one of the current patient's stored readings, with its waveforms.
    void openStoredReading(records::ReadingKey key);
    void selectDevice(const QString& address);
    /// Shows the page and starts or continues measuring the current patient, as the primary button does.
    void measurePatient();
    /// Takes a single reading immediately, without switching to this page.
    void measureOnce(clinical::Posture posture);
    void openManualEntry();
    void openVitalSigns();

    const workflows::SpotMeasurement& measurement() const { return m_measurement; }
    bool isBusy() const { return m_job.isBusy() || m_measurement.isMeasuring(); }

    Heading heading() const override { return m_heading; }
    Activity activity() const override;
    bool acceptsFiles() const override { return true; }
    /// Closes the current patient, because the file may be someone else's recording. It is refused while a device is in
    /// use.
    void openFile(const QString& file) override;
    void cancelWork() override;
    bool hasUnsavedResult() const override;

signals:
    /// Emitted when a cuff measurement that took `duration` has ended, whether or not it gave a valid reading.
    void measured(const sphygma::records::Reading& reading, sphygma::Seconds duration);

protected:
    void keyPressEvent(QKeyEvent* event) override;

private:
    void connectSignals();
    void chooseRecordingFile();
    void analyseFile();
    void presentFile(Result<workflows::CuffAnalysisResult> measurement);
    /// Analyses the stored waveform again. An empty `profile` selects the cuff profile that was stored with it.
    void analyseStored(const std::string& profile);

    void start();
    void stop();
    workflows::MeasurementOptions chosenOptions() const;
    void showReadingStarted();
    void onPatientChanged();
    bool refuseIfDevicesBusy();
    void updateControls();
    void updateFinding();
    void setHeading(Heading heading);
    void presentOutcome(const device::TaskResult& outcome, const std::optional<records::NewReading>& entry);

    void closeRecording();
    void clearResult(const QString& explanation);
    void presentFailure(const Error& error);
    QString recordingName() const;

    LocalSettings& m_settings;
    NotificationBanner& m_banner;
    workflows::AppContext& m_app;
    workflows::AsyncJobRunner m_job;
    workflows::SpotMeasurement m_measurement;
    ReadingCard* m_readingCard;
    EstimatesPanel* m_estimates;
    CuffWaveformView* m_waveforms;
    DevicePanel* m_devicePanel;
    AnalysisOptionsPanel* m_options;
    ProcedurePanel* m_procedurePanel;
    /// Announces an abnormal result of a procedure, which no single reading shows.
    QLabel* m_finding;
    ReadingController* m_controller;
    ReadingPresenter m_presenter;

    /// The displayed file. It has no value if no file is shown, and is an empty string for the demo recording.
    std::optional<QString> m_file;
    /// The waveform of the displayed stored reading, or null if no stored reading is shown.
    std::shared_ptr<const records::Waveform> m_storedWaveform;
    Heading m_heading;
    QString m_shownAddress;
};

} // namespace sphygma::ui
