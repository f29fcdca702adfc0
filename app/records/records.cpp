#include "app/records/records.h"

#include "app/records/passwords.h"
#include "app/records/platform/system_user.h"
#include "app/records/store/database_copy.h"
#include "app/records/store/pending_files.h"

#include <QThread>
#include <QUuid>

#include <fmt/format.h>
#include <sodium.h>
#include <spdlog/spdlog.h>

namespace sphygma::records {
namespace {

constexpr std::string_view deferredAuditSuffix = ".audit";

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

Result<Records> Records::open(const DatabaseLocation& location, Clock clock, Migrations migrations, IfAbsent ifAbsent,
                              std::stop_token cancel)
{
    return catchErrors([&] {
        if (sodium_init() < 0)
            throwError(ErrorKind::Internal, Message::tr("The password hashing library could not be initialised."));
        Records records(std::make_unique<Connection>(location, ifAbsent, std::move(cancel)), std::move(clock),
                        migrations);
        const int version = checkFormatVersion(*records.m_connection, migrations);
        if (version == 0 && ifAbsent == IfAbsent::Fail)
            throwError(ErrorKind::Database,
                       Message::tr("%1: This database has never been used by Sphygma.").arg(location.displayName));
        records.m_connection->enableWriteAheadLog();
        if (version < std::ssize(migrations)) records.upgrade();
        return records;
    });
}

Result<Records> Records::openExisting(const DatabaseLocation& location)
{
    return open(location, systemClock(), releasedMigrations(), IfAbsent::Fail);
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
    if (m_new)
        m_connection->run("INSERT INTO installation VALUES (?)", {QUuid::createUuid().toString(QUuid::WithoutBraces)});
    transaction.commit();
    spdlog::info("the database went from format {} to {}", version, m_migrations.size());
}

Result<User> Records::user()
{
    return read(Permission::Basic, [this](Connection&) { return authorize(Permission::Basic); });
}

Result<User> Records::signInAndAudit(const QString& name, const QString& password)
{
    return catchErrors([&] {
        AuditedTransaction transaction(*m_connection,
                                       {now(), platform::systemUserName(), AuditAction::FailedSignIn, {}, {}});
        const Result<User> user = authenticate(transaction, name, password);
        // A full disk must not lock everybody out.
        if (!catchErrors([&transaction] { transaction.commit(); }))
            spdlog::warn("a sign-in is missing from the audit trail");
        return unwrap(user);
    });
}

Result<User> Records::signIn(const QString& name, const QString& password, Permission needed)
{
    return catchErrors([&] {
        auto user = withLockWait(std::chrono::milliseconds(500), [&] { return signInAndAudit(name, password); });
        // The right password does not wait for another writer. A wrong one does, because it must be counted.
        if (!user && user.error().kind == ErrorKind::Database) {
            const auto known = unwrap(
                readWithoutAccount([&](Connection& db) { return findAuthenticUser(db, name, password, now()); }));
            user = known && deferAuditEntry({now(), known->name, AuditAction::SignIn, {}, {}})
                       ? *known
                       : signInAndAudit(name, password);
        }
        if (!hasPermission(unwrap(user).role, needed))
            throwError(ErrorKind::Forbidden, makePermissionDeniedMessage(needed));
        m_account = user->name.toCaseFolded();
        return *user;
    });
}

Result<void> Records::writeInBatches(Permission permission, AuditAction action,
                                     const std::function<void(AuditedTransaction&)>& begin,
                                     const std::function<bool(AuditedTransaction&)>& step)
{
    constexpr Seconds batchDuration = 0.25;
    constexpr int sqlitePauseMs = 10;
    while (true) {
        const auto hasMore = write(permission, action, [&](AuditedTransaction& transaction) {
            const Seconds end = m_clock.elapsed() + batchDuration;
            begin(transaction);
            while (step(transaction))
                if (m_clock.elapsed() >= end) return true;
            return false;
        });
        if (!hasMore) return std::unexpected(hasMore.error());
        if (!*hasMore) return {};
        // A server hands its lock to the next in line, but the writers of a file have to poll for it.
        if (location().engine == DatabaseEngine::Sqlite) QThread::msleep(sqlitePauseMs);
    }
}

Result<bool> Records::tryNamedLock(const QString& name)
{
    // The transaction reconnects if the connection, and the lock with it, has been lost.
    return readWithoutAccount([&name](Connection& db) { return db.tryNamedLock(name); });
}

Result<void> Records::releaseNamedLock(const QString& name)
{
    return catchErrors([&] { m_connection->releaseNamedLock(name); });
}

Result<void> Records::logView(AuditAction action, PatientKey patient, const QString& subject)
{
    auto logged = withLockWait({}, [&] { return logAccess(Permission::PatientCare, action, patient, subject); });
    if (logged || logged.error().kind != ErrorKind::Database) return logged;
    const auto viewer = user();
    return viewer && deferAuditEntry({now(), viewer->name, action, patient, subject}) ? Result<void>() : logged;
}

bool Records::deferAuditEntry(const AuditEntry& entry) const
{
    const std::string name = fmt::format("{}-{}{}", entry.at.toMSecsSinceEpoch(),
                                         QUuid::createUuid().toString(QUuid::Id128).toStdString(), deferredAuditSuffix);
    return writePendingFile(pendingFolderPath(location()) / name, toPendingJson({{"done_at", entry.at},
                                                                                 {"done_by", entry.user},
                                                                                 {"action", entry.action},
                                                                                 {"patient", entry.patient},
                                                                                 {"subject", entry.subject}}));
}

void Records::flushDeferredAuditEntries()
{
    for (const std::filesystem::path& file : listPendingFiles(location(), deferredAuditSuffix)) {
        AuditEntry entry{{}, {}, AuditAction::ViewPatient, {}, {}};
        const auto parse = [&entry](std::string_view json) {
            const Row row = parsePendingRow(json);
            entry = {row.time("done_at"), row.text("done_by"),
                     row.enumValue<AuditAction>("action").value_or(entry.action),
                     row.flag("patient") ? std::optional(PatientKey{row.integer("patient")}) : std::nullopt,
                     row.text("subject")};
        };
        if (!visitPendingFile(file, parse)) continue;
        if (!withLockWait({}, [&] { return catchErrors([&] { AuditedTransaction(*m_connection, entry).commit(); }); }))
            return;
        removePendingFile(file);
    }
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
    const auto account = m_connection->row("SELECT * FROM accounts WHERE name_folded = ? AND enabled = 1", {m_account});
    if (!account && m_connection->row("SELECT id FROM accounts LIMIT 1"))
        throwError(ErrorKind::SignIn,
                   Message::tr("This database requires you to sign in with a user name and a password."));
    if (!account) return {platform::systemUserName(), Role::Administrator, false};
    User user = userFromRow(*account);
    if (!hasPermission(user.role, permission))
        throwError(ErrorKind::Forbidden, makePermissionDeniedMessage(permission));
    return user;
}

} // namespace sphygma::records
