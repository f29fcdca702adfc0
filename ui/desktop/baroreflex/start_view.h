#pragma once

#include "app/workflows/baroreflex/resting_recorder.h"
#include "ui/desktop/widgets/choice.h"

class QLabel;
class QPushButton;
class QSpinBox;

namespace sphygma::ui {

class DeviceChoice;
class LocalSettings;
class StudyList;

/// How to take a resting recording, with the worklist and the open patient's studies.
class StartView : public QWidget {
    Q_OBJECT

public:
    StartView(LocalSettings& settings, workflows::AppContext& app);

    void refreshLists();
    /// While it says what is being done, nothing else can be begun. Empty for nothing.
    void showWork(const QString& work);

signals:
    void recordingRequested(const sphygma::workflows::RestPlan& plan);
    void fileRequested();
    void studyRequested(sphygma::records::StudyKey study, sphygma::records::PatientKey patient);

protected:
    void showEvent(QShowEvent* event) override;

private:
    QWidget* makeGuide();
    void updateForPatient();
    void start();

    LocalSettings& m_settings;
    workflows::AppContext& m_app;
    QLabel* m_title;
    QLabel* m_destination;
    DeviceChoice* m_box;
    QSpinBox* m_minutes;
    Choice<clinical::Posture>* m_posture;
    QPushButton* m_start;
    QPushButton* m_open;
    StudyList* m_worklist;
    StudyList* m_studies;
    workflows::ClockTimer m_refreshTimer{m_app.clock};
    workflows::DatabaseRequest m_request{m_app.database};
    /// Someone has scanned another patient in vain since this one was opened.
    bool m_inDoubt = false;
};

} // namespace sphygma::ui
