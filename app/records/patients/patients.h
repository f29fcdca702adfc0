#pragma once

#include "app/records/records.h"
#include "core/clinical/traits.h"

#include <QUuid>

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
    /// Unlike the key, it is nobody else's in a database that was rebuilt. Null in a report's copy of the details.
    QUuid uid = QUuid();

    int ageOn(QDate day) const;
    /// Of the key and the details.
    bool operator==(const Patient& other) const;
};

Result<Patient> addPatient(Records& records, const Patient& patient);
/// The earlier details are kept.
Result<void> editPatient(Records& records, const Patient& patient, const QString& reason);

/// The number of a duplicate that was merged leads to the patient who remains.
Result<Patient> patientByNumber(Records& records, const QString& number);
// Within a transaction.
Patient patientOf(const Row& row);
Patient insertPatient(Ledger& ledger, Patient patient);
/// Refuses a date of birth that lies after one of the readings of `owner`.
void checkBornBeforeReadings(Connection& db, QDate born, PatientKey owner);
/// Both follow a merge.
Patient patientIn(Connection& db, PatientKey key);
std::optional<Patient> patientIn(Connection& db, const QString& number);
/// The one who was `seen` earlier, whatever was restored since: by the uid, or else by number, names and date of birth.
Patient samePatientIn(Connection& db, const Patient& seen);

} // namespace sphygma::records
