#pragma once

#include "app/workflows/session/app_context.h"
#include "ui/desktop/widgets/choice.h"
#include "ui/presentation/text/language.h"

#include <QWidget>

class QFormLayout;
class QLabel;
class QPushButton;
class QStackedWidget;

namespace sphygma::ui {

class DeviceChoice;
class LocalSettings;

/// The first start: language, clinic, first account and device. Each step is saved as it is left, and may be skipped.
class Welcome : public QWidget {
    Q_OBJECT

public:
    /// `device` is the address of the one that is in use.
    Welcome(workflows::AppContext& app, LocalSettings& settings, QString device);

signals:
    void languageChosen(sphygma::ui::Language language);
    void deviceChosen(const QString& address);
    void finished();

private:
    enum class Step : std::uint8_t { Language, Clinic, Account, Device };

    QFormLayout& addStep(const QString& name, const QString& explanation);
    void addSteps();
    Step step() const;
    void showStep(Step step);
    void move(int direction);
    bool applies(Step step) const;
    void accept();
    void save(const workflows::DatabaseChange& change);
    void refuse(const Message& reason);

    workflows::AppContext& m_app;
    LocalSettings& m_settings;
    QString m_address;
    QStackedWidget* m_steps;
    QList<QLabel*> m_marks;
    Choice<Language>* m_language;
    QLineEdit* m_clinic;
    QLineEdit* m_user;
    QLineEdit* m_password;
    QLineEdit* m_passwordAgain;
    DeviceChoice* m_device;
    QLabel* m_refusal;
    QPushButton* m_back;
    QPushButton* m_skip;
    QPushButton* m_next;
};

} // namespace sphygma::ui
