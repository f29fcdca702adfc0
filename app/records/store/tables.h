#pragma once

#include "app/records/store/schema.h"

// Whole databases, copied row by row between any two engines. Everything here throws `Failure`.
namespace sphygma::records {

void insertRow(Connection& connection, std::string_view table, const QStringList& columns, const Values& values);

/// Makes the tables of `format` in `target`, which has none, and fills them. The caller holds both transactions.
void copyTables(Connection& source, Connection& target, Migrations format);

void dropTables(Connection& connection, Migrations format);

/// Writes all of `source` to a new SQLite file, whole or not at all. The caller holds a transaction on `source`.
void writeBackup(Connection& source, Migrations format, const std::filesystem::path& file);

/// With the files that SQLite keeps beside it. No connection may be open.
void removeDraft(const std::filesystem::path& database);

/// A new name for a backup that Sphygma makes by itself: beside the file, or for a server in the user's data folder.
std::filesystem::path safetyCopyFor(const Location& location, std::string_view occasion, const QDateTime& now);

} // namespace sphygma::records
