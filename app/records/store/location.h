#pragma once

#include "core/base/error.h"

#include <QMap>
#include <QString>

namespace sphygma::records {

enum class Engine : std::uint8_t { Sqlite, Postgres };

/// Where a database is.
struct Location {
    Engine engine = Engine::Sqlite;
    /// For SQLite.
    std::filesystem::path file;
    /// For PostgreSQL, under libpq's keywords.
    QMap<QString, QString> server;
    /// As it was given, without a password.
    std::string shown;

    bool holdsPassword() const { return server.contains(QStringLiteral("password")); }
};

Location fileLocation(const std::filesystem::path& file);

/// A file's name, or postgresql://USER@HOST:PORT/NAME?OPTION=VALUE. Nothing stands for the user's own database.
Result<Location> parseLocation(std::string_view text);

/// Fails if `file`, which is about to be written over, is this or another database.
Result<void> checkMayOverwrite(const Location& location, const std::filesystem::path& file);
/// Fails if `file` is the database's own.
Result<void> checkIsNotDatabase(const Location& location, const std::filesystem::path& file);

/// Stands for a database's address in the name of a folder.
std::string fingerprintOf(std::string_view address);

std::filesystem::path pathOf(const QString& file);

/// $XDG_DATA_HOME/sphygma, by default ~/.local/share/sphygma.
std::filesystem::path dataFolder();
Location demoLocation();

} // namespace sphygma::records
