#include "app/records/passwords.h"

#include <sodium.h>

namespace sphygma::records {
namespace {

QByteArray normalizePassword(const QString& password)
{
    return password.normalized(QString::NormalizationForm_KC).toUtf8();
}

QString hashWithArgon2id(const QString& password)
{
    const QByteArray bytes = normalizePassword(password);
    std::array<char, crypto_pwhash_STRBYTES> hash{};
    if (crypto_pwhash_str_alg(hash.data(), bytes.constData(), static_cast<std::size_t>(bytes.size()),
                              crypto_pwhash_OPSLIMIT_INTERACTIVE, crypto_pwhash_MEMLIMIT_INTERACTIVE,
                              crypto_pwhash_ALG_ARGON2ID13) != 0)
        throwError(ErrorKind::Internal, Message::tr("There is not enough memory to hash the password."));
    return QString::fromLatin1(hash.data());
}

bool verifyPassword(const QString& password, const std::optional<Row>& account)
{
    // Hash the password anyway, so that the response time does not reveal whether the name exists.
    if (!account) return hashWithArgon2id(password).isEmpty();
    const QByteArray bytes = normalizePassword(password);
    return crypto_pwhash_str_verify(account->text("password_hash").toLatin1().constData(), bytes.constData(),
                                    static_cast<std::size_t>(bytes.size())) == 0;
}

/// The remaining sign-in delay. It starts at 5 s after three failures and doubles with each further one, up to 15 min.
std::int64_t secondsToWait(const Row& account, const QDateTime& now)
{
    constexpr std::int64_t freeTries = 3;
    const std::int64_t failures = account.integer("failures");
    if (failures < freeTries) return 0;
    const std::int64_t delay = std::min<std::int64_t>(5 << std::min<std::int64_t>(failures - freeTries, 8), 900);
    const std::int64_t since = now.toSecsSinceEpoch() - account.integer("failed_unix_s");
    // If the clock was set back by more than the delay, the user must not be locked out for that long.
    return since < -delay ? 0 : std::clamp<std::int64_t>(delay - since, 0, delay);
}

} // namespace

QString hashNewPassword(const QString& password)
{
    constexpr int minLength = 8;
    if (password.size() < minLength)
        throwError(ErrorKind::Invalid, Message::tr("A password needs at least %1 characters.").arg(minLength));
    return hashWithArgon2id(password);
}

std::optional<Row> findAccountRow(Connection& db, const QString& name)
{
    return db.row("SELECT * FROM accounts WHERE name_folded = ?", {name.trimmed().toCaseFolded()});
}

Result<User> authenticate(AuditedTransaction& transaction, const QString& name, const QString& password)
{
    AuditEntry& entry = transaction.entry();
    if (!transaction.db().row("SELECT id FROM accounts LIMIT 1"))
        throwError(ErrorKind::SignIn,
                   Message::tr("This database has no user accounts, so there is no need to sign in."));
    const auto account = findAccountRow(transaction.db(), name);
    if (const std::int64_t wait = account ? secondsToWait(*account, entry.at) : 0; wait > 0)
        throwError(ErrorKind::SignIn, Message::tr("Too many failed sign-in attempts. Try again in %1 s.").arg(wait));

    // An unknown name is not written to the audit trail, because it may be a password typed in the wrong field.
    if (account) entry.subject = account->text("name");
    if (!verifyPassword(password, account)) {
        if (account)
            transaction.update(
                Table::Accounts, account->integer("id"),
                {{"failures", account->integer("failures") + 1}, {"failed_unix_s", entry.at.toSecsSinceEpoch()}});
        return fail(ErrorKind::SignIn, Message::tr("The user name or the password is wrong."));
    }
    User user = userFromRow(*account);
    if (!account->flag("enabled"))
        return fail(ErrorKind::SignIn, Message::tr("This account is disabled. Ask an administrator."));
    if (account->integer("failures") > 0)
        transaction.update(Table::Accounts, account->integer("id"), {{"failures", 0}});
    entry = {entry.at, user.name, AuditAction::SignIn, {}, {}};
    return user;
}

std::optional<User> findAuthenticUser(Connection& db, const QString& name, const QString& password,
                                      const QDateTime& now)
{
    const auto account = findAccountRow(db, name);
    if (!verifyPassword(password, account) || !account || secondsToWait(*account, now) > 0 || !account->flag("enabled"))
        return std::nullopt;
    return userFromRow(*account);
}

User userFromRow(const Row& account)
{
    return {account.text("name"), account.enumValue<Role>("role").value_or(Role::Technician), true,
            account.text("full_name"), account.text("title")};
}

} // namespace sphygma::records
