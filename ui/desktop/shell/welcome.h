#pragma once

#include "ui/desktop/desk/desk.h"
#include "ui/desktop/widgets/choice.h"
#include "ui/presentation/text/language.h"

#include <QWidget>

class QFormLayout;
class QLabel;
class QPushButton;
class QStackedWidget;

namespace sphygma {
class JobPool;
}

namespace sphygma::ui {

class DeviceChoice;
class LocalSettings;

/// The first start: language, clinic, first account and device. Each step is saved as it is left, and may be skipped.
class Welcome : public QWidget {
    Q_OBJECT

public:
    /// `device` is the address of the one that is in use.
    Welcome(JobPool& pool, Desk& desk, LocalSettings& settings, QString device);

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
    void save(const Desk::Change& change);
    void refuse(const Message& reason);

    Desk& m_desk;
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
