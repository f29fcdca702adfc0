#pragma once

#include "app/records/store/failure.h"
#include "app/records/store/location.h"
#include "app/records/store/row.h"
#include "core/base/files.h"

#include <map>

class QSqlError;
class QSqlQuery;

namespace sphygma::records {

enum class IfAbsent : std::uint8_t { Create, Refuse };

/// A connection to either engine, for the thread that made it. Everything here throws `Failure`.
class Connection {
public:
    /// Changes nothing in a database that is there. A new file can be read by its owner only.
    Connection(Location location, IfAbsent ifAbsent);
    ~Connection();
    Connection(const Connection&) = delete;
    Connection& operator=(const Connection&) = delete;

    const Location& location() const { return m_location; }
    Engine engine() const { return m_location.engine; }

    /// Each ? in `sql` takes the next of the `values`.
    void run(std::string_view sql, const Values& values = {});
    std::vector<Row> rows(std::string_view sql, const Values& values = {});
    std::optional<Row> row(std::string_view sql, const Values& values = {});
    /// Holds one row at a time. `visit` must not use this connection.
    void stream(std::string_view sql, const Values& values, const std::function<void(const Row&)>& visit);
    /// For a statement that takes no values and is not worth keeping, or that changes the tables.
    void runOnce(std::string_view sql);

    /// Lets readers and one writer work side by side. It lasts, so it is not for a file that may be someone else's.
    void shareFile();
    /// Opens it anew, after its server or its file has gone.
    void reopen();
    void close();

private:
    void open(const QMap<QString, QString>& server);
    bool canShareMemory() const;
    void createOnServer();
    QSqlQuery& execute(std::string_view sql, const Values& values);
    [[noreturn]] void raise(const QSqlError& error) const;

    Location m_location;
    KeptLocked m_locked;
    QString m_name;
    std::map<std::string, std::unique_ptr<QSqlQuery>, std::less<>> m_prepared;
};

/// Is undone unless it is committed.
class Transaction {
public:
    /// A reader sees the database as it stood at one moment. Writers take turns, across all workstations.
    enum class Kind : std::uint8_t { Read, Write };

    Transaction(Connection& connection, Kind kind);
    ~Transaction();
    Transaction(const Transaction&) = delete;
    Transaction& operator=(const Transaction&) = delete;

    /// When it returns, the change is on the disk.
    void commit();

private:
    void undo() noexcept;

    Connection& m_connection;
    bool m_open = true;
};

} // namespace sphygma::records
