#include "ui/desktop/shell/setup_wizard.h"

#include "app/records/administration/accounts.h"
#include "ui/desktop/common/local_settings.h"
#include "ui/desktop/devices/device_combo_box.h"
#include "ui/desktop/widgets/actions.h"
#include "ui/desktop/widgets/new_password.h"
#include "ui/desktop/widgets/widgets.h"
#include "ui/presentation/text/formatter.h"

#include <QFormLayout>
#include <QLineEdit>
#include <QPushButton>
#include <QStackedWidget>

using namespace Qt::StringLiterals;

namespace sphygma::ui {
namespace {

QLineEdit* makeSetupLineEdit(const char* name, QLineEdit::EchoMode mode = QLineEdit::Normal)
{
    auto* line = new QLineEdit;
    line->setObjectName(name);
    line->setEchoMode(mode);
    return line;
}

} // namespace

SetupWizard::SetupWizard(workflows::AppContext& app, LocalSettings& settings, QString device)
    : m_app(app),
      m_settings(settings),
      m_address(std::move(device)),
      m_steps(new QStackedWidget),
      m_language(new EnumComboBox<Language>("welcomeLanguage", &nativeLanguageName)),
      m_clinic(makeSetupLineEdit("welcomeClinic")),
      m_user(makeSetupLineEdit("welcomeUser")),
      m_password(makeSetupLineEdit("welcomePassword", QLineEdit::Password)),
      m_passwordAgain(makeSetupLineEdit("welcomePasswordAgain", QLineEdit::Password)),
      //: No device has been selected yet.
      m_device(new DeviceComboBox(app.pool, {{tr("None yet"), u""_s}, {tr("Simulated device"), u"sim:"_s}})),
      m_errorLabel(makeLabel("refusal")),
      m_back(makeButton("welcomeBack", tr("Back"))),
      m_skip(makeButton("welcomeSkip", tr("Skip"))),
      m_next(makeButton("welcomeNext", {}, "accept"))
{
    addSteps();
    auto* stepLabels = new QHBoxLayout;
    for (QLabel* mark : m_stepLabels)
        stepLabels->addWidget(mark);
    stepLabels->addStretch();
    auto* buttons = new QHBoxLayout;
    buttons->addWidget(m_back);
    buttons->addStretch();
    buttons->addWidget(m_skip);
    buttons->addWidget(m_next);
    m_errorLabel->setObjectName("welcomeRefusal");
    m_errorLabel->setWordWrap(true);

    auto* card = new QFrame;
    setStyleClass(*card, "card");
    card->setFixedWidth(580);
    auto* inside = new QVBoxLayout(card);
    inside->setContentsMargins(32, 26, 32, 26);
    inside->setSpacing(16);
    inside->addWidget(makeLabel("title", tr("Welcome to Sphygma")));
    inside->addLayout(stepLabels);
    inside->addWidget(m_steps);
    inside->addWidget(m_errorLabel);
    inside->addLayout(buttons);
    auto* row = new QHBoxLayout;
    row->addWidget(card);
    auto* column = new QVBoxLayout(this);
    column->addStretch(2);
    column->addLayout(row);
    column->addStretch(3);

    connect(m_back, &QPushButton::clicked, this, [this] { advance(-1); });
    connect(m_skip, &QPushButton::clicked, this, [this] { advance(1); });
    connect(m_next, &QPushButton::clicked, this, &SetupWizard::acceptStep);
    connect(m_device, &DeviceComboBox::addressSelected, this, [this](const QString& address) {
        m_address = address;
        m_device->setAddress(address);
    });
    for (const Qt::Key key : {Qt::Key_Return, Qt::Key_Enter})
        addShortcutAction(*this, "pressButtonCommand", m_next->text(), key, [this] {
            auto* focused = qobject_cast<QPushButton*>(focusWidget());
            (focused != nullptr ? focused : m_next)->click();
        });
    m_language->setSelectedValue(settings.language().value_or(systemLanguage()));
    m_device->setObjectName("welcomeDevice");
    m_device->setAddress(m_address);
    connect(&app.session, &workflows::Session::preferencesChanged, this, [this] {
        if (!m_clinic->isModified()) m_clinic->setText(m_app.session.preferences().clinic);
    });
    connect(&app.session, &workflows::Session::accessChanged, this, [this] {
        if (!isApplicable(currentStep())) advance(1);
    });
    // Changing the language rebuilds the window, so continue after that step if a language is already set.
    showStep(settings.language() ? Step::Clinic : Step::Language);
}

QFormLayout& SetupWizard::addStep(const QString& name, const QString& explanation)
{
    m_stepLabels.append(makeLabel("step", u"%1  %2"_s.arg(QString::number(m_stepLabels.size() + 1), name)));
    auto* page = new QWidget;
    auto* form = new QFormLayout(page);
    form->setContentsMargins({});
    form->setSpacing(12);
    form->setFieldGrowthPolicy(QFormLayout::AllNonFixedFieldsGrow);
    auto* explanationLabel = makeLabel("muted", explanation);
    explanationLabel->setWordWrap(true);
    auto* column = new QVBoxLayout;
    column->addWidget(explanationLabel);
    form->addRow(column);
    m_steps->addWidget(page);
    return *form;
}

void SetupWizard::addSteps()
{
    const auto add = [](QFormLayout& form, const QString& label, QWidget* field) {
        form.addRow(label, field);
        if (form.parentWidget()->focusProxy() == nullptr) form.parentWidget()->setFocusProxy(field);
    };
    add(addStep(tr("Language"),
                tr("The language applies to the user interface and the reports on this computer. Sphygma is not a "
                   "certified medical device, and no clinician has reviewed its translations.")),
        tr("Language"), m_language);
    add(addStep(tr("Clinic"), tr("The name of your clinic or practice appears at the top of every report.")),
        /*: Label: the name of the clinic. */ tr("Name"), m_clinic);
    QFormLayout& account = addStep(
        tr("Account"), tr("The first account is an administrator, who can add other accounts in Settings. Keep its "
                          "password safe. If you skip this step, anyone who uses this computer has full access."));
    add(account, tr("User name"), m_user);
    add(account, tr("Password"), m_password);
    add(account, tr("Confirm password"), m_passwordAgain);
    add(addStep(tr("Device"), tr("Connect the blood pressure device and select its port. For a device from another "
                                 "manufacturer, select \"Other…\". The simulated device lets you try every function, "
                                 "and its readings are marked as simulated.")),
        tr("Device"), m_device);
}

SetupWizard::Step SetupWizard::currentStep() const
{
    return static_cast<Step>(m_steps->currentIndex());
}

void SetupWizard::showStep(Step step)
{
    const int stepIndex = std::to_underlying(step);
    m_steps->setCurrentIndex(stepIndex);
    for (int mark = 0; mark < m_stepLabels.size(); ++mark)
        setStyleClass(*m_stepLabels[mark], mark == stepIndex ? "good" : "step");
    if (m_clinic->text().isEmpty()) m_clinic->setText(m_app.session.preferences().clinic);
    m_errorLabel->hide();
    m_back->setVisible(step != Step::Language);
    m_skip->setVisible(step == Step::Clinic || step == Step::Account);
    m_next->setText(step == Step::Device ? tr("Finish") : tr("Next"));
    setFocusProxy(m_steps->currentWidget());
    setFocus();
}

void SetupWizard::advance(int direction)
{
    auto next = static_cast<Step>(std::to_underlying(currentStep()) + direction);
    while (!isApplicable(next))
        next = static_cast<Step>(std::to_underlying(next) + direction);
    showStep(next);
}

/// A step may not apply if the clinic's database has already been set up at another workstation.
bool SetupWizard::isApplicable(Step step) const
{
    if (!m_app.session.user()) return true;
    if (step == Step::Clinic) return m_app.session.hasRight(records::Permission::ClinicalDecisions);
    return step != Step::Account || !m_app.session.user()->hasAccount;
}

void SetupWizard::acceptStep()
{
    switch (currentStep()) {
    case Step::Language:
        emit languageSelected(m_language->value());
        advance(1);
        break;
    case Step::Clinic:
        save([clinic = m_clinic->text().trimmed()](records::Records& records) -> Result<void> {
            const auto loaded = loadPreferences(records);
            if (!loaded) return std::unexpected(loaded.error());
            records::Preferences edited = *loaded;
            if (clinic.isEmpty() || std::exchange(edited.clinic, clinic) == clinic) return {};
            return savePreferences(records, *loaded, edited);
        });
        break;
    case Step::Account:
        if (const auto usable = checkNewPassword(m_password->text(), m_passwordAgain->text(), m_user->text());
            !usable) {
            showError(usable.error().message);
            break;
        }
        save([name = m_user->text(), password = m_password->text()](records::Records& records) {
            return addFirstAccount(records, {name, records::Role::Administrator}, password);
        });
        break;
    case Step::Device:
        m_settings.completeFirstStart();
        emit deviceSelected(m_address);
        emit finished();
    }
}

void SetupWizard::save(const workflows::DatabaseChange& change)
{
    setEnabled(false);
    m_app.session.applyChange(*this, change, [this](const Result<void>& saved) {
        setEnabled(true);
        if (saved)
            advance(1);
        else
            showError(saved.error().message);
    });
}

void SetupWizard::showError(const Message& reason)
{
    m_errorLabel->setText(Formatter::formatMessage(reason));
    m_errorLabel->show();
    setFocus();
    // The user is about to type the password again, and must not type it into the visible name field.
    if (currentStep() == Step::Account && !m_user->text().trimmed().isEmpty()) {
        m_password->setFocus();
        m_password->selectAll();
    }
}

} // namespace sphygma::ui
