#pragma once

#include "ui/look/palette.h"
#include "ui/measure/live_device.h"
#include "ui/measure/measure_job.h"
#include "ui/shell/heading.h"
#include "ui/shell/job_slot.h"

#include <QWidget>

namespace sphygma::ui {

class Banner;
class CurvesView;
class DevicePanel;
class EstimatesPanel;
class OptionsPanel;
class ReadingCard;
class Settings;

/// A cuff reading, from a device or from a file, with the curves and estimates behind it.
class MeasurePage : public QWidget {
    Q_OBJECT

public:
    MeasurePage(JobPool& pool, Settings& settings, Banner& banner, const std::atomic<bool>* interrupted);

    /// Refused while the cuff is at work.
    void open(const QString& file);
    void openDemo();
    void chooseDevice(const QString& address);
    /// Vents the cuff, or cancels an analysis.
    void stop();

    void setTheme(Theme theme);
    bool busy() const { return m_job.busy() || m_device.measuring(); }

signals:
    void headingChanged(const sphygma::ui::Heading& heading);
    void deviceStateChanged(const QString& state);

protected:
    void keyPressEvent(QKeyEvent* event) override;

private:
    void connectParts();
    void askForRecording();
    void analyseFile();
    void presentFile(Result<Measurement> measurement);

    void start();
    void followDevice();
    void presentOutcome(const device::Outcome& outcome);

    void clear(const QString& explanation);
    void presentAnalysis(cuff::Analysis analysis, const QString& name);
    void presentFailure(const Error& error);
    QString recordingName() const;

    Settings& m_settings;
    Banner& m_banner;
    JobSlot m_job;
    LiveDevice m_device;
    ReadingCard* m_readingCard;
    EstimatesPanel* m_estimates;
    CurvesView* m_curves;
    DevicePanel* m_devicePanel;
    OptionsPanel* m_options;

    /// None unless a file is shown; empty for the demo.
    std::optional<QString> m_file;
};

} // namespace sphygma::ui
