#pragma once

#include "app/records/clock.h"
#include "app/records/roles.h"
#include "app/records/store/dates.h"
#include "app/records/store/ledger.h"
#include "app/records/store/schema.h"

namespace sphygma::records {

/// An open database, and who is using it. All work on it goes through `read` or `write`, which check the user's role.
/// It belongs to the thread that opened it.
class Records {
public:
    /// Makes a database that is not there. One of an older format is backed up, then migrated.
    static Result<Records> open(const Location& location, Clock clock = systemClock(),
                                Migrations migrations = releasedMigrations());

    const Location& location() const { return m_connection->location(); }
    Migrations migrations() const { return m_migrations; }
    QDateTime now() const { return m_clock.now(); }
    /// Whether `open` made it.
    bool isNew() const { return m_new; }
    /// Where `open` put the backup, if it migrated.
    const std::optional<std::filesystem::path>& backupBeforeMigration() const { return m_backup; }

    /// Fails if the database has accounts, and nobody has signed in.
    Result<User> user();
    /// After the third wrong password in a row, the account waits: 5 s, and twice as long each time, up to 15 minutes.
    /// Whoever lacks the right that is `needed` does not take the last user's place.
    Result<User> signIn(const QString& name, const QString& password, Right needed = Right::Basic);

    /// `work` takes the Connection, and may throw `Failure`.
    template <typename Work>
    auto read(Right right, const Work& work)
    {
        return attempt([&] {
            const Transaction transaction(*m_connection, Transaction::Kind::Read);
            admit(right);
            return work(*m_connection);
        });
    }

    /// For what holds no person's data, and must be known whoever measures.
    template <typename Work>
    auto readWithoutAccount(const Work& work)
    {
        return attempt([&] {
            const Transaction transaction(*m_connection, Transaction::Kind::Read);
            return work(*m_connection);
        });
    }

    /// `work` takes the Ledger, and may throw `Failure`. All of it happens, with its audit entry, or nothing does.
    template <typename Work>
    auto write(Right right, Action action, const Work& work)
    {
        return attempt([&] {
            Ledger ledger(*m_connection, {{}, {}, action, {}, {}});
            ledger.entry().at = now();
            ledger.entry().user = admit(right).name;
            if constexpr (std::is_void_v<decltype(work(ledger))>) {
                work(ledger);
                ledger.commit();
            } else {
                auto value = work(ledger);
                ledger.commit();
                return value;
            }
        });
    }

    /// An audit entry for what changes nothing: a view or an export.
    Result<void> note(Right right, Action action, std::optional<PatientKey> patient = {}, const QString& subject = {});

    /// For work that holds its own transaction. It gets the Connection and the User.
    template <typename Work>
    auto manage(Right right, const Work& work)
    {
        return attempt(
            [&] { return work(*m_connection, must(read(right, [&](Connection&) { return admit(right); }))); });
    }

private:
    Records(std::unique_ptr<Connection> connection, Clock clock, Migrations migrations);
    void upgrade();
    /// Looks each time, since another workstation may have disabled the account, or updated the format.
    User admit(Right right);

    std::unique_ptr<Connection> m_connection;
    Clock m_clock;
    Migrations m_migrations;
    bool m_new = false;
    std::optional<std::filesystem::path> m_backup;
    /// Folded. Empty until someone signs in.
    QString m_account;
};

} // namespace sphygma::records
