#include "app/records/store/connection.h"

#include "app/records/platform/private_files.h"
#include "app/records/store/postgres_link.h"
#include "app/records/store/process_lock.h"
#include "core/base/paths.h"
#include "core/platform/file.h"

#include <QDeadlineTimer>
#include <QScopedValueRollback>
#include <QSqlError>
#include <QSqlQuery>
#include <QSqlRecord>
#include <QStorageInfo>
#include <QUrl>
#include <QUuid>

#include <spdlog/spdlog.h>

namespace sphygma::records {
namespace {

/// The first half of the keys of Sphygma's advisory locks on a server, which is "Sphy" in ASCII.
constexpr int advisoryLockKey = 0x53706879;

constexpr std::chrono::minutes longTransactionTimeout(2);

constexpr std::int64_t toMs(std::chrono::milliseconds duration)
{
    return duration.count();
}

Error lockedError()
{
    return {ErrorKind::Database, Message::tr("The database is locked by another program. Try again.")};
}

void prepareFile(const DatabaseLocation& location, IfAbsent ifAbsent)
{
    const auto refuseFile = [&location](Message message) {
        throw Failure(
            failInFile(pathFromUtf8(location.displayName), {ErrorKind::Database, std::move(message)}).error());
    };
    std::error_code unknown;
    // Query the status only once, because another program could create the file between two queries.
    const auto status = std::filesystem::status(location.file, unknown);
    if (std::filesystem::is_regular_file(status)) return;
    if (std::filesystem::exists(status)) refuseFile(Message::tr("This is not a database file."));
    if (ifAbsent == IfAbsent::Fail) refuseFile(Message::tr("The file does not exist."));

    if (location.file.parent_path() == dataFolder()) {
        std::filesystem::create_directories(dataFolder().parent_path(), unknown);
        platform::createPrivateFolder(dataFolder());
    }
    // SQLite gives its journal files the same permissions.
    if (!platform::createPrivateFile(location.file))
        refuseFile(Message::tr("The database cannot be created here (%1).").arg(describeErrno(errno)));
}

QString formatPostgresOptions(const QMap<QString, QString>& given)
{
    QMap<QString, QString> server{{QStringLiteral("connect_timeout"), QStringLiteral("5")},
                                  {QStringLiteral("keepalives_idle"), QStringLiteral("30")},
                                  {QStringLiteral("application_name"), QStringLiteral("sphygma")}};
    server.insert(given);
    // Qt would replace a semicolon in the options with a space, so the password is passed separately.
    server.remove(QStringLiteral("password"));
    QStringList options;
    for (auto [keyword, value] : server.asKeyValueRange())
        options.append(keyword + QStringLiteral("='") +
                       value.replace(u'\\', QStringLiteral("\\\\")).replace(u'\'', QStringLiteral("\\'")) + u'\'');
    return options.join(u';');
}

/// Even to read a WAL database, SQLite must create a file next to it, unless the database is opened as immutable.
bool isOnReadOnlyMedium(const std::filesystem::path& file)
{
    std::error_code unknown;
    return !platform::hasAccess(file.parent_path(), platform::Access::Write) &&
           !std::filesystem::exists(withSuffix(file, "-wal"), unknown);
}

enum SqliteCode : std::uint8_t {
    Busy = 5,
    ReadOnly = 8,
    Io = 10,
    Corrupt = 11,
    Full = 13,
    CannotOpen = 14,
    NotADatabase = 26
};

int primarySqliteCode(const QSqlError& error)
{
    return error.nativeErrorCode().toInt() % 256;
}

Error translateSqliteError(const QSqlError& error)
{
    switch (primarySqliteCode(error)) {
    case Busy: return lockedError();
    case ReadOnly:
    case CannotOpen:
        return {ErrorKind::Database,
                Message::tr("You do not have permission to read and write the database or its folder.")};
    case Full: return {ErrorKind::Database, Message::tr("The disk is full. Free some space.")};
    case Io: return {ErrorKind::Database, Message::tr("The disk could not be read or written. It may be full.")};
    case Corrupt: return {ErrorKind::Damaged, Message::tr("The database is damaged. Restore a backup.")};
    case NotADatabase: return {ErrorKind::Damaged, Message::tr("This is not a database, or its header is damaged.")};
    default: return {ErrorKind::Database, Message::tr("The database cannot be used (%1).").arg(verbatim(error.text()))};
    }
}

Error translatePostgresError(const QSqlError& error)
{
    constexpr QStringView lockNotAvailable = u"55P03";
    if (error.nativeErrorCode() == lockNotAvailable) return lockedError();
    const QString said = (error.databaseText().isEmpty() ? error.text() : error.databaseText()).simplified();
    return {ErrorKind::Database, Message::tr("The database server cannot be used (%1).").arg(verbatim(said))};
}

} // namespace

Error notRespondingError()
{
    return {ErrorKind::Database, Message::tr("The database is not responding.")};
}

void Connection::restartTimeLimit()
{
    if (m_cancel.stop_requested()) throw Failure(notRespondingError());
    if (m_link) m_link->expectAnswerWithin(m_answerTimeout);
}

auto Connection::limitWaiting()
{
    restartTimeLimit();
    return qScopeGuard([this] {
        if (m_link) m_link->stopWaiting();
    });
}

Connection::Connection(DatabaseLocation location, IfAbsent ifAbsent, std::stop_token cancel)
    : m_location(std::move(location)),
      m_locked(m_location.file),
      m_name(QUuid::createUuid().toString()),
      m_cancel(std::move(cancel))
{
    if (engine() == DatabaseEngine::Sqlite) prepareFile(m_location, ifAbsent);
    const auto opened = catchErrors([this] { reopen(); });
    if (opened) return;
    if (engine() == DatabaseEngine::Postgres && ifAbsent == IfAbsent::Create && catchErrors([this] {
            createOnServer();
            reopen();
        }))
        return;
    close();
    throw Failure(opened.error());
}

Connection::~Connection()
{
    close();
}

void Connection::open(const QMap<QString, QString>& server)
{
    close();
    restartTimeLimit();
    const bool sqlite = engine() == DatabaseEngine::Sqlite;
    auto database = QSqlDatabase::addDatabase(sqlite ? QStringLiteral("QSQLITE") : QStringLiteral("QPSQL"), m_name);
    if (sqlite) database.setDatabaseName(QString::fromStdString(pathToUtf8(m_location.file)));
    database.setPassword(server.value(QStringLiteral("password")));
    database.setConnectOptions(sqlite ? QStringLiteral("QSQLITE_BUSY_TIMEOUT=%1").arg(toMs(defaultLockWait))
                                      : formatPostgresOptions(server));
    if (sqlite && isOnReadOnlyMedium(m_location.file)) {
        database.setDatabaseName(QUrl::fromLocalFile(database.databaseName()).toString(QUrl::FullyEncoded) +
                                 QStringLiteral("?immutable=1"));
        database.setConnectOptions(QStringLiteral("QSQLITE_OPEN_URI;QSQLITE_OPEN_READONLY"));
    }
    if (!database.open()) throwSqlError(database.lastError());
    if (!sqlite) m_link = std::make_unique<PostgresLink>(database, m_cancel);
}

void Connection::reopen()
{
    open(m_location.server);
    if (engine() == DatabaseEngine::Postgres) {
        // The TCP settings make the server release the locks of a workstation that has vanished from the network.
        runOnce(fmt::format("SET client_min_messages = error; SET extra_float_digits = 3; "
                            "SET idle_in_transaction_session_timeout = {0}; SET tcp_user_timeout = {0}; "
                            "SET tcp_keepalives_idle = 20; SET tcp_keepalives_interval = 5",
                            toMs(idleTransactionTimeout)));
        if (row("SELECT current_setting('server_encoding') AS name").value().text("name") != u"UTF8")
            throwError(ErrorKind::Database,
                       Message::tr("%1: The database's encoding must be UTF8, so that any name can be stored.")
                           .arg(m_location.displayName));
        return;
    }
    if (!canShareMemory()) {
        spdlog::warn("no room for the log's index, so the database is held alone");
        open({});
        runOnce("PRAGMA locking_mode = EXCLUSIVE");
    }
    for (const char* pragma : {"synchronous = FULL", "foreign_keys = ON", "secure_delete = ON"})
        runOnce(fmt::format("PRAGMA {}", pragma));
}

/// Whether SQLite can create its shared-memory file, which it cannot on a full disk.
bool Connection::canShareMemory() const
{
    QSqlQuery query(QSqlDatabase::database(m_name, false));
    return query.exec(QStringLiteral("PRAGMA user_version")) || primarySqliteCode(query.lastError()) != Io;
}

void Connection::createOnServer()
{
    auto server = m_location.server;
    QString name = std::exchange(server[QStringLiteral("dbname")], QStringLiteral("postgres"));
    open(server);
    const std::string create = fmt::format(R"(CREATE DATABASE "{}" ENCODING 'UTF8' TEMPLATE template0)",
                                           name.replace(u'"', QStringLiteral("\"\"")).toStdString());
    const QScopedValueRollback<std::chrono::milliseconds> patience(m_answerTimeout, longTransactionTimeout);
    // This fails harmlessly if another workstation has just created the database.
    if (!catchErrors([&] { runOnce(create); })) spdlog::info("no database was made on the server");
}

void Connection::close()
{
    // While the driver exists, Qt asks the server to free each prepared statement, and waits for its answer.
    if (m_link) QSqlDatabase::removeDatabase(m_name);
    m_prepared.clear();
    m_link.reset();
    m_namedLocks.clear();
    QSqlDatabase::removeDatabase(m_name);
}

void Connection::allowLongTransaction()
{
    if (engine() != DatabaseEngine::Postgres) return;
    runOnce(fmt::format("SET LOCAL idle_in_transaction_session_timeout = {0}; SET LOCAL tcp_user_timeout = {0}; "
                        "SET LOCAL lock_timeout = {0}",
                        toMs(longTransactionTimeout)));
    m_answerTimeout = longTransactionTimeout;
}

void Connection::acquireWriteLock()
{
    if (engine() == DatabaseEngine::Postgres) {
        const QScopedValueRollback patience(m_answerTimeout,
                                            std::max(m_answerTimeout, m_lockWait + std::chrono::seconds(1)));
        // A lock_timeout of zero would wait for ever.
        runOnce(fmt::format("BEGIN ISOLATION LEVEL READ COMMITTED; SET LOCAL lock_timeout = {}; "
                            "SELECT pg_advisory_xact_lock({})",
                            std::max<std::int64_t>(toMs(m_lockWait), 1), advisoryLockKey));
        return;
    }
    // SQLite's own waiting sleeps for up to 100 ms at a time, and would miss the pauses that a long import makes.
    runOnce("PRAGMA busy_timeout = 2");
    QSqlQuery begin(QSqlDatabase::database(m_name, false));
    const QDeadlineTimer deadline(m_lockWait);
    while (!begin.exec(QStringLiteral("BEGIN IMMEDIATE")))
        if (primarySqliteCode(begin.lastError()) != Busy || deadline.hasExpired() || m_cancel.stop_requested()) break;
    const QSqlError error = begin.lastError();
    runOnce(fmt::format("PRAGMA busy_timeout = {}", toMs(defaultLockWait)));
    if (error.isValid()) throwSqlError(error);
}

bool Connection::tryNamedLock(const QString& name)
{
    if (m_namedLocks.contains(name)) return true;
    std::shared_ptr<QLockFile> file;
    if (engine() == DatabaseEngine::Sqlite) {
        file = tryLock(withSuffix(std::filesystem::weakly_canonical(m_location.file),
                                  fmt::format(".{}.lock", hashAddress(name.toStdString()))));
        if (!file) return false;
    } else if (!row("SELECT pg_try_advisory_lock(?, hashtext(?)) AS taken", {advisoryLockKey, name})
                    .value()
                    .flag("taken")) {
        return false;
    }
    m_namedLocks.emplace(name, std::move(file));
    return true;
}

void Connection::releaseNamedLock(const QString& name)
{
    if (m_namedLocks.erase(name) > 0 && engine() == DatabaseEngine::Postgres)
        run("SELECT pg_advisory_unlock(?, hashtext(?))", {advisoryLockKey, name});
}

Warnings Connection::listRisks() const
{
    if (m_link && m_link->isExposed())
        return {Message::tr("The connection to the database server is not encrypted, so others on the network can "
                            "read patient data. Add sslmode=verify-full to the database's address.")};
    if (engine() == DatabaseEngine::Sqlite &&
        isNetworkFileSystem(QStorageInfo(QString::fromStdString(pathToUtf8(m_location.file))).fileSystemType()))
        return {Message::tr("The database file is on a network share, where it can be damaged and readings can be "
                            "lost. Keep it on a local disk, or share it through a PostgreSQL server.")};
    return {};
}

void Connection::enableWriteAheadLog()
{
    if (engine() != DatabaseEngine::Sqlite || row("PRAGMA journal_mode").value().text("journal_mode") == u"wal") return;
    // Two programs that switch at the same time would both fail at once with SQLITE_BUSY, so a lock file serialises
    // them.
    const auto turn = tryLock(withSuffix(m_location.file, ".lock"), defaultLockWait);
    if (!turn) spdlog::warn("no lock for the switch to a write-ahead log");
    // Everything still works without the write-ahead log, but readers and writers block each other.
    if (!catchErrors([this] { runOnce("PRAGMA journal_mode = WAL"); })) spdlog::warn("no write-ahead log");
}

QSqlQuery& Connection::execute(std::string_view sql, const SqlValues& values)
{
    auto prepared = m_prepared.find(sql);
    if (prepared == m_prepared.end()) {
        auto query = std::make_unique<QSqlQuery>(QSqlDatabase::database(m_name, false));
        query->setForwardOnly(true);
        if (!query->prepare(QString::fromUtf8(sql))) throwSqlError(query->lastError());
        prepared = m_prepared.emplace(sql, std::move(query)).first;
    }
    QSqlQuery& query = *prepared->second;
    for (std::size_t i = 0; i < values.size(); ++i)
        query.bindValue(static_cast<int>(i), values[i].variant());
    if (!query.exec()) throwSqlError(query.lastError());
    return query;
}

void Connection::stream(std::string_view sql, const SqlValues& values, const std::function<void(const Row&)>& visit)
{
    const auto limit = limitWaiting();
    QSqlQuery& query = execute(sql, values);
    const auto finish = qScopeGuard([&query] { query.finish(); });
    const QSqlRecord record = query.record();
    QStringList columns;
    for (int i = 0; i < record.count(); ++i)
        columns.append(record.fieldName(i));
    while (query.next()) {
        QVariantList cells(columns.size());
        for (int i = 0; i < record.count(); ++i)
            cells[i] = query.value(i);
        visit({columns, std::move(cells)});
        restartTimeLimit();
    }
    if (query.lastError().isValid()) throwSqlError(query.lastError());
}

void Connection::run(std::string_view sql, const SqlValues& values)
{
    const auto limit = limitWaiting();
    execute(sql, values).finish();
}

std::vector<Row> Connection::rows(std::string_view sql, const SqlValues& values)
{
    std::vector<Row> all;
    stream(sql, values, [&all](const Row& row) { all.push_back(row); });
    return all;
}

std::optional<Row> Connection::row(std::string_view sql, const SqlValues& values)
{
    const std::vector<Row> all = rows(sql, values);
    return all.empty() ? std::nullopt : std::optional(all.front());
}

void Connection::runOnce(std::string_view sql)
{
    const auto limit = limitWaiting();
    const QSqlDatabase database = QSqlDatabase::database(m_name, false);
    if (!database.isOpen()) throwSqlError(database.lastError());
    if (QSqlQuery query(database); !query.exec(QString::fromUtf8(sql))) throwSqlError(query.lastError());
}

void Connection::throwSqlError(const QSqlError& error) const
{
    spdlog::warn("the database failed with code {}", error.nativeErrorCode().toStdString());
    Error fault = engine() == DatabaseEngine::Sqlite ? translateSqliteError(error) : translatePostgresError(error);
    if (m_link && m_link->hasTimedOut()) fault = notRespondingError();
    throw Failure(failInFile(pathFromUtf8(m_location.displayName), fault).error());
}

} // namespace sphygma::records
