#include "app/records/store/schema.h"

#include <QRegularExpression>

#include <fmt/core.h>

using namespace Qt::StringLiterals;

namespace sphygma::records {
namespace {

/// The application ID in the SQLite header, which is "Sphy" in ASCII.
constexpr std::int64_t applicationId = 0x53706879;

constexpr auto released = std::to_array<std::string_view>({
#include "generated/migrations.inc"
});

QStringList queryTableNames(Connection& connection)
{
    QStringList tables;
    for (const Row& table :
         connection.rows(connection.engine() == DatabaseEngine::Sqlite
                             ? "SELECT name FROM sqlite_master"
                             : "SELECT tablename AS name FROM pg_tables WHERE schemaname = current_schema()"))
        tables.append(table.text("name"));
    return tables;
}

/// Returns nothing if the database belongs to another program.
std::optional<std::int64_t> queryStoredVersion(Connection& connection)
{
    if (connection.engine() == DatabaseEngine::Sqlite) {
        const Row header =
            connection
                .row("SELECT user_version, application_id, (SELECT COUNT(*) FROM sqlite_master) AS parts "
                     "FROM pragma_user_version, pragma_application_id")
                .value();
        const std::int64_t version = header.integer("user_version");
        const bool empty = header.integer("parts") == 0 && version == 0;
        return empty || (header.integer("application_id") == applicationId && version > 0) ? std::optional(version)
                                                                                           : std::nullopt;
    }
    const QStringList tables = queryTableNames(connection);
    if (tables.isEmpty()) return 0;
    if (!tables.contains(u"sphygma_format")) return std::nullopt;
    const auto format = connection.row("SELECT version FROM sphygma_format WHERE version > 0");
    return format ? std::optional(format->integer("version")) : std::nullopt;
}

void storeVersion(Connection& connection, std::size_t version)
{
    if (connection.engine() == DatabaseEngine::Sqlite) {
        connection.runOnce(fmt::format("PRAGMA application_id = {}", applicationId));
        connection.runOnce(fmt::format("PRAGMA user_version = {}", version));
    } else {
        connection.runOnce(fmt::format("CREATE TABLE IF NOT EXISTS sphygma_format (version INTEGER NOT NULL); "
                                       "DELETE FROM sphygma_format; INSERT INTO sphygma_format VALUES ({})",
                                       version));
    }
}

QStringList splitMigration(std::string_view migration, DatabaseEngine engine)
{
    static const QRegularExpression comment(QStringLiteral("--[^\n]*"));
    const bool sqlite = engine == DatabaseEngine::Sqlite;
    QString sql = QString::fromUtf8(migration).remove(comment);
    sql.replace(u"$KEY"_s, sqlite ? u"INTEGER PRIMARY KEY"_s : u"BIGINT PRIMARY KEY"_s);
    sql.replace(u"$BYTES"_s, sqlite ? u"BLOB"_s : u"BYTEA"_s);
    sql.replace(u"$WORD"_s, sqlite ? u"TEXT"_s : uR"(TEXT COLLATE "C")"_s);
    return sql.trimmed().split(u';', Qt::SkipEmptyParts);
}

} // namespace

Migrations releasedMigrations()
{
    return released;
}

int checkFormatVersion(Connection& connection, Migrations known)
{
    const auto version = queryStoredVersion(connection);
    const std::string& name = connection.location().displayName;
    if (!version)
        throwError(ErrorKind::Database,
                   Message::tr("%1: This is not a Sphygma database. It has not been changed.").arg(name));
    if (*version > std::ssize(known))
        throwError(ErrorKind::NewerDatabase,
                   Message::tr("%1: This database was written by a newer version of Sphygma, in format %2. This "
                               "version supports formats up to %3 and has not changed it. Update Sphygma.")
                       .arg(name)
                       .arg(*version)
                       .arg(known.size()));
    return static_cast<int>(*version);
}

void migrate(Connection& connection, int from, Migrations migrations)
{
    connection.allowLongTransaction();
    for (const std::string_view migration : migrations.subspan(static_cast<std::size_t>(from)))
        for (const QString& statement : splitMigration(migration, connection.engine()))
            connection.runOnce(statement.trimmed().toStdString());
    storeVersion(connection, migrations.size());
}

std::vector<std::string> listTablesCreatedBy(Migrations migrations)
{
    static const QRegularExpression creation(QStringLiteral(R"(CREATE TABLE (\w+))"));
    std::vector<std::string> tables;
    for (const std::string_view migration : migrations)
        for (const auto& match : creation.globalMatch(QString::fromUtf8(migration)))
            tables.push_back(match.captured(1).toStdString());
    return tables;
}

std::vector<std::string> listExistingTables(Connection& connection, Migrations migrations)
{
    std::vector<std::string> tables = listTablesCreatedBy(migrations);
    std::erase_if(tables, [there = queryTableNames(connection)](const std::string& table) {
        return !there.contains(QString::fromStdString(table));
    });
    return tables;
}

} // namespace sphygma::records
