#pragma once

#include "app/records/administration/accounts.h"
#include "app/workflows/session/app_context.h"

#include <QFrame>

class QLabel;
class QLineEdit;
class QPushButton;

namespace sphygma::ui {

class FormDialog;
class TableView;
template <typename Item>
class ItemTable;

/// Lists and edits user accounts. An administrator sees all accounts, and other users see only their own.
class AccountsCard : public QFrame {
    Q_OBJECT

public:
    explicit AccountsCard(workflows::AppContext& app);

    void load();
    const TableView& table() const;

signals:
    void changed();

private:
    void setAccounts(std::vector<records::Account> accounts);
    void openAddDialog();
    void openEditDialog(const records::Account& account);
    void openPasswordDialog(const records::Account& account);
    /// Adds and returns the fields for the full name and the title.
    static std::pair<QLineEdit*, QLineEdit*> addNameFields(FormDialog& dialog, const records::Account& account);
    static std::function<QString(const QString& userName)> addNewPasswordFields(FormDialog& dialog);

    workflows::AppContext& m_app;
    ItemTable<records::Account>* m_table;
    QLabel* m_hint;
    QPushButton* m_add;
    QPushButton* m_change;
    QPushButton* m_password;
};

} // namespace sphygma::ui
