#include "app/records/administration/accounts.h"

#include "app/records/edit_conflict.h"
#include "app/records/passwords.h"
#include "app/records/text_validation.h"

namespace sphygma::records {
namespace {

Row requireAccountRow(Connection& db, const QString& name)
{
    const auto row = findAccountRow(db, name);
    if (!row) throwError(ErrorKind::NotFound, Message::tr("There is no account \"%1\".").arg(verbatim(name)));
    return *row;
}

Account accountFromRow(const Row& row)
{
    return {row.text("name"), row.enumValue<Role>("role").value_or(Role::Technician), row.flag("enabled"),
            row.text("full_name"), row.text("title")};
}

/// Returns the columns that can be changed after an account has been added.
Fields toEditableFields(const Account& account)
{
    return {{"role", account.role},
            {"enabled", account.enabled},
            //: Name of an input field, used as the subject of an error message.
            {"full_name", validateLine(account.fullName, Message::tr("The full name"), FieldPresence::Optional)},
            //: Name of an input field (a job title), used as the subject of an error message.
            {"title", validateLine(account.title, Message::tr("The title"), FieldPresence::Optional)}};
}

void setAccountAuditSubject(AuditedTransaction& transaction, const Account& account)
{
    transaction.entry().subject = account.name + u' ' + QString::fromLatin1(toString(account.role)) +
                                  (account.enabled ? QString() : QStringLiteral(" disabled"));
}

bool hasAdministrator(Connection& db)
{
    return db.row("SELECT id FROM accounts WHERE role = ? AND enabled = 1 LIMIT 1", {Role::Administrator}).has_value();
}

} // namespace

Result<void> addAccount(Records& records, const Account& account, const QString& password)
{
    return records.write(Permission::Administration, AuditAction::AddAccount, [&](AuditedTransaction& transaction) {
        //: Name of an input field, used as the subject of an error message.
        const QString name = validateLine(account.name, Message::tr("The user name"));
        if (findAccountRow(transaction.db(), name))
            throwError(ErrorKind::Conflict, Message::tr("An account named \"%1\" already exists.").arg(verbatim(name)));
        Fields fields = toEditableFields(account);
        fields.insert(fields.end(), {{"name", name},
                                     {"name_folded", name.toCaseFolded()},
                                     {"password_hash", hashNewPassword(password)},
                                     {"failures", 0}});
        transaction.insert(Table::Accounts, fields);
        if (!hasAdministrator(transaction.db()))
            throwError(ErrorKind::Invalid,
                       Message::tr("The first account must be an administrator, who then adds the others."));
        setAccountAuditSubject(transaction, account);
    });
}

Result<void> addFirstAccount(Records& records, const Account& account, const QString& password)
{
    return catchErrors([&] {
        unwrap(addAccount(records, account, password));
        unwrap(records.signIn(account.name, password));
    });
}

Result<void> changeAccount(Records& records, const Account& loaded, const Account& edited)
{
    return records.write(Permission::Administration, AuditAction::ChangeAccount, [&](AuditedTransaction& transaction) {
        const Row row = requireAccountRow(transaction.db(), loaded.name);
        transaction.update(Table::Accounts, row.integer("id"),
                           selectEditedFields(toEditableFields(loaded), toEditableFields(edited),
                                              toEditableFields(accountFromRow(row))));
        if (!hasAdministrator(transaction.db()))
            throwError(ErrorKind::Conflict, Message::tr("This is the last administrator. Add another one first."));
        setAccountAuditSubject(transaction, accountFromRow(requireAccountRow(transaction.db(), loaded.name)));
    });
}

Result<void> setPassword(Records& records, const QString& name, const QString& password)
{
    const auto user = records.user();
    const bool own = user && user->hasAccount && user->name.toCaseFolded() == name.trimmed().toCaseFolded();
    return records.write(own ? Permission::Basic : Permission::Administration, AuditAction::SetPassword,
                         [&](AuditedTransaction& transaction) {
                             const Row account = requireAccountRow(transaction.db(), name);
                             transaction.update(Table::Accounts, account.integer("id"),
                                                {{"password_hash", hashNewPassword(password)}, {"failures", 0}});
                             transaction.entry().subject = account.text("name");
                         });
}

Result<std::vector<Account>> listAccounts(Records& records)
{
    return records.read(Permission::Administration, [](Connection& db) {
        std::vector<Account> accounts;
        db.stream("SELECT * FROM accounts ORDER BY name_folded", {},
                  [&](const Row& row) { accounts.push_back(accountFromRow(row)); });
        return accounts;
    });
}

Result<Account> findAccount(Records& records, const QString& name)
{
    return records.read(Permission::Administration,
                        [&name](Connection& db) { return accountFromRow(requireAccountRow(db, name)); });
}

} // namespace sphygma::records
