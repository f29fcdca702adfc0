#include "ui/desktop/settings/accounts_card.h"

#include "ui/desktop/common/form_dialog.h"
#include "ui/desktop/widgets/item_table.h"
#include "ui/desktop/widgets/widgets.h"
#include "ui/presentation/text/record_wording.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QLineEdit>
#include <QPushButton>

namespace sphygma::ui {

AccountsCard::AccountsCard(workflows::AppContext& app)
    : m_app(app),
      m_table(new ItemTable<records::Account>("accounts", tr("Accounts"), &records::Account::name,
                                              {{tr("User"), 0}, {tr("Role"), 130}, {tr("State"), 90}})),
      m_hint(makeLabel("muted", tr("There are no accounts, so whoever can open this database may do everything. "
                                   "The first account is an administrator. From then on everybody signs in."))),
      m_add(makeButton("addAccount", tr("&Add…"), "small")),
      m_change(makeButton("changeAccount", tr("C&hange…"), "small")),
      m_password(makeButton("setPassword", tr("Pass&word…"), "small"))
{
    setLook(*this, "card");
    m_hint->setWordWrap(true);
    m_hint->setAlignment(Qt::AlignTop);
    connect(m_add, &QPushButton::clicked, this, &AccountsCard::askToAdd);
    connect(m_change, &QPushButton::clicked, this, [this] {
        if (const records::Account* account = m_table->selectedItem()) askToChange(*account);
    });
    connect(m_password, &QPushButton::clicked, this, [this] {
        if (const records::Account* account = m_table->selectedItem()) askForPassword(*account);
    });
    connect(m_table, &TableView::choiceChanged, this, [this] {
        m_change->setEnabled(m_table->selectedItem() != nullptr && m_app.session.may(records::Right::Administer));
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
    list({});
}

void AccountsCard::load()
{
    const auto& user = m_app.session.user();
    const auto own = user && user->hasAccount ? std::vector{records::Account{user->name, user->role}}
                                              : std::vector<records::Account>();
    const bool administrator = m_app.session.may(records::Right::Administer);
    // An administrator's list stays until the new one has come, so that it keeps its selection.
    if (!administrator || own.empty() || !m_table->contains(user->name)) list(own);
    if (administrator)
        m_app.database.run(*this, records::listAccounts, [this](Result<std::vector<records::Account>> accounts) {
            if (accounts && m_app.session.may(records::Right::Administer)) list(std::move(*accounts));
        });
}

void AccountsCard::list(std::vector<records::Account> accounts)
{
    m_table->setItems(std::move(accounts), [](const records::Account& account) {
        return std::vector<Cell>{{account.name, account.enabled ? Cell::Weight::Strong : Cell::Weight::Muted},
                                 {RecordWording::of(account.role)},
                                 {account.enabled ? QString() : tr("disabled"), Cell::Weight::Muted}};
    });
    m_table->ensureSelection();
    const bool none = m_app.session.user() && !m_app.session.user()->hasAccount;
    m_table->setVisible(!none);
    m_hint->setVisible(none);
    m_add->setEnabled(m_app.session.may(records::Right::Administer));
}

std::function<QString()> AccountsCard::addNewPassword(FormDialog& dialog)
{
    auto* first = dialog.addPassword("newPassword", tr("New password"));
    auto* second = dialog.addPassword("newPasswordAgain", tr("Once more"));
    return [first, second] {
        if (first->text() != second->text())
            records::refuse(ErrorKind::Invalid, Message::tr("The two passwords differ."));
        return first->text();
    };
}

void AccountsCard::askToAdd()
{
    const bool first = m_table->isEmpty();
    auto* dialog = new FormDialog(
        *this, tr("New account"),
        first ? tr("Keep this password safe: only an administrator can set another.") : QString(), tr("Add"));
    auto* name = dialog->addLine("userName", tr("User name"));
    auto* role = dialog->addChoice("role", tr("Role"), &RecordWording::of,
                                   std::optional(first ? records::Role::Administrator : records::Role::Nurse));
    role->setEnabled(!first);
    dialog->openToSave(
        m_app,
        [name, role, first, typed = addNewPassword(*dialog)]() -> workflows::DatabaseChange {
            return [account = records::Account{name->text(), role->value()}, password = typed(),
                    first](records::Records& records) {
                return first ? addFirstAccount(records, account.name, password)
                             : addAccount(records, account, password);
            };
        },
        [this] { emit changed(); });
}

void AccountsCard::askToChange(const records::Account& account)
{
    auto* dialog = new FormDialog(*this, tr("Change the account"), account.name, tr("Save"));
    auto* role = dialog->addChoice("role", tr("Role"), &RecordWording::of, std::optional(account.role));
    auto* enabled = new QCheckBox(tr("May sign in"));
    enabled->setChecked(account.enabled);
    dialog->add({}, enabled);
    dialog->openToSave(
        m_app,
        [role, enabled, name = account.name]() -> workflows::DatabaseChange {
            return [edited = records::Account{name, role->value(), enabled->isChecked()}](records::Records& records) {
                return changeAccount(records, edited);
            };
        },
        [this] { emit changed(); });
}

void AccountsCard::askForPassword(const records::Account& account)
{
    auto* dialog = new FormDialog(*this, tr("Set a password"), tr("For %1").arg(account.name), tr("Save"));
    // Whoever passes a window that was left unlocked must not take the account over.
    auto* own = dialog->addPassword("ownPassword", tr("Your password"));
    dialog->openToSave(
        m_app,
        [own, name = account.name, typed = addNewPassword(*dialog)]() -> workflows::DatabaseChange {
            return [name, proof = own->text(), password = typed()](records::Records& records) {
                return records::attempt([&] {
                    must(records.signIn(must(records.user()).name, proof));
                    records::must(setPassword(records, name, password));
                });
            };
        },
        [this] {
            m_app.notifications.post(tr("The password was set."));
            emit changed();
        });
}

} // namespace sphygma::ui
