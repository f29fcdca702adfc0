#include "ui/desktop/common/form_dialog.h"

#include "ui/desktop/widgets/widgets.h"
#include "ui/presentation/text/wording.h"

#include <QFormLayout>
#include <QLineEdit>
#include <QPlainTextEdit>
#include <QPushButton>

namespace sphygma::ui {

FormDialog::FormDialog(QWidget& parent, const QString& title, const QString& about, const QString& acceptText)
    : QDialog(&parent),
      m_form(new QFormLayout),
      m_refusal(makeLabel("refusal")),
      m_accept(makeButton("accept", acceptText, "accept"))
{
    setAttribute(Qt::WA_DeleteOnClose);
    setLook(*this, "form");
    setWindowTitle(title);
    auto* subject = makeLabel("muted", about);
    subject->setObjectName("about");
    subject->setWordWrap(true);
    subject->setFixedWidth(470);
    m_refusal->setObjectName("refusal");
    m_refusal->setWordWrap(true);
    m_refusal->setFixedWidth(470);
    m_form->setHorizontalSpacing(14);
    m_form->setVerticalSpacing(8);
    m_form->setFieldGrowthPolicy(QFormLayout::AllNonFixedFieldsGrow);

    auto* cancel = makeButton("cancel", tr("Cancel"));
    connect(cancel, &QPushButton::clicked, this, &QDialog::reject);
    auto* buttons = new QHBoxLayout;
    buttons->addStretch();
    buttons->addWidget(cancel);
    buttons->addWidget(m_accept);

    auto* layout = new QVBoxLayout(this);
    layout->setSizeConstraint(QLayout::SetFixedSize);
    layout->setContentsMargins(24, 18, 24, 18);
    layout->setSpacing(12);
    layout->addStrut(470);
    layout->addWidget(makeLabel("title", title));
    layout->addWidget(subject);
    layout->addLayout(m_form);
    layout->addWidget(m_refusal);
    layout->addLayout(buttons);
    subject->setVisible(!about.isEmpty());
    m_refusal->hide();
    m_accept->setDefault(true);
}

void FormDialog::add(const QString& label, QWidget* field)
{
    if (label.isEmpty())
        m_form->addRow(field);
    else
        addField(*m_form, label, field);
    // The buttons stay last, and the first field has the focus.
    auto* cancel = findChild<QPushButton*>(QStringLiteral("cancel"));
    setTabOrder(field, cancel);
    setTabOrder(cancel, m_accept);
    if (m_form->rowCount() == 1) field->setFocus();
}

QLineEdit* FormDialog::addLine(const char* name, const QString& label, const QString& text, const QString& hint)
{
    auto* line = new QLineEdit(text);
    line->setObjectName(QLatin1StringView(name));
    line->setPlaceholderText(hint);
    add(label, line);
    return line;
}

QLineEdit* FormDialog::addPassword(const char* name, const QString& label)
{
    QLineEdit* line = addLine(name, label);
    line->setEchoMode(QLineEdit::Password);
    return line;
}

QLineEdit* FormDialog::addReason()
{
    return addLine("reason", tr("Reason"), {}, tr("It is kept with your name and the time"));
}

QPlainTextEdit* FormDialog::addNote(const char* name, const QString& label, const QString& text)
{
    auto* note = new QPlainTextEdit(text);
    note->setObjectName(QLatin1StringView(name));
    note->setTabChangesFocus(true);
    note->setFixedHeight(62);
    add(label, note);
    return note;
}

void FormDialog::demandClick()
{
    for (QPushButton* button : findChildren<QPushButton*>()) {
        button->setDefault(false);
        button->setAutoDefault(false);
    }
    setFocusPolicy(Qt::StrongFocus);
    setFocus();
}

void FormDialog::openFor(const std::function<void()>& act)
{
    connect(m_accept, &QPushButton::clicked, this, [this, act] {
        if (const auto done = records::attempt(act))
            accept();
        else
            refuse(done.error());
    });
    open();
}

void FormDialog::openToSave(workflows::AppContext& app, const std::function<workflows::DatabaseChange()>& prepare,
                            const std::function<void()>& saved)
{
    const auto conclude = [this, saved](const Result<void>& result) {
        m_accept->setEnabled(true);
        if (!result) {
            refuse(result.error());
            return;
        }
        accept();
        if (saved) saved();
    };
    connect(m_accept, &QPushButton::clicked, this, [this, &app, prepare, conclude] {
        const auto change = records::attempt(prepare);
        if (!change) {
            refuse(change.error());
            return;
        }
        m_accept->setEnabled(false);
        app.session.change(*this, *change, conclude);
    });
    open();
}

void FormDialog::widenTo(int width)
{
    findChild<QLabel*>(QStringLiteral("about"))->setFixedWidth(width);
    m_refusal->setFixedWidth(width);
}

void FormDialog::allowAccepting(bool allowed)
{
    m_accept->setEnabled(allowed);
}

void FormDialog::refuse(const Error& error)
{
    m_refusal->setText(Wording::of(error.message));
    m_refusal->show();
}

} // namespace sphygma::ui
