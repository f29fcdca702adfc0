#pragma once

#include "app/workflows/baroreflex/resting_recorder.h"
#include "ui/desktop/widgets/enum_combo_box.h"

class QLabel;
class QPushButton;
class QSpinBox;

namespace sphygma::ui {

class DeviceComboBox;
class LocalSettings;
class BaroreflexStudyList;

/// The start view of the baroreflex page: the instructions and controls for a resting recording, the worklist of
/// unsigned studies, and the current patient's studies.
class BaroreflexSetupView : public QWidget {
    Q_OBJECT

public:
    BaroreflexSetupView(LocalSettings& settings, workflows::AppContext& app);

    void refreshLists();
    /// Shows `activity` as the title and disables the controls. An empty text enables them again.
    void setBusyText(const QString& activity);

signals:
    void recordingRequested(const sphygma::workflows::RestingRecordingPlan& plan);
    void fileRequested();
    void studyRequested(sphygma::records::StudyKey study, sphygma::records::PatientKey patient);

protected:
    void showEvent(QShowEvent* event) override;

private:
    QWidget* makeSetupCard();
    void updateForPatient();
    void requestRecording();

    LocalSettings& m_settings;
    workflows::AppContext& m_app;
    QLabel* m_title;
    QLabel* m_destination;
    DeviceComboBox* m_unitChoice;
    QSpinBox* m_minutes;
    EnumComboBox<clinical::Posture>* m_posture;
    QPushButton* m_startButton;
    QPushButton* m_openButton;
    BaroreflexStudyList* m_worklist;
    BaroreflexStudyList* m_studies;
    workflows::ClockTimer m_refreshTimer{m_app.clock};
    workflows::DatabaseRequest m_request{m_app.database};
    /// True if a change to another patient, such as by a barcode scan, was refused since the current patient was
    /// opened.
    bool m_patientChangeRefused = false;
};

} // namespace sphygma::ui
