#pragma once

#include "app/workflows/session/app_context.h"
#include "ui/desktop/widgets/enum_combo_box.h"

#include <QCheckBox>
#include <QDialog>

class QFormLayout;
class QLabel;
class QLineEdit;
class QPlainTextEdit;

namespace sphygma::ui {

/// A non-blocking dialog with a form. If the input is rejected, it stays open, shows the error and keeps the input. It
/// deletes itself when it is closed.
class FormDialog : public QDialog {
    Q_OBJECT

public:
    /// `about` is a line below the title that names the patient or item concerned.
    FormDialog(QWidget& parent, const QString& title, const QString& about, const QString& acceptText);

    QLineEdit* addLineEdit(const char* name, const QString& label, const QString& text = {},
                           const QString& placeholder = {});
    QLineEdit* addPassword(const char* name, const QString& label);
    QLineEdit* addReasonField();
    /// Keeps a stray Enter or Space from pressing a button, for a dialog that opens by itself. The buttons can still be
    /// reached with Tab.
    void disableDefaultButtons();
    QPlainTextEdit* addTextEdit(const char* name, const QString& label, const QString& text = {});
    QCheckBox* addCheckBox(const char* name, const QString& text, bool isChecked);
    template <NamedEnum Enum>
    EnumComboBox<Enum>* addChoice(const char* name, const QString& label, QString (*displayText)(Enum),
                                  std::optional<Enum> value, const QString& noneText = {})
    {
        auto* choice = new EnumComboBox<Enum>(name, displayText, noneText);
        choice->setSelectedValue(value);
        addRow(label, choice);
        return choice;
    }
    /// Returns the value that was parsed from `field`. Otherwise it rejects the input and marks that field.
    template <typename T>
    T unwrapField(QWidget& field, Result<T> parsed)
    {
        if (!parsed) m_faultyField = &field;
        return records::unwrap(std::move(parsed));
    }
    /// Makes Enter in this field move to the next one. A barcode scanner ends with Enter, which must not submit the
    /// form.
    void advanceOnEnter(QLineEdit& field);
    /// Adds a row to the form. A field without a label spans the whole width.
    void addRow(const QString& label, QWidget* field);

    /// Opens the dialog. The accept button calls `action`, which may throw `records::Failure` to reject the input.
    void openWithAction(const std::function<void()>& action);
    /// Opens the dialog. The accept button applies the database change that `prepare` builds from the fields. `saved`
    /// is called if the change succeeds.
    void openToSave(workflows::AppContext& app, const std::function<workflows::DatabaseChange()>& prepare,
                    const std::function<void()>& saved = {});

protected:
    void keyPressEvent(QKeyEvent* event) override;
    void setContentWidth(int width);
    void setAcceptEnabled(bool enabled);
    void setRowVisible(QWidget& field, bool visible);
    /// Makes the buttons follow `field` in the tab order.
    void moveButtonsAfter(QWidget& field);

private:
    void showError(const Error& error);

    QFormLayout* m_form;
    QLabel* m_errorLabel;
    QPushButton* m_acceptButton;
    /// The field that caused the error which is about to be shown, and the one that is marked now.
    QWidget* m_faultyField = nullptr;
    QWidget* m_markedField = nullptr;
    QList<QWidget*> m_scannedFields;
};

} // namespace sphygma::ui
