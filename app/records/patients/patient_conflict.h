#pragma once

#include "app/records/patients/patients.h"

// What happens when two users edit one patient at the same time.
namespace sphygma::records {

/// Lists each detail in which the two versions differ, with both values.
Message describePatientConflict(const Patient& stored, const Patient& edited);

/// Returns the `stored` patient with those details of `edited` that differ from the patient as they were `loaded`.
Patient mergePatientEdits(const Patient& loaded, const Patient& edited, Patient stored);

} // namespace sphygma::records
