#pragma once

#include "app/records/preferences.h"
#include "app/workflows/session/app_context.h"
#include "ui/desktop/widgets/enum_combo_box.h"

#include <QFrame>

class QLineEdit;
class QPushButton;
class QSpinBox;

namespace sphygma::ui {

/// Edits the preferences that apply to all users of the database, such as the blood pressure classification and the
/// alert limits.
class PreferencesCard : public QFrame {
    Q_OBJECT

public:
    explicit PreferencesCard(workflows::AppContext& app);

private:
    static QString alertLabel(clinical::VitalLimit limit);
    static QString paperName(records::PaperSize paper);
    QSpinBox* makeSpinBox(const char* name, const QString& prefix, int maximum) const;
    void openAlarmOutputDialog();
    void loadStoredValues();
    void updateEnabledState();
    records::Preferences enteredPreferences() const;

    workflows::AppContext& m_app;
    EnumComboBox<clinical::Guideline>* m_scheme;
    EnumComboBox<records::PaperSize>* m_paper;
    QLineEdit* m_clinic;
    std::map<clinical::VitalLimit, QSpinBox*> m_limits;
    QSpinBox* m_idleMinutes;
    QPushButton* m_alarmOutputButton;
    QPushButton* m_save;
};

} // namespace sphygma::ui
