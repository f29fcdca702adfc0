#include "ui/desktop/common/form_dialog.h"

#include "ui/desktop/widgets/widgets.h"
#include "ui/presentation/text/formatter.h"

#include <QFormLayout>
#include <QKeyEvent>
#include <QLineEdit>
#include <QPlainTextEdit>
#include <QPushButton>

namespace sphygma::ui {

FormDialog::FormDialog(QWidget& parent, const QString& title, const QString& about, const QString& acceptText)
    : QDialog(&parent),
      m_form(new QFormLayout),
      m_errorLabel(makeLabel("refusal")),
      m_acceptButton(makeButton("accept", acceptText, "accept"))
{
    setAttribute(Qt::WA_DeleteOnClose);
    setStyleClass(*this, "form");
    setWindowTitle(title);
    auto* subject = makeLabel("muted", about);
    subject->setObjectName("about");
    subject->setWordWrap(true);
    subject->setFixedWidth(470);
    m_errorLabel->setObjectName("refusal");
    m_errorLabel->setWordWrap(true);
    m_errorLabel->setFixedWidth(470);
    m_form->setHorizontalSpacing(14);
    m_form->setVerticalSpacing(8);
    m_form->setFieldGrowthPolicy(QFormLayout::AllNonFixedFieldsGrow);

    auto* cancel = makeButton("cancel", tr("Cancel"));
    connect(cancel, &QPushButton::clicked, this, &QDialog::reject);
    auto* buttons = new QHBoxLayout;
    buttons->addStretch();
    buttons->addWidget(cancel);
    buttons->addWidget(m_acceptButton);

    auto* layout = new QVBoxLayout(this);
    layout->setSizeConstraint(QLayout::SetFixedSize);
    layout->setContentsMargins(24, 18, 24, 18);
    layout->setSpacing(12);
    layout->addStrut(470);
    layout->addWidget(makeLabel("title", title));
    layout->addWidget(subject);
    layout->addLayout(m_form);
    layout->addWidget(m_errorLabel);
    layout->addLayout(buttons);
    subject->setVisible(!about.isEmpty());
    m_errorLabel->hide();
    m_acceptButton->setDefault(true);
}

void FormDialog::addRow(const QString& label, QWidget* field)
{
    if (label.isEmpty())
        m_form->addRow(field);
    else
        addField(*m_form, label, field);
    moveButtonsAfter(*field);
    if (m_form->rowCount() == 1) field->setFocus();
}

void FormDialog::moveButtonsAfter(QWidget& field)
{
    auto* cancel = findChild<QPushButton*>(QStringLiteral("cancel"));
    setTabOrder(&field, cancel);
    setTabOrder(cancel, m_acceptButton);
}

void FormDialog::setRowVisible(QWidget& field, bool visible)
{
    m_form->setRowVisible(&field, visible);
}

QLineEdit* FormDialog::addLineEdit(const char* name, const QString& label, const QString& text,
                                   const QString& placeholder)
{
    auto* line = new QLineEdit(text);
    line->setObjectName(QLatin1StringView(name));
    line->setPlaceholderText(placeholder);
    addRow(label, line);
    return line;
}

QLineEdit* FormDialog::addPassword(const char* name, const QString& label)
{
    QLineEdit* line = addLineEdit(name, label);
    line->setEchoMode(QLineEdit::Password);
    return line;
}

QLineEdit* FormDialog::addReasonField()
{
    //: Label of the field in which the reason for a change is entered.
    return addLineEdit("reason", tr("Reason"), {},
                       /*: Placeholder of the field in which the reason for a change is entered. */
                       tr("Recorded with your name and the time"));
}

QPlainTextEdit* FormDialog::addTextEdit(const char* name, const QString& label, const QString& text)
{
    auto* note = new QPlainTextEdit(text);
    note->setObjectName(QLatin1StringView(name));
    note->setTabChangesFocus(true);
    note->setFixedHeight(62);
    addRow(label, note);
    return note;
}

QCheckBox* FormDialog::addCheckBox(const char* name, const QString& text, bool isChecked)
{
    auto* box = new QCheckBox(text);
    box->setObjectName(QLatin1StringView(name));
    box->setChecked(isChecked);
    addRow({}, box);
    return box;
}

void FormDialog::disableDefaultButtons()
{
    for (QPushButton* button : findChildren<QPushButton*>()) {
        button->setDefault(false);
        button->setAutoDefault(false);
    }
    setFocusPolicy(Qt::StrongFocus);
    setFocus();
}

void FormDialog::openWithAction(const std::function<void()>& action)
{
    connect(m_acceptButton, &QPushButton::clicked, this, [this, action] {
        if (const auto done = records::catchErrors(action))
            accept();
        else
            showError(done.error());
    });
    open();
}

void FormDialog::openToSave(workflows::AppContext& app, const std::function<workflows::DatabaseChange()>& prepare,
                            const std::function<void()>& saved)
{
    const auto onFinished = [this, saved](const Result<void>& result) {
        m_acceptButton->setEnabled(true);
        if (!result) {
            showError(result.error());
            return;
        }
        accept();
        if (saved) saved();
    };
    connect(m_acceptButton, &QPushButton::clicked, this, [this, &app, prepare, onFinished] {
        const auto change = records::catchErrors(prepare);
        if (!change) {
            showError(change.error());
            return;
        }
        m_acceptButton->setEnabled(false);
        app.session.applyChange(*this, *change, onFinished);
    });
    open();
}

void FormDialog::setContentWidth(int width)
{
    findChild<QLabel*>(QStringLiteral("about"))->setFixedWidth(width);
    m_errorLabel->setFixedWidth(width);
}

void FormDialog::setAcceptEnabled(bool enabled)
{
    m_acceptButton->setEnabled(enabled);
}

void FormDialog::showError(const Error& error)
{
    m_errorLabel->setText(Formatter::formatMessage(error.message));
    m_errorLabel->show();
    for (QWidget* field : {std::exchange(m_markedField, m_faultyField), m_faultyField}) {
        if (field == nullptr) continue;
        field->setProperty("invalid", field == m_markedField);
        repolish(*field);
    }
    if (QWidget* field = std::exchange(m_faultyField, nullptr)) field->setFocus(Qt::TabFocusReason);
}

void FormDialog::advanceOnEnter(QLineEdit& field)
{
    m_scannedFields.append(&field);
}

void FormDialog::keyPressEvent(QKeyEvent* event)
{
    if ((event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter) && m_scannedFields.contains(focusWidget()))
        focusNextChild();
    else
        QDialog::keyPressEvent(event);
}

} // namespace sphygma::ui
