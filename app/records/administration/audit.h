#pragma once

#include "app/records/patients/patients.h"
#include "app/records/records.h"
#include "app/records/store/dates.h"

namespace sphygma::records {

/// A stored audit trail entry with its sequence number.
struct AuditTrailEntry {
    RowId number = 0;
    AuditEntry entry;
    /// The patient ID. It is empty once the patient has been erased.
    QString patientId;
};

/// Selects audit trail entries. A member that is empty selects all.
struct AuditFilter {
    /// The entries of a duplicate that was merged into this patient are included.
    std::optional<Patient> patient;
    QString user = QString();
    std::optional<AuditAction> action = std::nullopt;
    Period period = {};
};

/// Loads the matching entries, newest first.
Result<std::vector<AuditTrailEntry>> loadAuditTrail(Records& records, const AuditFilter& filter,
                                                    std::optional<int> limit);

/// The same for a printout or a file, which is itself recorded in the audit trail.
Result<std::vector<AuditTrailEntry>> exportAuditTrail(Records& records, const AuditFilter& filter,
                                                      std::optional<int> limit = {});

} // namespace sphygma::records
