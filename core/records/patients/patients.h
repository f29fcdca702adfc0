#pragma once

#include "core/clinical/traits.h"
#include "core/records/records.h"

namespace sphygma::records {

using clinical::Sex;

struct Patient {
    /// The database's own. It is ignored when a patient is added.
    PatientKey key{};
    /// The clinic's, as on a wristband. It is text, and no two differ in case alone.
    QString number;
    QString family;
    QString given;
    QDate born;
    std::optional<Sex> sex;
    std::optional<Centimetres> armCircumference;
    clinical::Traits traits = clinical::Traits();

    int ageOn(QDate day) const;
    bool operator==(const Patient&) const = default;
};

Result<Patient> addPatient(Records& records, const Patient& patient);
/// The earlier details are kept.
Result<void> editPatient(Records& records, const Patient& patient, const QString& reason);

/// The number of a duplicate that was merged leads to the patient who remains.
Result<Patient> patientByNumber(Records& records, const QString& number);
/// For what was kept outside the database. After a restore, the key may be somebody else's.
Result<void> checkStillNumbered(Records& records, PatientKey key, const QString& number);

// Within a transaction.
Patient patientOf(const Row& row);
Patient insertPatient(Ledger& ledger, Patient patient);
/// Refuses a date of birth that lies after one of the readings of `owner`.
void checkBornBeforeReadings(Connection& db, QDate born, PatientKey owner);
/// Both follow a merge.
Patient patientIn(Connection& db, PatientKey key);
std::optional<Patient> patientIn(Connection& db, const QString& number);

} // namespace sphygma::records
