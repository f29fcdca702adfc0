#pragma once

#include "app/records/clock.h"
#include "app/records/roles.h"
#include "app/records/store/audited_transaction.h"
#include "app/records/store/dates.h"
#include "app/records/store/schema.h"

#include <QScopeGuard>

namespace sphygma::records {

/// An open patient database and its signed-in user. All access goes through `read` or `write`, which check the user's
/// role. An instance may be used only on the thread that opened it.
class Records {
public:
    /// A database in an older format is backed up and then migrated. After a stop request on `cancel`, every call
    /// fails.
    static Result<Records> open(const DatabaseLocation& location, Clock clock = systemClock(),
                                Migrations migrations = releasedMigrations(), IfAbsent ifAbsent = IfAbsent::Create,
                                std::stop_token cancel = {});
    /// Fails instead of creating a database, so that a mistyped name is noticed.
    static Result<Records> openExisting(const DatabaseLocation& location);

    const DatabaseLocation& location() const { return m_connection->location(); }
    Migrations migrations() const { return m_migrations; }
    QDateTime now() const { return m_clock.now(); }
    Warnings listRisks() const { return m_connection->listRisks(); }
    /// Whether `open` created the database.
    bool isNew() const { return m_new; }
    /// The backup that `open` made, if it migrated the database.
    const std::optional<std::filesystem::path>& backupBeforeMigration() const { return m_backup; }

    /// Returns the current user. Fails if the database has accounts and nobody has signed in.
    Result<User> user();
    /// After three wrong passwords in a row the account is locked for 5 s, doubling with each further failure up to 15
    /// minutes. A user who lacks the `needed` permission does not replace the current user.
    Result<User> signIn(const QString& name, const QString& password, Permission needed = Permission::Basic);

    /// Runs `work` in a read transaction. It receives the `Connection` and may throw.
    template <typename Work>
    auto read(Permission permission, const Work& work)
    {
        return catchErrors([&] {
            const Transaction transaction(*m_connection, Transaction::Kind::Read);
            authorize(permission);
            return work(*m_connection);
        });
    }

    /// Reads without a permission check. It is for data that is not personal and that every measurement needs.
    template <typename Work>
    auto readWithoutAccount(const Work& work)
    {
        return catchErrors([&] {
            const Transaction transaction(*m_connection, Transaction::Kind::Read);
            return work(*m_connection);
        });
    }

    /// Runs `work` in an `AuditedTransaction`, which it receives. Its changes and the audit entry are committed
    /// together, or not at all if it throws.
    template <typename Work>
    auto write(Permission permission, AuditAction action, const Work& work)
    {
        return catchErrors([&] {
            AuditedTransaction transaction(*m_connection, {{}, {}, action, {}, {}});
            transaction.entry().at = now();
            transaction.entry().user = authorize(permission).name;
            if constexpr (std::is_void_v<decltype(work(transaction))>) {
                work(transaction);
                transaction.commit();
            } else {
                auto value = work(transaction);
                transaction.commit();
                return value;
            }
        });
    }

    /// Runs long work in a series of short write transactions, so that other writers get their turn. `begin` starts
    /// each transaction. `step` does a few milliseconds of the work, and returns whether any remains.
    Result<void> writeInBatches(Permission permission, AuditAction action,
                                const std::function<void(AuditedTransaction&)>& begin,
                                const std::function<bool(AuditedTransaction&)>& step);

    /// Runs `work`, in which each write waits at most `wait` for another writer.
    template <typename Work>
    auto withLockWait(std::chrono::milliseconds wait, const Work& work)
    {
        const auto restore =
            qScopeGuard([this, before = m_connection->setLockWait(wait)] { m_connection->setLockWait(before); });
        return work();
    }

    /// See `Connection::tryNamedLock`.
    Result<bool> tryNamedLock(const QString& name);
    Result<void> releaseNamedLock(const QString& name);

    /// Records that patient data was viewed, without waiting for another writer. If the entry cannot be written now, it
    /// is deferred to a pending file.
    Result<void> logView(AuditAction action, PatientKey patient, const QString& subject = {});
    /// Appends the deferred entries to the audit trail, unless another program is writing.
    void flushDeferredAuditEntries();
    /// Writes an audit entry for an action that changes nothing, such as a report or an export.
    Result<void> logAccess(Permission permission, AuditAction action, std::optional<PatientKey> patient = {},
                           const QString& subject = {});

    /// Checks the permission, then runs `work`, which manages its own transactions. It receives the `Connection` and
    /// the `User`.
    template <typename Work>
    auto runWithoutTransaction(Permission permission, const Work& work)
    {
        return catchErrors([&] {
            return work(*m_connection, unwrap(read(permission, [&](Connection&) { return authorize(permission); })));
        });
    }

private:
    Records(std::unique_ptr<Connection> connection, Clock clock, Migrations migrations);
    void upgrade();
    Result<User> signInAndAudit(const QString& name, const QString& password);
    bool deferAuditEntry(const AuditEntry& entry) const;
    /// Queries the database every time, because another workstation may have disabled the account or migrated the
    /// format.
    User authorize(Permission permission);

    std::unique_ptr<Connection> m_connection;
    Clock m_clock;
    Migrations m_migrations;
    bool m_new = false;
    std::optional<std::filesystem::path> m_backup;
    /// The case-folded account name. It is empty until someone signs in.
    QString m_account;
};

} // namespace sphygma::records
