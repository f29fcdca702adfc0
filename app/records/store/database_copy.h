#pragma once

#include "app/records/store/schema.h"

// Copies whole databases row by row, between any two engines. These functions throw on failure.
namespace sphygma::records {

void insertRow(Connection& connection, std::string_view table, const QStringList& columns, const SqlValues& values);

/// Creates the tables of `format` in the empty `target` and fills them. The caller must hold a transaction on each
/// database.
void copyTables(Connection& source, Connection& target, Migrations format);

void dropTables(Connection& connection, Migrations format);

/// Atomically writes all of `source` to a new SQLite file. The caller must hold a transaction on `source`.
void writeBackup(Connection& source, Migrations format, const std::filesystem::path& file);

/// Removes a database file together with SQLite's journal files. No connection to it may be open.
void removeDatabaseFiles(const std::filesystem::path& database);

/// Returns an unused path for an automatic backup: next to the database file or, for a server, in the user's data
/// folder.
std::filesystem::path makeSafetyCopyPath(const DatabaseLocation& location, std::string_view occasion,
                                         const QDateTime& now);

} // namespace sphygma::records
