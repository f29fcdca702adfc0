#pragma once

#include "app/records/patients/care_plan.h"
#include "app/records/records.h"
#include "core/clinical/traits.h"

#include <QUuid>

namespace sphygma::records {

using clinical::Sex;

/// A patient's identity and demographic details.
struct Patient {
    /// The primary key. It is ignored when a patient is added.
    PatientKey key{};
    /// The patient ID that the clinic assigns, as printed on a wristband. It is unique, ignoring case.
    QString patientId;
    QString familyName;
    QString givenName;
    QDate dateOfBirth;
    std::optional<Sex> sex;
    std::optional<Centimetres> armCircumference;
    clinical::PatientTraits traits = clinical::PatientTraits();
    /// Unlike the key, this is never reused, even in a rebuilt database. It is null in a signed report's copy of the
    /// details.
    QUuid uid = QUuid();
    /// It is not part of a signed report's copy of the details.
    CarePlan care = CarePlan();

    int ageOn(QDate day) const;
    clinical::PatientGroup groupOn(QDate day) const { return {ageOn(day), sex, care.isPregnantOn(day)}; }
    /// Returns the clinic's limits, adapted to the patient's age and pregnancy, and overridden by their own.
    clinical::AlertLimits alertLimitsOn(QDate day, const clinical::AlertLimits& clinicLimits) const
    {
        return care.applyOwnLimits(adaptAlertLimits(clinicLimits, groupOn(day)));
    }
    /// Compares the key and the details, but not the UID.
    bool operator==(const Patient& other) const;
};

/// Fails for a date that is missing, in the future or too long ago.
Result<void> checkDateOfBirth(QDate dateOfBirth, QDate today);
/// Returns the patient with trimmed texts. Throws `Failure` if a detail is invalid.
Patient validatePatient(Patient patient, QDate today);

/// For this and for `editPatient`, setting alert limits or the SpO2 scale needs the permission for clinical decisions.
Result<Patient> addPatient(Records& records, const Patient& patient);
/// The previous details are kept as a revision. If someone else has changed the patient since they were `loaded`, this
/// fails with a message that shows both versions.
Result<void> editPatient(Records& records, const Patient& loaded, Patient edited, const QString& reason);
Result<Patient> loadPatient(Records& records, PatientKey key);

/// The ID of a merged duplicate resolves to the surviving patient.
Result<Patient> findPatientById(Records& records, const QString& patientId);
// These functions must be called inside a transaction.
Patient patientFromRow(const Row& row);
Patient insertPatient(AuditedTransaction& transaction, Patient patient);
/// Rejects a date of birth that is later than any reading of `owner`.
void checkBirthPrecedesReadings(Connection& db, QDate dateOfBirth, PatientKey owner);
/// Both overloads resolve a merged duplicate to the surviving patient.
Patient queryPatient(Connection& db, PatientKey key);
std::optional<Patient> queryPatient(Connection& db, const QString& patientId);
/// Finds a previously `loaded` patient again, even after a restore: by UID, or else by ID, names and date of birth.
Patient reidentifyPatient(Connection& db, const Patient& loaded);

} // namespace sphygma::records
