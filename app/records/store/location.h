#pragma once

#include "core/base/error.h"

#include <QMap>
#include <QString>

namespace sphygma::records {

enum class DatabaseEngine : std::uint8_t { Sqlite, Postgres };

/// The address of a database: an SQLite file or a PostgreSQL server.
struct DatabaseLocation {
    DatabaseEngine engine = DatabaseEngine::Sqlite;
    /// The file of an SQLite database.
    std::filesystem::path file;
    /// The connection parameters of a PostgreSQL database, by libpq keyword.
    QMap<QString, QString> server;
    /// The address as the user gave it, without any password.
    std::string displayName;

    bool hasPassword() const { return server.contains(QStringLiteral("password")); }
};

DatabaseLocation fileLocation(const std::filesystem::path& file);

/// Parses a file name or postgresql://USER@HOST:PORT/NAME?OPTION=VALUE. An empty text selects the user's default
/// database.
Result<DatabaseLocation> parseLocation(std::string_view text);

/// Whether a host name, an IP address or a socket folder stands for this computer. An empty text does.
bool isThisComputer(const QString& host);
/// Adds sslmode=verify-full to the address of a server on another computer, unless the address has an sslmode.
QString withVerifiedTls(const QString& address);
/// Whether the type of a file system, such as "nfs4", is that of a network share.
bool isNetworkFileSystem(QByteArrayView type);

/// Fails if `file`, which is about to be overwritten, is this or any other database.
Result<void> checkMayOverwrite(const DatabaseLocation& location, const std::filesystem::path& file);
/// Fails if `file` is the database file or one of its journal files.
Result<void> checkIsNotDatabase(const DatabaseLocation& location, const std::filesystem::path& file);

/// A short hash of a database's address, for use in a folder name.
std::string hashAddress(std::string_view address);

std::filesystem::path toPath(const QString& file);

/// $XDG_DATA_HOME/sphygma, by default ~/.local/share/sphygma.
std::filesystem::path dataFolder();
DatabaseLocation demoLocation();

} // namespace sphygma::records
