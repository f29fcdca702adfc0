#pragma once

#include "ui/desktop/desk/job_slot.h"
#include "ui/desktop/devices/live_device.h"
#include "ui/desktop/measurement/measure_job.h"
#include "ui/desktop/measurement/presenter.h"
#include "ui/desktop/widgets/heading.h"

#include <QWidget>

namespace sphygma::ui {

class Banner;
class CurvesView;
class Desk;
class DevicePanel;
class EstimatesPanel;
class Filing;
class OptionsPanel;
class ReadingCard;
class RoundPanel;
class LocalSettings;

/// A cuff reading, from a device, a file or the records, with the curves and estimates behind it.
class MeasurePage : public QWidget {
    Q_OBJECT

public:
    /// Without a desk nothing is saved.
    MeasurePage(JobPool& pool, LocalSettings& settings, Banner& banner, const std::atomic<bool>* interrupted,
                Desk* desk = nullptr);

    /// Refused while the cuff is at work. It closes the patient, whose recording it is not known to be.
    void open(const QString& file);
    void openDemo();
    /// One of the open patient's readings, with its curves.
    void openStored(records::ReadingKey key);
    void chooseDevice(const QString& address);
    /// Shows the page, and does what its primary button does for the open patient.
    void measurePatient();
    /// One reading at once, with the page left where it is.
    void measureOnce(clinical::Posture posture);
    void typeIn();
    /// Vents the cuff, ends a procedure, or cancels an analysis.
    void stop();

    const LiveDevice& device() const { return m_device; }
    bool busy() const { return m_job.busy() || m_device.measuring(); }
    bool hasUnfiledReading() const;
    /// What the cuff or the procedure is doing, naming no patient. Empty if nothing.
    QString activity() const;

signals:
    /// It has something to show.
    void wanted();
    void headingChanged(const sphygma::ui::Heading& heading);
    /// By the cuff, which was at work for `duration`. It may have failed.
    void measured(const sphygma::records::Reading& reading, sphygma::Seconds duration);
    void deviceStateChanged(const QString& state);

protected:
    void keyPressEvent(QKeyEvent* event) override;

private:
    void connectParts();
    void askForRecording();
    void analyseFile();
    void presentFile(Result<Measurement> measurement);
    /// With no `profile`, the one that was stored with it.
    void analyseStored(const std::string& profile);

    void start();
    void inflate();
    void followRound();
    void followPatient();
    bool refuseWhileEngaged();
    void followDevice();
    void presentOutcome(const device::Outcome& outcome);

    void forget();
    void clear(const QString& explanation);
    void presentFailure(const Error& error);
    QString recordingName() const;

    LocalSettings& m_settings;
    Banner& m_banner;
    Desk& m_desk;
    JobSlot m_job;
    LiveDevice m_device;
    ReadingCard* m_readingCard;
    EstimatesPanel* m_estimates;
    CurvesView* m_curves;
    DevicePanel* m_devicePanel;
    OptionsPanel* m_options;
    RoundPanel* m_roundPanel;
    Filing* m_filing;
    Presenter m_presenter;

    /// None unless a file is shown; empty for the demo.
    std::optional<QString> m_file;
    /// Null unless a reading from the records is shown.
    std::shared_ptr<const records::Waveform> m_stored;
    /// Of the measurement under way.
    std::optional<cuff::Profile> m_profile;
    bool m_starting = false;
    bool m_stopping = false;
};

} // namespace sphygma::ui
