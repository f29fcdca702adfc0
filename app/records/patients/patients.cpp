#include "app/records/patients/patients.h"

#include "app/records/patients/patient_conflict.h"
#include "app/records/patients/patient_search.h"
#include "app/records/preferences.h"
#include "app/records/text_validation.h"

namespace sphygma::records {
namespace {

Permission permissionToChange(const CarePlan& before, const CarePlan& after)
{
    return before.alertLimits == after.alertLimits && before.spo2Scale == after.spo2Scale
               ? Permission::PatientCare
               : Permission::ClinicalDecisions;
}

/// Fails if the patient's own limits contradict each other or those that they leave in force.
void checkOwnAlertLimits(AuditedTransaction& transaction, const Patient& patient)
{
    if (patient.care.alertLimits == CarePlan().alertLimits) return;
    unwrap(
        checkLimits(patient.alertLimitsOn(transaction.entry().at.date(), queryPreferences(transaction.db()).limits)));
}

Fields toPatientFields(const Patient& patient)
{
    Fields fields{{"number", patient.patientId},
                  {"number_folded", patient.patientId.toCaseFolded()},
                  {"family", patient.familyName},
                  {"given", patient.givenName},
                  {"sort_name", makeSortName(patient)},
                  {"born", patient.dateOfBirth},
                  {"sex", patient.sex},
                  {"arm_cm", patient.armCircumference},
                  {"height_cm", patient.traits.height},
                  {"weight_kg", patient.traits.weight},
                  {"arm_length_cm", patient.traits.armLength},
                  {"path_cm", patient.traits.pathLength},
                  {"origin", QString::fromStdString(patient.traits.origin)},
                  {"medication", QString::fromStdString(patient.traits.medication)},
                  {"habits", QString::fromStdString(patient.traits.habits)}};
    std::ranges::move(toCareFields(patient.care), std::back_inserter(fields));
    return fields;
}

void requireUnusedPatientId(Connection& db, const QString& patientId, std::optional<PatientKey> owner)
{
    const auto holder = db.row("SELECT id FROM patients WHERE number_folded = ?", {patientId.toCaseFolded()});
    if (holder && PatientKey{holder->integer("id")} != owner)
        throwError(ErrorKind::Conflict,
                   Message::tr("Another patient already has the ID \"%1\".").arg(verbatim(patientId)));
}

std::optional<Patient> resolveMergedPatient(Connection& db, std::optional<Row> row)
{
    if (row && row->flag("merged_into"))
        row = db.row("SELECT * FROM patients WHERE id = ?", {row->integer("merged_into")});
    return row ? std::optional(patientFromRow(*row)) : std::nullopt;
}

} // namespace

Result<void> checkDateOfBirth(QDate dateOfBirth, QDate today)
{
    constexpr int maxAge = 130;
    if (!dateOfBirth.isValid()) return fail(ErrorKind::Invalid, Message::tr("The date of birth is missing."));
    const Message born = toDateArgument(dateOfBirth);
    if (dateOfBirth > today)
        return fail(ErrorKind::Invalid, Message::tr("The date of birth, %1, is in the future.").arg(born));
    if (dateOfBirth.addYears(maxAge + 1) <= today)
        return fail(ErrorKind::Invalid,
                    Message::tr("The date of birth, %1, is more than %2 years ago.").arg(born).arg(maxAge));
    return {};
}

Patient validatePatient(Patient patient, QDate today)
{
    //: Name of an input field, used as the subject of an error message.
    patient.patientId = validateLine(patient.patientId, Message::tr("The patient ID"));
    //: Name of an input field, used as the subject of an error message.
    patient.familyName = validateLine(patient.familyName, Message::tr("The family name"));
    //: Name of an input field, used as the subject of an error message.
    patient.givenName = validateLine(patient.givenName, Message::tr("The given name"), FieldPresence::Optional);
    unwrap(checkDateOfBirth(patient.dateOfBirth, today));
    unwrap(checkCarePlan(patient.care, today));
    if (const auto arm = patient.armCircumference; arm && (std::isnan(*arm) || *arm < 5 || *arm > 90))
        throwError(
            ErrorKind::Invalid,
            Message::tr("An arm circumference of %1 cm is not plausible. It must be from 5 to 90 cm.").arg(*arm));
    unwrap(checkTraits(patient.traits));
    for (std::string* words : {&patient.traits.origin, &patient.traits.medication, &patient.traits.habits})
        //: The origin, medication or habits field, used as the subject of an error message.
        *words = validateLine(QString::fromStdString(*words), Message::tr("A patient characteristic"),
                              FieldPresence::Optional)
                     .toStdString();
    return patient;
}

int Patient::ageOn(QDate day) const
{
    const bool hadBirthday = std::pair(day.month(), day.day()) >= std::pair(dateOfBirth.month(), dateOfBirth.day());
    return day.year() - dateOfBirth.year() - (hadBirthday ? 0 : 1);
}

bool Patient::operator==(const Patient& other) const
{
    const auto tieDetails = [](const Patient& one) {
        return std::tie(one.key, one.patientId, one.familyName, one.givenName, one.dateOfBirth, one.sex,
                        one.armCircumference, one.traits, one.care);
    };
    return tieDetails(*this) == tieDetails(other);
}

Patient patientFromRow(const Row& row)
{
    return {PatientKey{row.integer("id")},
            row.text("number"),
            row.text("family"),
            row.text("given"),
            row.day("born"),
            row.enumValue<Sex>("sex"),
            row.number("arm_cm"),
            {row.number("height_cm"), row.number("weight_kg"), row.number("arm_length_cm"), row.number("path_cm"),
             row.text("origin").toStdString(), row.text("medication").toStdString(), row.text("habits").toStdString()},
            QUuid::fromString(row.text("uid")),
            carePlanFromRow(row)};
}

Patient insertPatient(AuditedTransaction& transaction, Patient patient)
{
    patient = validatePatient(patient, transaction.entry().at.date());
    requireUnusedPatientId(transaction.db(), patient.patientId, {});
    checkOwnAlertLimits(transaction, patient);
    Fields fields = toPatientFields(patient);
    // The UID also salts the row's digest, which stays in the audit trail after an erasure.
    patient.uid = QUuid::createUuid();
    fields.emplace_back("uid", patient.uid.toString(QUuid::WithoutBraces));
    patient.key = PatientKey{transaction.insert(Table::Patients, fields)};
    addToSearchIndex(transaction.db(), patient);
    return patient;
}

Patient queryPatient(Connection& db, PatientKey key)
{
    const auto patient = resolveMergedPatient(db, db.row("SELECT * FROM patients WHERE id = ?", {key}));
    if (!patient) throwError(ErrorKind::NotFound, Message::tr("This patient is no longer in the database."));
    return *patient;
}

std::optional<Patient> queryPatient(Connection& db, const QString& patientId)
{
    return resolveMergedPatient(
        db, db.row("SELECT * FROM patients WHERE number_folded = ?", {patientId.trimmed().toCaseFolded()}));
}

Patient reidentifyPatient(Connection& db, const Patient& loaded)
{
    const QString uid = loaded.uid.toString(QUuid::WithoutBraces);
    if (auto same = resolveMergedPatient(db, db.row("SELECT * FROM patients WHERE uid = ?", {uid})))
        return std::move(*same);
    auto numbered = queryPatient(db, loaded.patientId);
    if (!numbered || numbered->dateOfBirth != loaded.dateOfBirth || makeSortName(*numbered) != makeSortName(loaded))
        throwError(ErrorKind::NotFound, Message::tr("The patient with the ID \"%1\" is no longer in the database. Add "
                                                    "the patient again, with the same name and date of birth.")
                                            .arg(verbatim(loaded.patientId)));
    return std::move(*numbered);
}

void checkBirthPrecedesReadings(Connection& db, QDate dateOfBirth, PatientKey owner)
{
    const auto first = db.row("SELECT taken_at FROM readings WHERE patient = ? AND status <> 'entered-in-error' ORDER "
                              "BY taken_unix_s LIMIT 1",
                              {owner});
    if (first && first->time("taken_at").date() < dateOfBirth)
        throwError(ErrorKind::Invalid,
                   Message::tr("There is a reading dated %1, which is before the date of birth, %2.")
                       .arg(toDateArgument(first->time("taken_at").date()))
                       .arg(toDateArgument(dateOfBirth)));
}

Result<Patient> addPatient(Records& records, const Patient& patient)
{
    return records.write(permissionToChange({}, patient.care), AuditAction::AddPatient,
                         [&patient](AuditedTransaction& transaction) {
                             Patient added = insertPatient(transaction, patient);
                             transaction.entry().patient = added.key;
                             return added;
                         });
}

Result<Patient> loadPatient(Records& records, PatientKey key)
{
    return records.read(Permission::PatientCare, [key](Connection& db) { return queryPatient(db, key); });
}

Result<void> editPatient(Records& records, const Patient& loaded, Patient edited, const QString& reason)
{
    const Permission needed = permissionToChange(loaded.care, edited.care);
    return records.write(needed, AuditAction::EditPatient, [&](AuditedTransaction& transaction) {
        edited = validatePatient(edited, transaction.entry().at.date());
        const Patient stored = queryPatient(transaction.db(), loaded.key);
        if (stored.key != loaded.key)
            throwError(ErrorKind::Conflict,
                       Message::tr("This patient has since been merged into another record. Open that record."));
        if (stored != loaded && stored != edited)
            throwError(ErrorKind::Conflict, describePatientConflict(stored, edited));
        requireUnusedPatientId(transaction.db(), edited.patientId, edited.key);
        if (edited.care.alertLimits != stored.care.alertLimits) checkOwnAlertLimits(transaction, edited);
        checkBirthPrecedesReadings(transaction.db(), edited.dateOfBirth, edited.key);
        transaction.revise(Table::Patients, std::to_underlying(edited.key), toPatientFields(edited),
                           //: Name of an input field, used as the subject of an error message.
                           validateNote(reason, Message::tr("The reason")));
        addToSearchIndex(transaction.db(), edited);
        transaction.entry().patient = edited.key;
    });
}

Result<Patient> findPatientById(Records& records, const QString& patientId)
{
    return records.read(Permission::PatientCare, [&patientId](Connection& db) {
        const auto patient = queryPatient(db, patientId);
        if (!patient)
            throwError(ErrorKind::NotFound, Message::tr("No patient has the ID \"%1\".").arg(verbatim(patientId)));
        return *patient;
    });
}

} // namespace sphygma::records
