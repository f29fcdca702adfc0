#include "ui/desktop/settings/accounts_card.h"

#include "ui/desktop/common/form_dialog.h"
#include "ui/desktop/widgets/item_table.h"
#include "ui/desktop/widgets/new_password.h"
#include "ui/desktop/widgets/widgets.h"
#include "ui/presentation/text/formatter.h"
#include "ui/presentation/text/record_formatter.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QLineEdit>
#include <QPushButton>

namespace sphygma::ui {

AccountsCard::AccountsCard(workflows::AppContext& app)
    : m_app(app),
      m_table(
          new ItemTable<records::Account>("accounts", tr("Accounts"), &records::Account::name,
                                          {{tr("User"), 110},
                                           {tr("Name on reports")},
                                           {tr("Role"), 130},
                                           {/*: Column title: whether the account is disabled. */ tr("Status"), 90}})),
      m_hint(makeLabel("muted", tr("There are no accounts, so anyone who can open this database has full access. The "
                                   "first account will be an administrator. After that, every user must sign in."))),
      m_add(makeButton("addAccount", tr("&Add…"), "small")),
      m_change(makeButton("changeAccount", tr("C&hange…"), "small")),
      m_password(makeButton("setPassword", tr("Pass&word…"), "small"))
{
    setStyleClass(*this, "card");
    m_hint->setWordWrap(true);
    m_hint->setAlignment(Qt::AlignTop);
    connect(m_add, &QPushButton::clicked, this, &AccountsCard::openAddDialog);
    connect(m_change, &QPushButton::clicked, this, [this] {
        if (const records::Account* account = m_table->selectedItem()) openEditDialog(*account);
    });
    connect(m_password, &QPushButton::clicked, this, [this] {
        if (const records::Account* account = m_table->selectedItem()) openPasswordDialog(*account);
    });
    connect(m_table, &TableView::selectedRowChanged, this, [this] {
        m_change->setEnabled(m_table->selectedItem() != nullptr &&
                             m_app.session.hasRight(records::Permission::Administration));
        m_password->setEnabled(m_table->selectedItem() != nullptr);
    });

    auto* top = new QHBoxLayout;
    top->addWidget(makeLabel("heading", tr("Accounts")), 1);
    for (QPushButton* button : {m_add, m_change, m_password})
        top->addWidget(button);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(16, 10, 16, 10);
    column->addLayout(top);
    column->addWidget(m_hint, 1);
    column->addWidget(m_table, 1);
    setAccounts({});
}

void AccountsCard::load()
{
    const auto& user = m_app.session.user();
    const auto own = user && user->hasAccount
                         ? std::vector{records::Account{user->name, user->role, true, user->fullName, user->title}}
                         : std::vector<records::Account>();
    const bool administrator = m_app.session.hasRight(records::Permission::Administration);
    // Keep an administrator's list until the new one arrives, so that the selection is preserved.
    if (!administrator || own.empty() || !m_table->contains(user->name)) setAccounts(own);
    if (administrator)
        m_app.database.run(*this, records::listAccounts, [this](Result<std::vector<records::Account>> accounts) {
            if (accounts && m_app.session.hasRight(records::Permission::Administration))
                setAccounts(std::move(*accounts));
        });
}

void AccountsCard::setAccounts(std::vector<records::Account> accounts)
{
    m_table->setItems(std::move(accounts), [](const records::Account& account) {
        return std::vector<TableCell>{
            {account.name, account.enabled ? TableCell::Weight::Strong : TableCell::Weight::Muted},
            {Formatter::joinItems({account.fullName, account.title})},
            {RecordFormatter::displayName(account.role)},
            //: Status of an account.
            {account.enabled ? QString() : tr("disabled"), TableCell::Weight::Muted}};
    });
    m_table->ensureSelection();
    const bool hasNoAccounts = m_app.session.user() && !m_app.session.user()->hasAccount;
    m_table->setVisible(!hasNoAccounts);
    m_hint->setVisible(hasNoAccounts);
    m_add->setEnabled(m_app.session.hasRight(records::Permission::Administration));
}

std::function<QString(const QString& userName)> AccountsCard::addNewPasswordFields(FormDialog& dialog)
{
    auto* first = dialog.addPassword("newPassword", tr("New password"));
    auto* second = dialog.addPassword("newPasswordAgain", tr("Confirm password"));
    return [&dialog, first, second](const QString& userName) {
        dialog.unwrapField(*first, checkNewPassword(first->text(), second->text(), userName));
        return first->text();
    };
}

std::pair<QLineEdit*, QLineEdit*> AccountsCard::addNameFields(FormDialog& dialog, const records::Account& account)
{
    return {dialog.addLineEdit("fullName", tr("Full name"), account.fullName, tr("Shown on reports")),
            //: Label: a job title.
            dialog.addLineEdit("jobTitle", tr("Title", "job title"), account.title, tr("e.g. cardiologist"))};
}

void AccountsCard::openAddDialog()
{
    const bool first = m_table->isEmpty();
    auto* dialog = new FormDialog(
        *this, tr("New account"),
        first ? tr("Keep this password safe: only an administrator can reset it.") : QString(), tr("Add"));
    auto* name = dialog->addLineEdit("userName", tr("User name"));
    const auto names = addNameFields(*dialog, {});
    auto* role = dialog->addChoice("role", tr("Role"), &RecordFormatter::displayName,
                                   std::optional(first ? records::Role::Administrator : records::Role::Nurse));
    role->setEnabled(!first);
    dialog->openToSave(
        m_app,
        [name, names, role, first, readPassword = addNewPasswordFields(*dialog)]() -> workflows::DatabaseChange {
            return [account =
                        records::Account{name->text(), role->value(), true, names.first->text(), names.second->text()},
                    password = readPassword(name->text()), first](records::Records& records) {
                return first ? addFirstAccount(records, account, password) : addAccount(records, account, password);
            };
        },
        [this] { emit changed(); });
}

void AccountsCard::openEditDialog(const records::Account& account)
{
    auto* dialog = new FormDialog(*this, tr("Edit account"), account.name, tr("Save"));
    const auto names = addNameFields(*dialog, account);
    auto* role = dialog->addChoice("role", tr("Role"), &RecordFormatter::displayName, std::optional(account.role));
    auto* enabled = dialog->addCheckBox("allowSignIn", tr("Allow sign-in"), account.enabled);
    dialog->openToSave(
        m_app,
        [names, role, enabled, account]() -> workflows::DatabaseChange {
            return [account, edited = records::Account{account.name, role->value(), enabled->isChecked(),
                                                       names.first->text(), names.second->text()}](
                       records::Records& records) { return changeAccount(records, account, edited); };
        },
        [this] { emit changed(); });
}

void AccountsCard::openPasswordDialog(const records::Account& account)
{
    auto* dialog = new FormDialog(*this, tr("Set password"), tr("Account: %1").arg(account.name), tr("Save"));
    // Ask for the user's own password, so that a passer-by at an unlocked window cannot take over the account.
    auto* own = dialog->addPassword("ownPassword", tr("Your current password"));
    dialog->openToSave(
        m_app,
        [own, name = account.name, readPassword = addNewPasswordFields(*dialog)]() -> workflows::DatabaseChange {
            return [name, ownPassword = own->text(), password = readPassword(name)](records::Records& records) {
                return records::catchErrors([&] {
                    unwrap(records.signIn(unwrap(records.user()).name, ownPassword));
                    records::unwrap(setPassword(records, name, password));
                });
            };
        },
        [this] {
            m_app.notifications.post(tr("The password was set."));
            emit changed();
        });
}

const TableView& AccountsCard::table() const
{
    return *m_table;
}

} // namespace sphygma::ui
