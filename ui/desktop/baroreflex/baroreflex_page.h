#pragma once

#include "ui/desktop/baroreflex/reflex_case.h"
#include "ui/desktop/baroreflex/study_filer.h"
#include "ui/desktop/monitoring/viewer/loan.h"
#include "ui/desktop/widgets/file_dialog.h"

#include <QStackedWidget>

namespace sphygma::ui {

class RecordingView;
class ResultView;
class LocalSettings;
class StartView;

/// Method 5, from a resting recording or a file to a signed report.
class BaroreflexPage : public QStackedWidget {
    Q_OBJECT

public:
    BaroreflexPage(JobPool& pool, LocalSettings& settings, Desk& desk, const LiveDevice& measuring);
    ~BaroreflexPage() override;

    /// With a patient open, it offers to add the file to their record.
    void open(const QString& file);
    ReflexCase& reflexCase() { return m_case; }
    bool busy() const { return m_recorder.running() || m_filer.busy() || m_case.busy(); }
    /// Of the data alone: its title is empty unless that is a file's.
    Heading heading() const;
    /// How far the recording is, naming no patient. Empty if there is none.
    QString activity() const;

signals:
    void changed();
    void beatRequested(const sphygma::ui::Loan& loan, sphygma::Seconds time);

private:
    void connectRecording();
    void askForFile();
    void lendAt(Seconds time);
    void follow();

    LocalSettings& m_settings;
    Desk& m_desk;
    Recorder m_recorder;
    StudyFiler m_filer;
    ReflexCase m_case;
    StartView* m_start;
    RecordingView* m_recording;
    ResultView* m_result;
};

} // namespace sphygma::ui
