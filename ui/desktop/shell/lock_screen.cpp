#include "ui/desktop/shell/lock_screen.h"

#include "app/workflows/session/app_context.h"
#include "ui/desktop/widgets/widgets.h"
#include "ui/presentation/text/formatter.h"

#include <QApplication>
#include <QDialog>
#include <QFormLayout>
#include <QKeyEvent>
#include <QLineEdit>
#include <QPushButton>

namespace sphygma::ui {

LockScreen::LockScreen(workflows::AppContext& app, std::function<bool()> defersIdleLock)
    : m_app(app),
      m_defersIdleLock(std::move(defersIdleLock)),
      m_name(new QLineEdit),
      m_password(new QLineEdit),
      m_errorLabel(makeLabel("refusal")),
      m_signIn(makeButton("signIn", tr("Sign in"), "primary")),
      m_lastInputTime(app.clock.elapsed())
{
    m_name->setObjectName("user");
    m_password->setObjectName("password");
    m_password->setEchoMode(QLineEdit::Password);
    m_errorLabel->setObjectName("signInRefusal");
    m_errorLabel->setWordWrap(true);
    auto* card = new QFrame;
    card->setFixedWidth(420);
    QFormLayout& form = makeFormCard(*card);
    form.setContentsMargins(28, 22, 28, 26);
    form.setVerticalSpacing(12);
    form.addRow(makeLabel("title", tr("Sign in")));
    addField(form, tr("&User name"), m_name);
    addField(form, tr("&Password"), m_password);
    form.addRow(m_errorLabel);
    form.addRow(m_signIn);
    auto* column = new QVBoxLayout(this);
    column->addStretch(2);
    column->addWidget(card, 0, Qt::AlignHCenter);
    column->addStretch(3);

    connect(m_name, &QLineEdit::returnPressed, m_password, qOverload<>(&QWidget::setFocus));
    connect(m_password, &QLineEdit::returnPressed, m_signIn, &QPushButton::click);
    connect(m_signIn, &QPushButton::clicked, this, &LockScreen::signIn);
    connect(&app.session, &workflows::Session::accessChanged, this, &LockScreen::updateForAccess);
    auto* idleCheck = new workflows::ClockTimer(app.clock, this);
    idleCheck->start(1);
    connect(idleCheck, &workflows::ClockTimer::timeout, this, [this] {
        if (isIdle() && !m_defersIdleLock()) m_app.session.lock();
    });
    QCoreApplication::instance()->installEventFilter(this);
}

bool LockScreen::isIdle() const
{
    return m_app.clock.elapsed() - m_lastInputTime >= 60.0 * m_app.session.preferences().idleMinutes;
}

bool LockScreen::eventFilter(QObject* /*watched*/, QEvent* event)
{
    const QEvent::Type type = event->type();
    if (type == QEvent::ShortcutOverride || type == QEvent::KeyPress || type == QEvent::MouseButtonPress ||
        type == QEvent::Wheel) {
        const bool overdue = isIdle() && m_defersIdleLock();
        m_lastInputTime = m_app.clock.elapsed();
        if (overdue) m_app.session.lock();
        if (overdue && m_app.session.access() == workflows::Session::Access::Locked && type == QEvent::MouseButtonPress)
            return true;
    }
    // Ctrl+L is handled here because a modal dialog would block a shortcut.
    if (type == QEvent::KeyPress && static_cast<QKeyEvent*>(event)->keyCombination() == (Qt::CTRL | Qt::Key_L))
        m_app.session.lock();
    return false;
}

void LockScreen::showEvent(QShowEvent* /*event*/)
{
    (m_name->text().isEmpty() ? m_name : m_password)->setFocus();
}

void LockScreen::updateForAccess()
{
    const QString user = m_app.session.user().value_or(records::User{}).name;
    m_password->clear();
    m_errorLabel->hide();
    m_signIn->setEnabled(true);
    if (m_app.session.access() != workflows::Session::Access::Locked) {
        for (const QPointer<QDialog>& dialog : std::exchange(m_dialogs, {}))
            if (!dialog.isNull()) user == m_dialogsOwner ? dialog->open() : dialog->reject();
        return;
    }
    m_name->setText(m_app.session.user() && m_app.session.user()->hasAccount ? user : QString());
    m_dialogsOwner = user;
    if (QWidget* popup = QApplication::activePopupWidget()) popup->close();
    for (QDialog* dialog : window()->findChildren<QDialog*>())
        if (dialog->isVisible()) {
            dialog->hide();
            m_dialogs.emplace_back(dialog);
        }
}

void LockScreen::signIn()
{
    m_signIn->setEnabled(false);
    m_app.session.signIn(m_name->text(), m_password->text(), [this](const Error& error) {
        m_errorLabel->setText(Formatter::formatMessage(error.message));
        m_errorLabel->show();
        m_signIn->setEnabled(true);
        m_password->setFocus();
    });
    m_password->clear();
}

} // namespace sphygma::ui
