#pragma once

#include "app/records/administration/backups.h"

// The administrator's use cases that concern both the records and the outbox.
namespace sphygma::workflows {

/// Erases the patient from the database and from this computer's pending files. The warning, if any, counts the
/// withdrawals that stay in the outbox until they have been sent.
Result<Warnings> erasePatientEverywhere(records::Records& records, records::PatientKey patient);

/// Restores a backup, and returns the safety copy of the previous contents, if there were any.
Result<std::optional<std::filesystem::path>> restoreBackup(records::Records& records,
                                                           const records::RestoreOptions& options);

} // namespace sphygma::workflows
