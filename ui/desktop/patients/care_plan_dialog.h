#pragma once

#include "ui/desktop/common/form_dialog.h"

class QCheckBox;

namespace sphygma::ui {

/// Edits a patient's flags, target, recall date and own alert limits. It opens as soon as it is constructed.
class CarePlanDialog : public FormDialog {
    Q_OBJECT

public:
    CarePlanDialog(QWidget& parent, workflows::AppContext& app, const records::Patient& patient);

private:
    /// An empty field shows the limit that applies without it, which is among the `defaults`.
    void addLimitFields(const records::CarePlan& care, const clinical::AlertLimits& defaults, bool isEnabled);
    records::CarePlan enteredPlan(QDate today);

    QLineEdit* m_recall;
    QLineEdit* m_target;
    EnumComboBox<clinical::Arm>* m_avoidArm;
    QLineEdit* m_dueDate;
    QCheckBox* m_fibrillation;
    EnumComboBox<clinical::Spo2Scale>* m_spo2Scale = nullptr;
    std::vector<QLineEdit*> m_limits;
};

} // namespace sphygma::ui
