#include "app/records/patients/medication.h"

#include "app/records/patients/patients.h"
#include "app/records/text_validation.h"

#include <QUuid>

namespace sphygma::records {

MedicationKey insertMedication(AuditedTransaction& transaction, const MedicationNote& note)
{
    const Patient patient = queryPatient(transaction.db(), note.patient);
    if (!note.day.isValid() || note.day < patient.dateOfBirth)
        throwError(ErrorKind::Invalid, Message::tr("The date is missing or is before the patient's date of birth."));
    return MedicationKey{
        transaction.insert(Table::Medication, {{"uid", QUuid::createUuid().toString(QUuid::WithoutBraces)},
                                               {"patient", patient.key},
                                               {"starts_on", note.day},
                                               {"note", validateLine(note.text, Message::tr("The note"))},
                                               {"noted_by", note.user.isEmpty() ? transaction.entry().user : note.user},
                                               {"withdrawn", false}})};
}

std::vector<MedicationNote> queryMedicationNotes(Connection& db, PatientKey patient)
{
    std::vector<MedicationNote> notes;
    db.stream("SELECT * FROM medication_notes WHERE patient = ? AND withdrawn = 0 ORDER BY starts_on, id", {patient},
              [&](const Row& row) {
                  notes.push_back({MedicationKey{row.integer("id")}, row.text("noted_by"), patient,
                                   row.day("starts_on"), row.text("note")});
              });
    return notes;
}

Result<MedicationKey> addMedication(Records& records, const MedicationNote& note)
{
    return records.write(Permission::PatientCare, AuditAction::AddMedication, [&note](AuditedTransaction& transaction) {
        transaction.entry().patient = note.patient;
        return insertMedication(transaction, note);
    });
}

Result<void> withdrawMedication(Records& records, MedicationKey key, const QString& reason)
{
    return records.write(
        Permission::PatientCare, AuditAction::WithdrawMedication, [&](AuditedTransaction& transaction) {
            const auto row =
                transaction.db().row("SELECT patient FROM medication_notes WHERE id = ? AND withdrawn = 0", {key});
            if (!row)
                throwError(ErrorKind::NotFound,
                           Message::tr("There is no medication note %1.").arg(std::to_underlying(key)));
            transaction.revise(Table::Medication, std::to_underlying(key), {{"withdrawn", true}},
                               validateReason(reason));
            transaction.entry().patient = PatientKey{row->integer("patient")};
        });
}

} // namespace sphygma::records
