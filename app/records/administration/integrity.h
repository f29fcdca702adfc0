#pragma once

#include "app/records/records.h"

namespace sphygma::records {

/// The result of a database integrity check.
struct IntegrityReport {
    /// The first 100 problems; further ones are only counted. They name tables and rows, never a patient.
    Warnings problems;
    std::int64_t problemCount = 0;
    std::int64_t rows = 0;
    std::int64_t auditEntries = 0;
    /// The hash of the newest audit entry. If recorded elsewhere, it can later show whether the audit trail up to this
    /// entry was rewritten.
    QString lastHash;

    bool ok() const { return problemCount == 0; }
};

/// Checks for file corruption, for a break in the audit trail's hash chain, and for rows that differ from the digests
/// in the audit trail.
Result<IntegrityReport> checkDatabase(Records& records);

/// The same check, inside an existing transaction. A backup may have an older `format`.
IntegrityReport checkTables(Connection& db, Migrations format = releasedMigrations());

} // namespace sphygma::records
