#pragma once

#include "app/workflows/baroreflex/study_saver.h"
#include "ui/desktop/baroreflex/baroreflex_study_model.h"
#include "ui/desktop/common/page.h"
#include "ui/desktop/monitoring/viewer/linked_recording.h"
#include "ui/desktop/widgets/file_dialog.h"

#include <QStackedWidget>

namespace sphygma::ui {

class RestingRecordingView;
class BaroreflexResultView;
class LocalSettings;
class BaroreflexSetupView;

/// The page for baroreflex sensitivity by bivariate phase-rectified signal averaging (BPRSA). It leads from a resting
/// recording or a file to a signed report.
class BaroreflexPage : public Page {
    Q_OBJECT

public:
    BaroreflexPage(workflows::AppContext& app, LocalSettings& settings);
    ~BaroreflexPage() override;

    BaroreflexStudyModel& studyModel() { return m_model; }
    bool isBusy() const { return m_recorder.isRunning() || m_studySaver.isBusy() || m_model.isBusy(); }

    Heading heading() const override;
    Activity activity() const override;
    bool preventsSwitchToHome() const override { return m_model.isOpening(); }
    bool acceptsFiles() const override { return true; }
    /// If a patient is open, offers to add the file to the patient's record.
    void openFile(const QString& file) override;
    void cancelWork() override;
    bool saveDrafts() override;
    QStringList closeWarnings() const override;

signals:
    void beatRequested(const sphygma::ui::LinkedRecording& recording, sphygma::Seconds time);

private:
    void connectRecording();
    void chooseFile();
    void showBeatInViewer(Seconds time);
    void updateCurrentView();

    LocalSettings& m_settings;
    workflows::AppContext& m_app;
    workflows::RestingRecorder m_recorder;
    workflows::StudySaver m_studySaver;
    BaroreflexStudyModel m_model;
    QStackedWidget* m_views = new QStackedWidget;
    BaroreflexSetupView* m_setupView;
    RestingRecordingView* m_recordingView;
    BaroreflexResultView* m_resultView;
};

} // namespace sphygma::ui
