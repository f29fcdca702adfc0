#pragma once

#include "app/records/records.h"

namespace sphygma::records {

struct TrailEntry {
    RowId number = 0;
    AuditEntry entry;
    /// Empty once the patient is erased.
    QString patientNumber;
};

/// The newest `most`, newest first: of one patient, or of everything.
Result<std::vector<TrailEntry>> auditTrail(Records& records, std::optional<PatientKey> patient, int most);

} // namespace sphygma::records
