#include "app/records/administration/accounts.h"

#include "app/records/typed_text.h"

#include <sodium.h>

namespace sphygma::records {
namespace {

QByteArray bytesOfPassword(const QString& password)
{
    return password.normalized(QString::NormalizationForm_KC).toUtf8();
}

QString argon2idOf(const QString& password)
{
    const QByteArray bytes = bytesOfPassword(password);
    std::array<char, crypto_pwhash_STRBYTES> hash{};
    if (crypto_pwhash_str_alg(hash.data(), bytes.constData(), static_cast<std::size_t>(bytes.size()),
                              crypto_pwhash_OPSLIMIT_INTERACTIVE, crypto_pwhash_MEMLIMIT_INTERACTIVE,
                              crypto_pwhash_ALG_ARGON2ID13) != 0)
        refuse(ErrorKind::Internal, Message::tr("There is too little memory to protect a password."));
    return QString::fromLatin1(hash.data());
}

QString hashOfNewPassword(const QString& password)
{
    constexpr int shortest = 8;
    if (password.size() < shortest)
        refuse(ErrorKind::Invalid, Message::tr("A password needs at least %1 characters.").arg(shortest));
    return argon2idOf(password);
}

bool passwordFits(const QString& password, const std::optional<Row>& account)
{
    // An unknown name takes as long as a known one.
    if (!account) return argon2idOf(password).isEmpty();
    const QByteArray bytes = bytesOfPassword(password);
    return crypto_pwhash_str_verify(account->text("password_hash").toLatin1().constData(), bytes.constData(),
                                    static_cast<std::size_t>(bytes.size())) == 0;
}

std::int64_t secondsToWait(const Row& account, const QDateTime& now)
{
    constexpr std::int64_t freeTries = 3;
    const std::int64_t failures = account.whole("failures");
    if (failures < freeTries) return 0;
    const std::int64_t delay = std::min<std::int64_t>(5 << std::min<std::int64_t>(failures - freeTries, 8), 900);
    const std::int64_t since = now.toSecsSinceEpoch() - account.whole("failed_unix_s");
    // A clock that was set back by more than that must not lock anybody out for as long.
    return since < -delay ? 0 : std::clamp<std::int64_t>(delay - since, 0, delay);
}

std::optional<Row> accountRow(Connection& db, const QString& name)
{
    return db.row("SELECT * FROM accounts WHERE name_folded = ?", {name.trimmed().toCaseFolded()});
}

Row existingAccountRow(Connection& db, const QString& name)
{
    const auto row = accountRow(db, name);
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
        if (accountRow(ledger.db(), name))
            refuse(ErrorKind::Conflict, Message::tr("There is an account \"%1\" already.").arg(verbatim(name)));
        ledger.insert(Table::Accounts, {{"name", name},
                                        {"name_folded", name.toCaseFolded()},
                                        {"role", account.role},
                                        {"password_hash", hashOfNewPassword(password)},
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
                      {{"password_hash", hashOfNewPassword(password)}, {"failures", 0}});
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

Result<User> tryPassword(Ledger& ledger, const QString& name, const QString& password)
{
    AuditEntry& entry = ledger.entry();
    if (!ledger.db().row("SELECT id FROM accounts LIMIT 1"))
        refuse(ErrorKind::SignIn, Message::tr("This database has no accounts, so nobody signs in to it."));
    const auto account = accountRow(ledger.db(), name);
    if (const std::int64_t wait = account ? secondsToWait(*account, entry.at) : 0; wait > 0)
        refuse(ErrorKind::SignIn, Message::tr("There were too many wrong passwords. Try again in %1 s.").arg(wait));

    // An unknown name stays out of the trail: it may be a password in the wrong field.
    if (account) entry.subject = account->text("name");
    if (!passwordFits(password, account)) {
        if (account)
            ledger.update(
                Table::Accounts, account->whole("id"),
                {{"failures", account->whole("failures") + 1}, {"failed_unix_s", entry.at.toSecsSinceEpoch()}});
        return fail(ErrorKind::SignIn, Message::tr("The user name or the password is wrong."));
    }
    const Account known = accountOf(*account);
    if (!known.enabled) return fail(ErrorKind::SignIn, Message::tr("This account is disabled. Ask an administrator."));
    if (account->whole("failures") > 0) ledger.update(Table::Accounts, account->whole("id"), {{"failures", 0}});
    entry = {entry.at, known.name, Action::SignIn, {}, {}};
    return User{known.name, known.role, true};
}

} // namespace sphygma::records
