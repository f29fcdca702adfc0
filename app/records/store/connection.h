#pragma once

#include "app/records/store/failure.h"
#include "app/records/store/location.h"
#include "app/records/store/row.h"
#include "core/base/files.h"

#include <chrono>
#include <map>
#include <stop_token>

class QLockFile;
class QSqlError;
class QSqlQuery;

namespace sphygma::records {

class PostgresLink;

/// How long a server may take to answer a statement.
inline constexpr std::chrono::seconds answerTimeout(8);
/// The server ends a transaction that has been idle for this long, as when its workstation was suspended.
inline constexpr std::chrono::seconds idleTransactionTimeout(10);
/// How long a write normally waits for another writer. It outlasts an idle transaction.
inline constexpr std::chrono::seconds defaultLockWait(15);

Error notRespondingError();

enum class IfAbsent : std::uint8_t { Create, Fail };

/// A connection to an SQLite or PostgreSQL database, for use on the thread that created it. Its functions throw on
/// failure.
class Connection {
public:
    /// Does not modify an existing database. A newly created file is readable only by its owner.
    /// After a stop request on `cancel`, the running statement and all later ones fail.
    Connection(DatabaseLocation location, IfAbsent ifAbsent, std::stop_token cancel = {});
    ~Connection();
    Connection(const Connection&) = delete;
    Connection& operator=(const Connection&) = delete;

    const DatabaseLocation& location() const { return m_location; }
    DatabaseEngine engine() const { return m_location.engine; }

    /// Each ? in `sql` is bound to the next of the `values`.
    void run(std::string_view sql, const SqlValues& values = {});
    std::vector<Row> rows(std::string_view sql, const SqlValues& values = {});
    std::optional<Row> row(std::string_view sql, const SqlValues& values = {});
    /// Visits the result one row at a time. `visit` must not use this connection.
    void stream(std::string_view sql, const SqlValues& values, const std::function<void(const Row&)>& visit);
    /// Runs a statement without parameters and without caching it, as one-off and DDL statements need.
    void runOnce(std::string_view sql);

    /// Enables SQLite's write-ahead log, so that readers and one writer can work concurrently. The setting is
    /// persistent, so do not apply it to a file that may belong to another program.
    void enableWriteAheadLog();
    /// Sets how long a write transaction waits for another writer, and returns the previous setting.
    std::chrono::milliseconds setLockWait(std::chrono::milliseconds wait) { return std::exchange(m_lockWait, wait); }
    /// Raises the time limits until the current transaction ends, for work on the whole database.
    void allowLongTransaction();

    /// Takes a lock that only one connection to this database can hold, and returns whether this one now has it. The
    /// lock is independent of transactions, and ends with the connection at the latest.
    bool tryNamedLock(const QString& name);
    void releaseNamedLock(const QString& name);

    /// Returns warnings about an unencrypted link to a server, or about a file on a network share.
    Warnings listRisks() const;

    /// Reconnects after the server or the file has become unavailable.
    void reopen();
    void close();

private:
    friend class Transaction;

    void acquireWriteLock();
    /// Starts the time limit for the server's answer, which applies until the returned guard is destroyed.
    [[nodiscard]] auto limitWaiting();
    void restartTimeLimit();
    void open(const QMap<QString, QString>& server);
    bool canShareMemory() const;
    void createOnServer();
    QSqlQuery& execute(std::string_view sql, const SqlValues& values);
    [[noreturn]] void throwSqlError(const QSqlError& error) const;

    DatabaseLocation m_location;
    DatabaseFileGuard m_locked;
    QString m_name;
    std::map<std::string, std::unique_ptr<QSqlQuery>, std::less<>> m_prepared;
    std::stop_token m_cancel;
    std::unique_ptr<PostgresLink> m_link;
    std::chrono::milliseconds m_answerTimeout = answerTimeout;
    std::chrono::milliseconds m_lockWait = defaultLockWait;
    /// The named locks that are held. For a server the pointers are null.
    std::map<QString, std::shared_ptr<QLockFile>> m_namedLocks;
};

} // namespace sphygma::records
