#pragma once

#include "app/workflows/session/async_job_runner.h"
#include "core/cuff/analysis.h"
#include "device/worker/device_worker.h"
#include "ui/presentation/figures/figure.h"

#include <QStackedWidget>

class QButtonGroup;
class QLabel;
class QPushButton;

namespace sphygma::ui {

class EstimatesPanel;
class PlotCard;

/// The waveform area of the Measure page. It shows an analysed cuff recording, a running measurement, or a placeholder
/// that says how to get a recording.
class CuffWaveformView : public QStackedWidget {
    Q_OBJECT

public:
    /// Keeps `estimates` up to date with the displayed analysis, and highlights the estimate that is selected there.
    CuffWaveformView(JobPool& pool, EstimatesPanel& estimates);

    void showPlaceholder();
    /// `file` is the source file, or empty if the recording did not come from a file.
    void showAnalysis(cuff::CuffAnalysis analysis, const QString& name, const QString& file);
    void showLive(const device::DeviceSnapshot& snapshot);
    /// Shows a button that saves `recording`, until something else is displayed.
    void enableSaving(Recording recording);

    bool isEmpty() const { return currentIndex() == 0; }
    /// With a patient open, the placeholder does not suggest opening a recording, because that would close the patient.
    enum class PlaceholderMode : std::uint8_t { NoPatient, PatientOpen };
    void setDeviceReady(bool ready, PlaceholderMode mode = PlaceholderMode::NoPatient);

signals:
    void demoRequested();
    /// Emitted before a plot or the recording is written to a file.
    void exporting();
    /// Reports that a file was written, or why it could not be.
    void notificationRequested(const QString& text);

private:
    QWidget* makeEmptyCard();
    void addControls();
    void showPage(QWidget* page, bool showAxisButtons);
    void drawAnalysis();
    void saveRecording(const QString& file);

    EstimatesPanel& m_estimates;
    PlotCard* m_plotCard;
    QButtonGroup* m_axisButtons;
    QPushButton* m_save;
    QLabel* m_emptyIcon;
    QLabel* m_emptyTitle;
    QLabel* m_dropHint;
    QPushButton* m_demo;
    workflows::AsyncJobRunner m_saveJob;
    std::optional<cuff::CuffAnalysis> m_analysis;
    /// Set while a running measurement is shown. It holds the provisional analysis from which the lower panels were
    /// drawn, which may be null.
    std::optional<std::shared_ptr<const cuff::CuffAnalysis>> m_liveAnalysis;
    QString m_name;
    std::shared_ptr<const Recording> m_recording;
};

} // namespace sphygma::ui
