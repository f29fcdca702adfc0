#pragma once

#include "app/records/abpm/abpm_studies.h"
#include "app/workflows/session/app_context.h"
#include "ui/desktop/widgets/enum_combo_box.h"

#include <QWidget>

class QCheckBox;
class QFormLayout;
class QLabel;
class QPushButton;
class QSpinBox;

namespace sphygma::ui {

class DeviceComboBox;
class LocalSettings;
template <typename Item>
class ItemTable;

/// The start view of the ABPM page. It sets up and starts nocturnal monitoring, and lists the current patient's
/// nocturnal and 24-hour studies.
class AbpmSetupView : public QWidget {
    Q_OBJECT

public:
    AbpmSetupView(LocalSettings& settings, workflows::AppContext& app);

    /// Shows on the start button whether the devices are being checked before the start.
    void setStarting(bool starting);

signals:
    void nightRequested(const sphygma::records::Night& night, sphygma::records::BaselineSource start);
    void studyRequested(const sphygma::records::AbpmScope& scope);
    void dayStudyRequested();

protected:
    void showEvent(QShowEvent* event) override;

private:
    QWidget* makePlanCard();
    QWidget* makeControls();
    QWidget* makeStudyListCard();
    void connectControls();
    records::Night plannedNight() const;
    std::optional<records::StoredBaseline> findStoredBaseline() const;
    void updatePlanDisplay();
    void refresh();
    void showStudies(std::vector<records::AbpmStudyEntry> entries);

    LocalSettings& m_settings;
    workflows::AppContext& m_app;
    trigger::NightPlan m_plan;
    QString m_sensorAddress;
    std::vector<records::StoredBaseline> m_baselines;
    std::optional<records::PatientKey> m_listedPatient;
    workflows::DatabaseRequest m_request{m_app.database};

    DeviceComboBox* m_device;
    DeviceComboBox* m_sensor;
    EnumComboBox<trigger::TriggerSignal>* m_signal;
    QSpinBox* m_distance;
    QSpinBox* m_hours;
    EnumComboBox<clinical::Arm>* m_arm;
    QFormLayout* m_form;
    QLabel* m_ruleLabel;
    QLabel* m_baselineLabel;
    QCheckBox* m_relearn;
    QPushButton* m_triggerSettingsButton;
    QPushButton* m_startButton;
    QPushButton* m_dayStudyButton;
    QLabel* m_emptyLabel;
    ItemTable<records::AbpmStudyEntry>* m_studyTable;
};

} // namespace sphygma::ui
