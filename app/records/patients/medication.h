#pragma once

#include "app/records/records.h"

namespace sphygma::records {

enum class MedicationKey : std::int64_t {};

/// A change of treatment, to be seen on the trend.
struct MedicationNote {
    /// It is given when it is saved.
    MedicationKey key{};
    /// If that is empty, whoever saves it.
    QString user;

    PatientKey patient{};
    QDate day;
    QString text;
};

Result<MedicationKey> addMedication(Records& records, const MedicationNote& note);
/// It is kept, and no longer shown.
Result<void> withdrawMedication(Records& records, MedicationKey key, const QString& reason);

// Within a transaction.
MedicationKey insertMedication(Ledger& ledger, const MedicationNote& note);
/// Oldest first.
std::vector<MedicationNote> medicationIn(Connection& db, PatientKey patient);

} // namespace sphygma::records
