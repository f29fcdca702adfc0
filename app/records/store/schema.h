#pragma once

#include "app/records/store/connection.h"

#include <span>

// The database format's version and its migrations. These functions throw on failure.
namespace sphygma::records {

/// The SQL at index N migrates from version N to N + 1. An empty database has version 0.
using Migrations = std::span<const std::string_view>;

Migrations releasedMigrations();

/// Returns the format version. Rejects another program's database, and one that is newer than the `known` migrations.
int checkFormatVersion(Connection& connection, Migrations known);

/// Runs the `migrations` starting at index `from`. The caller must hold a transaction.
void migrate(Connection& connection, int from, Migrations migrations);

/// Lists the tables in order of creation, so that each refers only to earlier ones.
std::vector<std::string> listTablesCreatedBy(Migrations migrations);

/// Lists those of the migrations' tables that still exist in the database.
std::vector<std::string> listExistingTables(Connection& connection, Migrations migrations);

} // namespace sphygma::records
