#pragma once

#include "app/records/store/connection.h"

#include <span>

// The format's version, and the steps from one to the next. Everything here throws `Failure`.
namespace sphygma::records {

/// The SQL that leads from version N to N + 1 stands at index N. An empty database has version 0.
using Migrations = std::span<const std::string_view>;

Migrations releasedMigrations();

/// Refuses a database of another program, and one that is newer than the `known` migrations.
int formatVersionOf(Connection& connection, Migrations known);

/// Runs the `migrations` from index `from` on. The caller holds a transaction.
void migrate(Connection& connection, int from, Migrations migrations);

/// In the order in which they were made, so that each refers only to earlier ones.
std::vector<std::string> tablesMadeBy(Migrations migrations);

/// Those of them that nobody has dropped.
std::vector<std::string> tablesLeftIn(Connection& connection, Migrations migrations);

} // namespace sphygma::records
