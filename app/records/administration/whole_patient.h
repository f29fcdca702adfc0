#pragma once

#include "app/records/records.h"

// All that is stored about one patient, and about the duplicates that were merged into them.
namespace sphygma::records {

/// Writes it as one JSON file that only its owner can read: every row under its table's name, with the recordings as
/// CSV text and the patient's part of the audit trail.
Result<void> exportPatient(Records& records, PatientKey patient, const std::filesystem::path& file);

/// Removes it for good. The audit trail keeps who did what and when, under a key that leads nowhere.
Result<void> erasePatient(Records& records, PatientKey patient);

} // namespace sphygma::records
