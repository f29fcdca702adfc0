#pragma once

#include "app/workflows/measurement/measure_job.h"
#include "app/workflows/measurement/spot_measurement.h"
#include "app/workflows/session/app_context.h"
#include "app/workflows/session/job_slot.h"
#include "ui/desktop/common/page.h"
#include "ui/desktop/measurement/presenter.h"

namespace sphygma::ui {

class Banner;
class CurvesView;
class DevicePanel;
class EstimatesPanel;
class ReadingController;
class OptionsPanel;
class ReadingCard;
class RoundPanel;
class LocalSettings;

/// A cuff reading, from a device, a file or the records, with the curves and estimates behind it.
class MeasurePage : public Page {
    Q_OBJECT

public:
    MeasurePage(workflows::AppContext& app, LocalSettings& settings, Banner& banner);

    void openDemo();
    /// One of the open patient's readings, with its curves.
    void openStored(records::ReadingKey key);
    void chooseDevice(const QString& address);
    /// Shows the page, and does what its primary button does for the open patient.
    void measurePatient();
    /// One reading at once, with the page left where it is.
    void measureOnce(clinical::Posture posture);
    void typeIn();

    const workflows::SpotMeasurement& measurement() const { return m_measurement; }
    bool busy() const { return m_job.busy() || m_measurement.isMeasuring(); }

    Heading heading() const override { return m_heading; }
    Activity activity() const override;
    bool acceptsFiles() const override { return true; }
    /// It is refused while the devices are in use. It closes the patient, because the file may be somebody else's.
    void openFile(const QString& file) override;
    void cancelWork() override;
    bool holdsUnsavedResult() const override;

signals:
    /// The cuff has finished a reading that took `duration`. The reading may have failed.
    void measured(const sphygma::records::Reading& reading, sphygma::Seconds duration);

protected:
    void keyPressEvent(QKeyEvent* event) override;

private:
    void connectParts();
    void askForRecording();
    void analyseFile();
    void presentFile(Result<workflows::Measurement> measurement);
    /// With no `profile`, the one that was stored with it.
    void analyseStored(const std::string& profile);

    void start();
    void stop();
    workflows::MeasurementOptions chosenOptions() const;
    void showReadingStarted();
    void followPatient();
    bool refuseWhileEngaged();
    void updateControls();
    void setHeading(Heading heading);
    void presentOutcome(const device::Outcome& outcome, const std::optional<records::NewReading>& entry);

    void closeRecording();
    void clear(const QString& explanation);
    void presentFailure(const Error& error);
    QString recordingName() const;

    LocalSettings& m_settings;
    Banner& m_banner;
    workflows::AppContext& m_app;
    workflows::JobSlot m_job;
    workflows::SpotMeasurement m_measurement;
    ReadingCard* m_readingCard;
    EstimatesPanel* m_estimates;
    CurvesView* m_curves;
    DevicePanel* m_devicePanel;
    OptionsPanel* m_options;
    RoundPanel* m_roundPanel;
    ReadingController* m_controller;
    Presenter m_presenter;

    /// None unless a file is shown; empty for the demo.
    std::optional<QString> m_file;
    /// Null unless a reading from the records is shown.
    std::shared_ptr<const records::Waveform> m_stored;
    Heading m_heading;
    QString m_shownAddress;
};

} // namespace sphygma::ui
