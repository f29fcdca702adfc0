#pragma once

#include "app/records/records.h"

namespace sphygma::records {

enum class MedicationKey : std::int64_t {};

/// A change of medication, which is marked on the trend chart.
struct MedicationNote {
    /// Assigned when the note is saved.
    MedicationKey key{};
    /// The author. If empty, the user who saves the note is stored.
    QString user;

    PatientKey patient{};
    QDate day;
    QString text;
};

Result<MedicationKey> addMedication(Records& records, const MedicationNote& note);
/// The note stays in the database but is no longer shown.
Result<void> withdrawMedication(Records& records, MedicationKey key, const QString& reason);

// These functions must be called inside a transaction.
MedicationKey insertMedication(AuditedTransaction& transaction, const MedicationNote& note);
/// Returns the notes that have not been withdrawn, oldest first.
std::vector<MedicationNote> queryMedicationNotes(Connection& db, PatientKey patient);

} // namespace sphygma::records
