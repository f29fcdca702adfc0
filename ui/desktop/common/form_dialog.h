#pragma once

#include "app/workflows/session/app_context.h"
#include "ui/desktop/widgets/choice.h"

#include <QDialog>

class QFormLayout;
class QLabel;
class QLineEdit;
class QPlainTextEdit;

namespace sphygma::ui {

/// Asks for a few things without blocking. If they are refused it stays open, with the reason and all that was typed.
/// It deletes itself.
class FormDialog : public QDialog {
    Q_OBJECT

public:
    /// `about` says whom or what it concerns.
    FormDialog(QWidget& parent, const QString& title, const QString& about, const QString& acceptText);

    QLineEdit* addLine(const char* name, const QString& label, const QString& text = {}, const QString& hint = {});
    QLineEdit* addPassword(const char* name, const QString& label);
    QLineEdit* addReason();
    /// For a dialog that comes unasked: a stray Enter or Space presses no button. Tab still leads to them.
    void demandClick();
    QPlainTextEdit* addNote(const char* name, const QString& label, const QString& text = {});
    template <Named Enum>
    Choice<Enum>* addChoice(const char* name, const QString& label, QString (*wordsOf)(Enum), std::optional<Enum> value,
                            const QString& none = {})
    {
        auto* choice = new Choice<Enum>(name, wordsOf, none);
        choice->choose(value);
        add(label, choice);
        return choice;
    }
    /// Without a label it takes the whole width.
    void add(const QString& label, QWidget* field);

    /// Opens the dialog. On accepting, `act` is called, and may throw `records::Failure` to refuse.
    void openFor(const std::function<void()>& act);
    /// The same for a change of the records, which `prepare` makes from the fields. `saved` follows a success.
    void openToSave(workflows::AppContext& app, const std::function<workflows::DatabaseChange()>& prepare,
                    const std::function<void()>& saved = {});

protected:
    void widenTo(int width);
    void allowAccepting(bool allowed);

private:
    void refuse(const Error& error);

    QFormLayout* m_form;
    QLabel* m_refusal;
    QPushButton* m_accept;
};

} // namespace sphygma::ui
