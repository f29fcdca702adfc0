#pragma once

#include "app/records/patients/patients.h"

namespace sphygma::records {

/// One row of a list of patients, and what importing it does.
struct PatientListRow {
    enum class Outcome : std::uint8_t { New, Duplicate, Rejected };

    std::size_t line = 0;
    Patient patient;
    Outcome outcome = Outcome::New;
    /// Why the row is rejected, or a warning about a new patient.
    std::optional<Message> remark;
};

using PatientListRows = std::vector<PatientListRow>;

/// Decides the outcome of each row that is not rejected yet, without saving. A row is a duplicate if its patient ID is
/// known with the same name and date of birth, and is rejected if the ID is known with others.
Result<PatientListRows> previewPatientImport(Records& records, PatientListRows rows);

/// Adds the new patients, in several transactions if there are many. It never changes an existing patient.
Result<PatientListRows> importPatients(Records& records, PatientListRows rows);

std::size_t countOutcomes(const PatientListRows& rows, PatientListRow::Outcome outcome);

} // namespace sphygma::records
