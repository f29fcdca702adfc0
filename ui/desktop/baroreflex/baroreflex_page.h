#pragma once

#include "app/workflows/baroreflex/study_filer.h"
#include "ui/desktop/baroreflex/reflex_case.h"
#include "ui/desktop/common/page.h"
#include "ui/desktop/monitoring/viewer/loan.h"
#include "ui/desktop/widgets/file_dialog.h"

#include <QStackedWidget>

namespace sphygma::ui {

class RecordingView;
class ResultView;
class LocalSettings;
class StartView;

/// Method 5, from a resting recording or a file to a signed report.
class BaroreflexPage : public Page {
    Q_OBJECT

public:
    BaroreflexPage(workflows::AppContext& app, LocalSettings& settings);
    ~BaroreflexPage() override;

    ReflexCase& reflexCase() { return m_case; }
    bool busy() const { return m_recorder.running() || m_filer.busy() || m_case.busy(); }

    Heading heading() const override;
    Activity activity() const override;
    bool expectsPatient() const override { return m_case.isOpening(); }
    bool acceptsFiles() const override { return true; }
    /// With a patient open, it offers to add the file to their record.
    void openFile(const QString& file) override;
    void cancelWork() override;
    bool saveDrafts() override;
    QStringList lossesOnClosing() const override;

signals:
    void beatRequested(const sphygma::ui::Loan& loan, sphygma::Seconds time);

private:
    void connectRecording();
    void askForFile();
    void lendAt(Seconds time);
    void follow();

    LocalSettings& m_settings;
    workflows::AppContext& m_app;
    workflows::RestingRecorder m_recorder;
    workflows::StudyFiler m_filer;
    ReflexCase m_case;
    QStackedWidget* m_views = new QStackedWidget;
    StartView* m_start;
    RecordingView* m_recording;
    ResultView* m_result;
};

} // namespace sphygma::ui
