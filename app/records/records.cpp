#include "app/records/records.h"

#include "app/records/passwords.h"
#include "app/records/platform/system_user.h"
#include "app/records/store/database_copy.h"

#include <sodium.h>
#include <spdlog/spdlog.h>

namespace sphygma::records {
namespace {

Message makePermissionDeniedMessage(Permission permission)
{
    if (permission == Permission::PatientCare) return Message::tr("A technician's account has no access to patients.");
    if (permission == Permission::ClinicalDecisions)
        return Message::tr("Only a physician or an administrator may do this.");
    return Message::tr("Only an administrator may do this.");
}

} // namespace

Records::Records(std::unique_ptr<Connection> connection, Clock clock, Migrations migrations)
    : m_connection(std::move(connection)), m_clock(std::move(clock)), m_migrations(migrations)
{}

Result<Records> Records::open(const DatabaseLocation& location, Clock clock, Migrations migrations)
{
    return catchErrors([&] {
        if (sodium_init() < 0)
            throwError(ErrorKind::Internal, Message::tr("The password hashing library could not be initialised."));
        Records records(std::make_unique<Connection>(location, IfAbsent::Create), std::move(clock), migrations);
        const int version = checkFormatVersion(*records.m_connection, migrations);
        records.m_connection->enableWriteAheadLog();
        if (version < std::ssize(migrations)) records.upgrade();
        return records;
    });
}

void Records::upgrade()
{
    Transaction transaction(*m_connection, Transaction::Kind::Write);
    // Another program may have migrated the database in the meantime.
    const int version = checkFormatVersion(*m_connection, m_migrations);
    if (version == std::ssize(m_migrations)) return;
    m_new = version == 0;
    if (!m_new) {
        m_backup = makeSafetyCopyPath(location(), fmt::format("format-{}", version), now());
        writeBackup(*m_connection, m_migrations.first(static_cast<std::size_t>(version)), *m_backup);
    }
    migrate(*m_connection, version, m_migrations);
    transaction.commit();
    spdlog::info("the database went from format {} to {}", version, m_migrations.size());
}

Result<User> Records::user()
{
    return read(Permission::Basic, [this](Connection&) { return authorize(Permission::Basic); });
}

Result<User> Records::signIn(const QString& name, const QString& password, Permission needed)
{
    return catchErrors([&] {
        AuditedTransaction transaction(*m_connection,
                                       {now(), platform::systemUserName(), AuditAction::FailedSignIn, {}, {}});
        const Result<User> user = authenticate(transaction, name, password);
        // A full disk must not lock everybody out.
        if (!catchErrors([&transaction] { transaction.commit(); }))
            spdlog::warn("a sign-in is missing from the audit trail");
        if (!hasPermission(unwrap(user).role, needed))
            throwError(ErrorKind::Forbidden, makePermissionDeniedMessage(needed));
        m_account = user->name.toCaseFolded();
        return *user;
    });
}

Result<void> Records::logAccess(Permission permission, AuditAction action, std::optional<PatientKey> patient,
                                const QString& subject)
{
    return write(permission, action, [&](AuditedTransaction& transaction) {
        transaction.entry().patient = patient;
        transaction.entry().subject = subject;
    });
}

User Records::authorize(Permission permission)
{
    checkFormatVersion(*m_connection, m_migrations);
    const auto account =
        m_connection->row("SELECT name, role FROM accounts WHERE name_folded = ? AND enabled = 1", {m_account});
    if (!account && m_connection->row("SELECT id FROM accounts LIMIT 1"))
        throwError(ErrorKind::SignIn,
                   Message::tr("This database requires you to sign in with a user name and a password."));
    if (!account) return {platform::systemUserName(), Role::Administrator, false};
    const Role role = account->enumValue<Role>("role").value_or(Role::Technician);
    if (!hasPermission(role, permission)) throwError(ErrorKind::Forbidden, makePermissionDeniedMessage(permission));
    return {account->text("name"), role, true};
}

} // namespace sphygma::records
