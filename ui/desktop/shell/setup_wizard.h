#pragma once

#include "app/workflows/session/app_context.h"
#include "ui/desktop/widgets/enum_combo_box.h"
#include "ui/presentation/text/language.h"

#include <QWidget>

class QFormLayout;
class QLabel;
class QPushButton;
class QStackedWidget;

namespace sphygma::ui {

class DeviceComboBox;
class LocalSettings;

/// The first-run setup wizard, with steps for the language, the clinic, the first account and the device. Each step is
/// saved when it is completed, and the clinic and account steps can be skipped.
class SetupWizard : public QWidget {
    Q_OBJECT

public:
    /// `device` is the address of the currently selected device.
    SetupWizard(workflows::AppContext& app, LocalSettings& settings, QString device);

signals:
    void languageSelected(sphygma::ui::Language language);
    void deviceSelected(const QString& address);
    void finished();

private:
    enum class Step : std::uint8_t { Language, Clinic, Account, Device };

    QFormLayout& addStep(const QString& name, const QString& explanation);
    void addSteps();
    Step currentStep() const;
    void showStep(Step step);
    void advance(int direction);
    bool isApplicable(Step step) const;
    void acceptStep();
    void save(const workflows::DatabaseChange& change);
    void showError(const Message& reason);

    workflows::AppContext& m_app;
    LocalSettings& m_settings;
    QString m_address;
    QStackedWidget* m_steps;
    QList<QLabel*> m_stepLabels;
    EnumComboBox<Language>* m_language;
    QLineEdit* m_clinic;
    QLineEdit* m_user;
    QLineEdit* m_password;
    QLineEdit* m_passwordAgain;
    DeviceComboBox* m_device;
    QLabel* m_errorLabel;
    QPushButton* m_back;
    QPushButton* m_skip;
    QPushButton* m_next;
};

} // namespace sphygma::ui
