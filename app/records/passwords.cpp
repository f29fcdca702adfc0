#include "app/records/passwords.h"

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

} // namespace

QString hashNewPassword(const QString& password)
{
    constexpr int shortest = 8;
    if (password.size() < shortest)
        refuse(ErrorKind::Invalid, Message::tr("A password needs at least %1 characters.").arg(shortest));
    return argon2idOf(password);
}

std::optional<Row> findAccountRow(Connection& db, const QString& name)
{
    return db.row("SELECT * FROM accounts WHERE name_folded = ?", {name.trimmed().toCaseFolded()});
}

Result<User> tryPassword(Ledger& ledger, const QString& name, const QString& password)
{
    AuditEntry& entry = ledger.entry();
    if (!ledger.db().row("SELECT id FROM accounts LIMIT 1"))
        refuse(ErrorKind::SignIn, Message::tr("This database has no accounts, so nobody signs in to it."));
    const auto account = findAccountRow(ledger.db(), name);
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
    User user{account->text("name"), account->choice<Role>("role").value_or(Role::Technician), true};
    if (!account->flag("enabled"))
        return fail(ErrorKind::SignIn, Message::tr("This account is disabled. Ask an administrator."));
    if (account->whole("failures") > 0) ledger.update(Table::Accounts, account->whole("id"), {{"failures", 0}});
    entry = {entry.at, user.name, Action::SignIn, {}, {}};
    return user;
}

} // namespace sphygma::records
