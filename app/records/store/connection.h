#pragma once

#include "app/records/store/failure.h"
#include "app/records/store/location.h"
#include "app/records/store/row.h"
#include "core/base/files.h"

#include <map>

class QSqlError;
class QSqlQuery;

namespace sphygma::records {

enum class IfAbsent : std::uint8_t { Create, Fail };

/// A connection to an SQLite or PostgreSQL database, for use on the thread that created it. Its functions throw on
/// failure.
class Connection {
public:
    /// Does not modify an existing database. A newly created file is readable only by its owner.
    Connection(DatabaseLocation location, IfAbsent ifAbsent);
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
    /// Reconnects after the server or the file has become unavailable.
    void reopen();
    void close();

private:
    void open(const QMap<QString, QString>& server);
    bool canShareMemory() const;
    void createOnServer();
    QSqlQuery& execute(std::string_view sql, const SqlValues& values);
    [[noreturn]] void throwSqlError(const QSqlError& error) const;

    DatabaseLocation m_location;
    DatabaseFileGuard m_locked;
    QString m_name;
    std::map<std::string, std::unique_ptr<QSqlQuery>, std::less<>> m_prepared;
};

/// A database transaction that is rolled back on destruction unless it was committed.
class Transaction {
public:
    /// A read transaction sees a consistent snapshot. Write transactions are serialised across all workstations.
    enum class Kind : std::uint8_t { Read, Write };

    Transaction(Connection& connection, Kind kind);
    ~Transaction();
    Transaction(const Transaction&) = delete;
    Transaction& operator=(const Transaction&) = delete;

    /// The changes are durable when this returns.
    void commit();

private:
    void rollback() noexcept;

    Connection& m_connection;
    bool m_open = true;
};

} // namespace sphygma::records
