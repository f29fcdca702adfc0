#pragma once

#include "app/records/records.h"

namespace sphygma::records {

/// A stored audit trail entry with its sequence number.
struct AuditTrailEntry {
    RowId number = 0;
    AuditEntry entry;
    /// The patient ID. It is empty once the patient has been erased.
    QString patientId;
};

/// Loads up to `limit` entries, newest first, either of one patient or of the whole database.
Result<std::vector<AuditTrailEntry>> loadAuditTrail(Records& records, std::optional<PatientKey> patient, int limit);

} // namespace sphygma::records
