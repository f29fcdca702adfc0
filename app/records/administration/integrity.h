#pragma once

#include "app/records/records.h"

namespace sphygma::records {

struct CheckResult {
    /// They name tables and rows, and no patient. Beyond the first hundred they are only counted.
    Warnings findings;
    std::int64_t findingCount = 0;
    std::int64_t rows = 0;
    std::int64_t auditEntries = 0;
    /// Of the newest audit entry. Noted somewhere else, it shows later whether the trail up to here was rewritten.
    QString lastHash;

    bool ok() const { return findingCount == 0; }
};

/// Looks for damage, for a break in the audit trail's chain, and for any row that is not as the trail left it.
Result<CheckResult> checkDatabase(Records& records);

/// Within a transaction. A backup may be of an older `format`.
CheckResult checkTables(Connection& db, Migrations format = releasedMigrations());

} // namespace sphygma::records
