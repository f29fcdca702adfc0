#include "ui/desktop/shell/welcome.h"

#include "app/records/administration/accounts.h"
#include "ui/desktop/common/local_settings.h"
#include "ui/desktop/devices/device_choice.h"
#include "ui/desktop/widgets/actions.h"
#include "ui/desktop/widgets/widgets.h"
#include "ui/presentation/text/wording.h"

#include <QFormLayout>
#include <QLineEdit>
#include <QPushButton>
#include <QStackedWidget>

using namespace Qt::StringLiterals;

namespace sphygma::ui {
namespace {

QLineEdit* makeWelcomeLine(const char* name, QLineEdit::EchoMode mode = QLineEdit::Normal)
{
    auto* line = new QLineEdit;
    line->setObjectName(name);
    line->setEchoMode(mode);
    return line;
}

} // namespace

Welcome::Welcome(workflows::AppContext& app, LocalSettings& settings, QString device)
    : m_app(app),
      m_settings(settings),
      m_address(std::move(device)),
      m_steps(new QStackedWidget),
      m_language(new Choice<Language>("welcomeLanguage", &ownNameOf)),
      m_clinic(makeWelcomeLine("welcomeClinic")),
      m_user(makeWelcomeLine("welcomeUser")),
      m_password(makeWelcomeLine("welcomePassword", QLineEdit::Password)),
      m_passwordAgain(makeWelcomeLine("welcomePasswordAgain", QLineEdit::Password)),
      m_device(new DeviceChoice(app.pool, {{tr("None yet"), u""_s}, {tr("Simulated device"), u"sim:"_s}})),
      m_refusal(makeLabel("refusal")),
      m_back(makeButton("welcomeBack", tr("Back"))),
      m_skip(makeButton("welcomeSkip", tr("Skip"))),
      m_next(makeButton("welcomeNext", {}, "accept"))
{
    addSteps();
    auto* marks = new QHBoxLayout;
    for (QLabel* mark : m_marks)
        marks->addWidget(mark);
    marks->addStretch();
    auto* buttons = new QHBoxLayout;
    buttons->addWidget(m_back);
    buttons->addStretch();
    buttons->addWidget(m_skip);
    buttons->addWidget(m_next);
    m_refusal->setObjectName("welcomeRefusal");
    m_refusal->setWordWrap(true);

    auto* card = new QFrame;
    setLook(*card, "card");
    card->setFixedWidth(580);
    auto* inside = new QVBoxLayout(card);
    inside->setContentsMargins(32, 26, 32, 26);
    inside->setSpacing(16);
    inside->addWidget(makeLabel("title", tr("Welcome to Sphygma")));
    inside->addLayout(marks);
    inside->addWidget(m_steps);
    inside->addWidget(m_refusal);
    inside->addLayout(buttons);
    auto* row = new QHBoxLayout;
    row->addWidget(card);
    auto* column = new QVBoxLayout(this);
    column->addStretch(2);
    column->addLayout(row);
    column->addStretch(3);

    connect(m_back, &QPushButton::clicked, this, [this] { move(-1); });
    connect(m_skip, &QPushButton::clicked, this, [this] { move(1); });
    connect(m_next, &QPushButton::clicked, this, &Welcome::accept);
    connect(m_device, &DeviceChoice::addressChosen, this, [this](const QString& address) {
        m_address = address;
        m_device->showAddress(address);
    });
    for (const Qt::Key key : {Qt::Key_Return, Qt::Key_Enter})
        addCommand(*this, "pressButtonCommand", m_next->text(), key, [this] {
            auto* focused = qobject_cast<QPushButton*>(focusWidget());
            (focused != nullptr ? focused : m_next)->click();
        });
    m_language->choose(settings.language().value_or(desktopLanguage()));
    m_device->setObjectName("welcomeDevice");
    m_device->showAddress(m_address);
    connect(&app.session, &workflows::Session::preferencesChanged, this, [this] {
        if (!m_clinic->isModified()) m_clinic->setText(m_app.session.preferences().clinic);
    });
    connect(&app.session, &workflows::Session::accessChanged, this, [this] {
        if (!applies(step())) move(1);
    });
    // A new language makes the window anew.
    showStep(settings.language() ? Step::Clinic : Step::Language);
}

QFormLayout& Welcome::addStep(const QString& name, const QString& explanation)
{
    m_marks.append(makeLabel("step", u"%1  %2"_s.arg(QString::number(m_marks.size() + 1), name)));
    auto* page = new QWidget;
    auto* form = new QFormLayout(page);
    form->setContentsMargins({});
    form->setSpacing(12);
    form->setFieldGrowthPolicy(QFormLayout::AllNonFixedFieldsGrow);
    auto* words = makeLabel("muted", explanation);
    words->setWordWrap(true);
    auto* column = new QVBoxLayout;
    column->addWidget(words);
    form->addRow(column);
    m_steps->addWidget(page);
    return *form;
}

void Welcome::addSteps()
{
    const auto add = [](QFormLayout& form, const QString& label, QWidget* field) {
        form.addRow(label, field);
        if (form.parentWidget()->focusProxy() == nullptr) form.parentWidget()->setFocusProxy(field);
    };
    add(addStep(tr("Language"), tr("It holds for the window and the reports on this computer. Sphygma is not a "
                                   "certified medical device, and no clinician has reviewed its translations.")),
        tr("Language"), m_language);
    add(addStep(tr("Clinic"), tr("The name of your clinic or practice heads every report.")), tr("Name"), m_clinic);
    QFormLayout& account =
        addStep(tr("Account"), tr("The first account is an administrator, who adds the others in Settings. Keep its "
                                  "password safe. If you skip this, whoever uses this computer may do everything."));
    add(account, tr("User name"), m_user);
    add(account, tr("Password"), m_password);
    add(account, tr("Once more"), m_passwordAgain);
    add(addStep(tr("Device"),
                tr("Plug the cuff's device in, and choose its port. For another make, choose \"Another…\". "
                   "The simulated device lets you try everything, and its readings are marked.")),
        tr("Device"), m_device);
}

Welcome::Step Welcome::step() const
{
    return static_cast<Step>(m_steps->currentIndex());
}

void Welcome::showStep(Step step)
{
    const int place = std::to_underlying(step);
    m_steps->setCurrentIndex(place);
    for (int mark = 0; mark < m_marks.size(); ++mark)
        setLook(*m_marks[mark], mark == place ? "good" : "step");
    if (m_clinic->text().isEmpty()) m_clinic->setText(m_app.session.preferences().clinic);
    m_refusal->hide();
    m_back->setVisible(step != Step::Language);
    m_skip->setVisible(step == Step::Clinic || step == Step::Account);
    m_next->setText(step == Step::Device ? tr("Finish") : tr("Next"));
    setFocusProxy(m_steps->currentWidget());
    setFocus();
}

void Welcome::move(int direction)
{
    auto next = static_cast<Step>(std::to_underlying(step()) + direction);
    while (!applies(next))
        next = static_cast<Step>(std::to_underlying(next) + direction);
    showStep(next);
}

/// A clinic's database may have been set up at another workstation.
bool Welcome::applies(Step step) const
{
    if (!m_app.session.user()) return true;
    if (step == Step::Clinic) return m_app.session.may(records::Right::Decide);
    return step != Step::Account || !m_app.session.user()->hasAccount;
}

void Welcome::accept()
{
    switch (step()) {
    case Step::Language:
        emit languageChosen(m_language->value());
        move(1);
        break;
    case Step::Clinic:
        save([clinic = m_clinic->text().trimmed()](records::Records& records) -> Result<void> {
            auto preferences = loadPreferences(records);
            if (!preferences) return std::unexpected(preferences.error());
            if (clinic.isEmpty() || std::exchange(preferences->clinic, clinic) == clinic) return {};
            return savePreferences(records, *preferences);
        });
        break;
    case Step::Account:
        if (m_password->text() != m_passwordAgain->text()) {
            refuse(Message::tr("The two passwords differ."));
            break;
        }
        save([name = m_user->text(), password = m_password->text()](records::Records& records) {
            return addFirstAccount(records, name, password);
        });
        break;
    case Step::Device:
        m_settings.endFirstStart();
        emit deviceChosen(m_address);
        emit finished();
    }
}

void Welcome::save(const workflows::DatabaseChange& change)
{
    setEnabled(false);
    m_app.session.change(*this, change, [this](const Result<void>& saved) {
        setEnabled(true);
        if (saved)
            move(1);
        else
            refuse(saved.error().message);
    });
}

void Welcome::refuse(const Message& reason)
{
    m_refusal->setText(Wording::of(reason));
    m_refusal->show();
    setFocus();
}

} // namespace sphygma::ui
