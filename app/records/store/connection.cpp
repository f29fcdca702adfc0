#include "app/records/store/connection.h"

#include "app/records/platform/private_files.h"
#include "core/base/paths.h"
#include "core/platform/file.h"

#include <QLockFile>
#include <QSqlError>
#include <QSqlQuery>
#include <QSqlRecord>
#include <QUrl>
#include <QUuid>

#include <spdlog/spdlog.h>

namespace sphygma::records {
namespace {

constexpr int databaseTimeoutMs = 30'000;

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
    QMap<QString, QString> server{{QStringLiteral("connect_timeout"), QStringLiteral("10")},
                                  {QStringLiteral("tcp_user_timeout"), QString::number(databaseTimeoutMs)},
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
    case Busy: return {ErrorKind::Database, Message::tr("The database is locked by another program. Try again.")};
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

} // namespace

Connection::Connection(DatabaseLocation location, IfAbsent ifAbsent)
    : m_location(std::move(location)), m_locked(m_location.file), m_name(QUuid::createUuid().toString())
{
    if (engine() == DatabaseEngine::Sqlite) prepareFile(m_location, ifAbsent);
    const auto opened = catchErrors([this] { reopen(); });
    if (opened) return;
    if (engine() == DatabaseEngine::Postgres && ifAbsent == IfAbsent::Create) {
        // This fails harmlessly if another workstation has just created the database.
        if (!catchErrors([this] { createOnServer(); })) spdlog::info("no database was made on the server");
        if (catchErrors([this] { reopen(); })) return;
    }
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
    const bool sqlite = engine() == DatabaseEngine::Sqlite;
    auto database = QSqlDatabase::addDatabase(sqlite ? QStringLiteral("QSQLITE") : QStringLiteral("QPSQL"), m_name);
    if (sqlite) database.setDatabaseName(QString::fromStdString(pathToUtf8(m_location.file)));
    database.setPassword(server.value(QStringLiteral("password")));
    database.setConnectOptions(sqlite ? QStringLiteral("QSQLITE_BUSY_TIMEOUT=%1").arg(databaseTimeoutMs)
                                      : formatPostgresOptions(server));
    if (sqlite && isOnReadOnlyMedium(m_location.file)) {
        database.setDatabaseName(QUrl::fromLocalFile(database.databaseName()).toString(QUrl::FullyEncoded) +
                                 QStringLiteral("?immutable=1"));
        database.setConnectOptions(QStringLiteral("QSQLITE_OPEN_URI;QSQLITE_OPEN_READONLY"));
    }
    if (!database.open()) throwSqlError(database.lastError());
}

void Connection::reopen()
{
    open(m_location.server);
    if (engine() == DatabaseEngine::Postgres) {
        runOnce(fmt::format("SET client_min_messages = error; SET lock_timeout = {}; SET extra_float_digits = 3",
                            databaseTimeoutMs));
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
    runOnce(fmt::format(R"(CREATE DATABASE "{}" ENCODING 'UTF8' TEMPLATE template0)",
                        name.replace(u'"', QStringLiteral("\"\"")).toStdString()));
}

void Connection::close()
{
    m_prepared.clear();
    QSqlDatabase::removeDatabase(m_name);
}

void Connection::enableWriteAheadLog()
{
    if (engine() != DatabaseEngine::Sqlite || row("PRAGMA journal_mode").value().text("journal_mode") == u"wal") return;
    // Two programs that switch at the same time would both fail at once with SQLITE_BUSY, so a lock file serialises
    // them.
    QLockFile turn(QString::fromStdString(pathToUtf8(withSuffix(m_location.file, ".lock"))));
    // If a program was killed before writing its process ID into the lock file, only the age shows that the lock is
    // stale. The lock of a running program is never removed, whatever its age.
    turn.setStaleLockTime(std::chrono::seconds(1));
    if (!turn.tryLock(databaseTimeoutMs)) spdlog::warn("no lock for the switch to a write-ahead log");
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
    }
    if (query.lastError().isValid()) throwSqlError(query.lastError());
}

void Connection::run(std::string_view sql, const SqlValues& values)
{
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
    const QSqlDatabase database = QSqlDatabase::database(m_name, false);
    if (!database.isOpen()) throwSqlError(database.lastError());
    if (QSqlQuery query(database); !query.exec(QString::fromUtf8(sql))) throwSqlError(query.lastError());
}

void Connection::throwSqlError(const QSqlError& error) const
{
    spdlog::warn("the database failed with code {}", error.nativeErrorCode().toStdString());
    const QString said = (error.databaseText().isEmpty() ? error.text() : error.databaseText()).simplified();
    const Error fault =
        engine() == DatabaseEngine::Sqlite
            ? translateSqliteError(error)
            : Error{ErrorKind::Database, Message::tr("The database server cannot be used (%1).").arg(verbatim(said))};
    throw Failure(failInFile(pathFromUtf8(m_location.displayName), fault).error());
}

Transaction::Transaction(Connection& connection, Kind kind) : m_connection(connection)
{
    const bool write = kind == Kind::Write;
    const char* begin = write ? "BEGIN IMMEDIATE" : "BEGIN";
    if (connection.engine() == DatabaseEngine::Postgres) {
        begin = write ? "BEGIN ISOLATION LEVEL READ COMMITTED" : "BEGIN ISOLATION LEVEL REPEATABLE READ READ ONLY";
        if (!catchErrors([&connection] { connection.runOnce("SELECT 1"); })) connection.reopen();
    }
    connection.runOnce(begin);
    if (!write || connection.engine() != DatabaseEngine::Postgres) return;
    // The lock's key is "Sphy" in ASCII.
    const auto locked = catchErrors([&connection] { connection.runOnce("SELECT pg_advisory_xact_lock(1399875705)"); });
    if (!locked) rollback();
    unwrap(locked);
}

Transaction::~Transaction()
{
    if (m_open) rollback();
}

void Transaction::commit()
{
    m_connection.runOnce("COMMIT");
    m_open = false;
}

void Transaction::rollback() noexcept
{
    // This fails harmlessly if the engine has already rolled back, or if the connection was lost, which also rolls
    // back.
    std::ignore = catchErrors([this] { m_connection.runOnce("ROLLBACK"); });
}

} // namespace sphygma::records
