#include "app/records/patients/medication.h"

#include "app/records/patients/patients.h"
#include "app/records/typed_text.h"

#include <QUuid>

namespace sphygma::records {

MedicationKey insertMedication(Ledger& ledger, const MedicationNote& note)
{
    const Patient patient = patientIn(ledger.db(), note.patient);
    if (!note.day.isValid() || note.day < patient.born)
        refuse(ErrorKind::Invalid, Message::tr("The date is missing, or lies before the patient's birth."));
    return MedicationKey{
        ledger.insert(Table::Medication, {{"uid", QUuid::createUuid().toString(QUuid::WithoutBraces)},
                                          {"patient", patient.key},
                                          {"starts_on", note.day},
                                          {"note", checkedLine(note.text, Message::tr("The note"))},
                                          {"noted_by", note.user.isEmpty() ? ledger.entry().user : note.user},
                                          {"withdrawn", false}})};
}

std::vector<MedicationNote> medicationIn(Connection& db, PatientKey patient)
{
    std::vector<MedicationNote> notes;
    db.stream("SELECT * FROM medication_notes WHERE patient = ? AND withdrawn = 0 ORDER BY starts_on, id", {patient},
              [&](const Row& row) {
                  notes.push_back({MedicationKey{row.whole("id")}, row.text("noted_by"), patient, row.day("starts_on"),
                                   row.text("note")});
              });
    return notes;
}

Result<MedicationKey> addMedication(Records& records, const MedicationNote& note)
{
    return records.write(Right::Care, Action::AddMedication, [&note](Ledger& ledger) {
        ledger.entry().patient = note.patient;
        return insertMedication(ledger, note);
    });
}

Result<void> withdrawMedication(Records& records, MedicationKey key, const QString& reason)
{
    return records.write(Right::Care, Action::WithdrawMedication, [&](Ledger& ledger) {
        const auto row = ledger.db().row("SELECT patient FROM medication_notes WHERE id = ? AND withdrawn = 0", {key});
        if (!row)
            refuse(ErrorKind::NotFound, Message::tr("There is no medication note %1.").arg(std::to_underlying(key)));
        ledger.revise(Table::Medication, std::to_underlying(key), {{"withdrawn", true}}, checkedReason(reason));
        ledger.entry().patient = PatientKey{row->whole("patient")};
    });
}

} // namespace sphygma::records
