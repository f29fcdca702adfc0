#pragma once

#include "ui/desktop/baroreflex/recorder.h"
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
    StartView(JobPool& pool, LocalSettings& settings, Desk& desk);

    void refreshLists();
    /// While it says what is being done, nothing else can be begun. Empty for nothing.
    void showWork(const QString& work);

signals:
    void recordingRequested(const sphygma::ui::RestPlan& plan);
    void fileRequested();
    void studyRequested(sphygma::records::StudyKey study, sphygma::records::PatientKey patient);

protected:
    void showEvent(QShowEvent* event) override;

private:
    QWidget* makeGuide();
    void followDesk();
    void start();

    LocalSettings& m_settings;
    Desk& m_desk;
    QLabel* m_title;
    QLabel* m_destination;
    DeviceChoice* m_box;
    QSpinBox* m_minutes;
    Choice<clinical::Posture>* m_posture;
    QPushButton* m_start;
    QPushButton* m_open;
    StudyList* m_worklist;
    StudyList* m_studies;
    Seconds m_refreshedAt = 0;
    int m_turn = 0;
    /// Someone has scanned another patient in vain since this one was opened.
    bool m_inDoubt = false;
};

} // namespace sphygma::ui
