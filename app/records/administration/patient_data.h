#pragma once

#include "app/records/records.h"

// Export and erasure of all data about one patient, including the duplicates merged into that patient.
namespace sphygma::records {

/// Writes the patient's data to one JSON file that only its owner can read. It holds every row under its table's name,
/// the recordings as CSV text, and the patient's audit trail entries.
Result<void> exportPatient(Records& records, PatientKey patient, const std::filesystem::path& file);

/// Permanently deletes the patient's data. The audit trail keeps who did what and when, under a key that no longer
/// identifies anyone.
/// `prepare` runs first, in the same transaction.
Result<void> erasePatient(Records& records, PatientKey patient,
                          const std::function<void(AuditedTransaction&)>& prepare = {});

} // namespace sphygma::records
