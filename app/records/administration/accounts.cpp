#include "app/records/administration/accounts.h"

#include "app/records/passwords.h"
#include "app/records/typed_text.h"

namespace sphygma::records {
namespace {

Row existingAccountRow(Connection& db, const QString& name)
{
    const auto row = findAccountRow(db, name);
    if (!row) refuse(ErrorKind::NotFound, Message::tr("There is no account \"%1\".").arg(verbatim(name)));
    return *row;
}

Account accountOf(const Row& row)
{
    return {row.text("name"), row.choice<Role>("role").value_or(Role::Technician), row.flag("enabled")};
}

void describe(Ledger& ledger, const Account& account)
{
    ledger.entry().subject = account.name + u' ' + QString::fromLatin1(nameOf(account.role)) +
                             (account.enabled ? QString() : QStringLiteral(" disabled"));
}

bool hasAdministrator(Connection& db)
{
    return db.row("SELECT id FROM accounts WHERE role = ? AND enabled = 1 LIMIT 1", {Role::Administrator}).has_value();
}

} // namespace

Result<void> addAccount(Records& records, const Account& account, const QString& password)
{
    return records.write(Right::Administer, Action::AddAccount, [&](Ledger& ledger) {
        const QString name = checkedLine(account.name, Message::tr("The user name"));
        if (findAccountRow(ledger.db(), name))
            refuse(ErrorKind::Conflict, Message::tr("There is an account \"%1\" already.").arg(verbatim(name)));
        ledger.insert(Table::Accounts, {{"name", name},
                                        {"name_folded", name.toCaseFolded()},
                                        {"role", account.role},
                                        {"password_hash", hashNewPassword(password)},
                                        {"enabled", account.enabled},
                                        {"failures", 0}});
        if (!hasAdministrator(ledger.db()))
            refuse(ErrorKind::Invalid,
                   Message::tr("The first account must be an administrator, who then adds the others."));
        describe(ledger, account);
    });
}

Result<void> addFirstAccount(Records& records, const QString& name, const QString& password)
{
    return attempt([&] {
        must(addAccount(records, {name, Role::Administrator}, password));
        must(records.signIn(name, password));
    });
}

Result<void> changeAccount(Records& records, const Account& account)
{
    return records.write(Right::Administer, Action::ChangeAccount, [&](Ledger& ledger) {
        ledger.update(Table::Accounts, existingAccountRow(ledger.db(), account.name).whole("id"),
                      {{"role", account.role}, {"enabled", account.enabled}});
        if (!hasAdministrator(ledger.db()))
            refuse(ErrorKind::Conflict, Message::tr("This is the last administrator. Add another one first."));
        describe(ledger, account);
    });
}

Result<void> setPassword(Records& records, const QString& name, const QString& password)
{
    const auto user = records.user();
    const bool own = user && user->hasAccount && user->name.toCaseFolded() == name.trimmed().toCaseFolded();
    return records.write(own ? Right::Basic : Right::Administer, Action::SetPassword, [&](Ledger& ledger) {
        const Row account = existingAccountRow(ledger.db(), name);
        ledger.update(Table::Accounts, account.whole("id"),
                      {{"password_hash", hashNewPassword(password)}, {"failures", 0}});
        ledger.entry().subject = account.text("name");
    });
}

Result<std::vector<Account>> listAccounts(Records& records)
{
    return records.read(Right::Administer, [](Connection& db) {
        std::vector<Account> accounts;
        db.stream("SELECT * FROM accounts ORDER BY name_folded", {},
                  [&](const Row& row) { accounts.push_back(accountOf(row)); });
        return accounts;
    });
}

Result<Account> findAccount(Records& records, const QString& name)
{
    return records.read(Right::Administer, [&name](Connection& db) { return accountOf(existingAccountRow(db, name)); });
}

} // namespace sphygma::records
