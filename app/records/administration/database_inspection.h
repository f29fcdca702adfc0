#pragma once

#include "app/records/store/failure.h"
#include "app/records/store/location.h"

namespace sphygma::records {

/// What a user needs to know before switching to a database.
struct DatabaseSummary {
    /// False if opening the location would create a new database.
    bool exists = false;
    bool hasAccounts = false;
};

/// Looks at a database without creating, migrating or signing in to it.
Result<DatabaseSummary> inspectDatabase(const DatabaseLocation& location);

} // namespace sphygma::records
