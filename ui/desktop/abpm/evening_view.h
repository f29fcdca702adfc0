#pragma once

#include "app/records/abpm/reviews.h"
#include "app/workflows/session/app_context.h"
#include "ui/desktop/widgets/choice.h"

#include <QWidget>

class QCheckBox;
class QFormLayout;
class QLabel;
class QPushButton;
class QSpinBox;

namespace sphygma::ui {

class DeviceChoice;
class LocalSettings;
template <typename Item>
class ItemTable;

/// Where a night is set up, and the patient's nights and days are listed.
class EveningView : public QWidget {
    Q_OBJECT

public:
    EveningView(LocalSettings& settings, workflows::AppContext& app);

    /// While the devices are being tried, the start button says so.
    void showStarting(bool starting);

signals:
    void nightRequested(const sphygma::records::Night& night, sphygma::records::StartFrom start);
    void reviewRequested(const sphygma::records::Scope& scope);
    void dayRequested();

protected:
    void showEvent(QShowEvent* event) override;

private:
    QWidget* makePlanCard();
    QWidget* makeControls();
    QWidget* makeList();
    void connectControls();
    records::Night night() const;
    std::optional<records::StoredBaseline> baseline() const;
    void showPlan();
    void refresh();
    void showEntries(std::vector<records::ReviewEntry> entries);

    LocalSettings& m_settings;
    workflows::AppContext& m_app;
    trigger::Plan m_plan;
    QString m_sensorAddress;
    std::vector<records::StoredBaseline> m_baselines;
    std::optional<records::PatientKey> m_listedPatient;
    workflows::DatabaseRequest m_request{m_app.database};

    DeviceChoice* m_device;
    DeviceChoice* m_sensor;
    Choice<trigger::Signal>* m_signal;
    QSpinBox* m_distance;
    QSpinBox* m_hours;
    Choice<clinical::Arm>* m_arm;
    QFormLayout* m_form;
    QLabel* m_rule;
    QLabel* m_baseline;
    QCheckBox* m_relearn;
    QPushButton* m_options;
    QPushButton* m_start;
    QPushButton* m_day;
    QLabel* m_none;
    ItemTable<records::ReviewEntry>* m_list;
};

} // namespace sphygma::ui
