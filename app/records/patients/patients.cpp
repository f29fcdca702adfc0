#include "app/records/patients/patients.h"

#include "app/records/patients/patient_search.h"
#include "app/records/typed_text.h"

namespace sphygma::records {
namespace {

Patient checkedPatient(Patient patient, QDate today)
{
    constexpr int oldest = 130;
    patient.number = checkedLine(patient.number, Message::tr("The patient's number"));
    patient.family = checkedLine(patient.family, Message::tr("The family name"));
    patient.given = checkedLine(patient.given, Message::tr("The given name"), Need::Optional);
    const Message born = messageOf(patient.born);
    if (!patient.born.isValid()) refuse(ErrorKind::Invalid, Message::tr("The date of birth is missing."));
    if (patient.born > today)
        refuse(ErrorKind::Invalid, Message::tr("The date of birth, %1, lies in the future.").arg(born));
    if (patient.ageOn(today) > oldest)
        refuse(ErrorKind::Invalid,
               Message::tr("The date of birth, %1, lies more than %2 years back.").arg(born).arg(oldest));
    if (const auto arm = patient.armCircumference; arm && (std::isnan(*arm) || *arm < 5 || *arm > 90))
        refuse(ErrorKind::Invalid, Message::tr("An arm of %1 cm is not possible. It must be from 5 to 90.").arg(*arm));
    must(checkTraits(patient.traits));
    for (std::string* words : {&patient.traits.origin, &patient.traits.medication, &patient.traits.habits})
        *words = checkedLine(QString::fromStdString(*words), Message::tr("A trait"), Need::Optional).toStdString();
    return patient;
}

Fields patientFieldsOf(const Patient& patient)
{
    return {{"number", patient.number},
            {"number_folded", patient.number.toCaseFolded()},
            {"family", patient.family},
            {"given", patient.given},
            {"sort_name", sortNameOf(patient)},
            {"born", patient.born},
            {"sex", patient.sex},
            {"arm_cm", patient.armCircumference},
            {"height_cm", patient.traits.height},
            {"weight_kg", patient.traits.weight},
            {"arm_length_cm", patient.traits.armLength},
            {"path_cm", patient.traits.pathLength},
            {"origin", QString::fromStdString(patient.traits.origin)},
            {"medication", QString::fromStdString(patient.traits.medication)},
            {"habits", QString::fromStdString(patient.traits.habits)}};
}

void refuseTakenNumber(Connection& db, const QString& number, std::optional<PatientKey> owner)
{
    const auto holder = db.row("SELECT id FROM patients WHERE number_folded = ?", {number.toCaseFolded()});
    if (holder && PatientKey{holder->whole("id")} != owner)
        refuse(ErrorKind::Conflict,
               Message::tr("Another patient has the number \"%1\" already.").arg(verbatim(number)));
}

std::optional<Patient> survivorOf(Connection& db, std::optional<Row> row)
{
    if (row && row->flag("merged_into"))
        row = db.row("SELECT * FROM patients WHERE id = ?", {row->whole("merged_into")});
    return row ? std::optional(patientOf(*row)) : std::nullopt;
}

} // namespace

int Patient::ageOn(QDate day) const
{
    const bool hadBirthday = std::pair(day.month(), day.day()) >= std::pair(born.month(), born.day());
    return day.year() - born.year() - (hadBirthday ? 0 : 1);
}

bool Patient::operator==(const Patient& other) const
{
    const auto detailsOf = [](const Patient& one) {
        return std::tie(one.key, one.number, one.family, one.given, one.born, one.sex, one.armCircumference,
                        one.traits);
    };
    return detailsOf(*this) == detailsOf(other);
}

Patient patientOf(const Row& row)
{
    return {PatientKey{row.whole("id")},
            row.text("number"),
            row.text("family"),
            row.text("given"),
            row.day("born"),
            row.choice<Sex>("sex"),
            row.number("arm_cm"),
            {row.number("height_cm"), row.number("weight_kg"), row.number("arm_length_cm"), row.number("path_cm"),
             row.text("origin").toStdString(), row.text("medication").toStdString(), row.text("habits").toStdString()},
            QUuid::fromString(row.text("uid"))};
}

Patient insertPatient(Ledger& ledger, Patient patient)
{
    patient = checkedPatient(patient, ledger.entry().at.date());
    refuseTakenNumber(ledger.db(), patient.number, {});
    Fields fields = patientFieldsOf(patient);
    // It also salts the row's seal, which outlasts an erasure.
    patient.uid = QUuid::createUuid();
    fields.emplace_back("uid", patient.uid.toString(QUuid::WithoutBraces));
    patient.key = PatientKey{ledger.insert(Table::Patients, fields)};
    indexWords(ledger.db(), patient);
    return patient;
}

Patient patientIn(Connection& db, PatientKey key)
{
    const auto patient = survivorOf(db, db.row("SELECT * FROM patients WHERE id = ?", {key}));
    if (!patient) refuse(ErrorKind::NotFound, Message::tr("This patient is no longer in the database."));
    return *patient;
}

std::optional<Patient> patientIn(Connection& db, const QString& number)
{
    return survivorOf(db, db.row("SELECT * FROM patients WHERE number_folded = ?", {number.trimmed().toCaseFolded()}));
}

Patient samePatientIn(Connection& db, const Patient& seen)
{
    const QString uid = seen.uid.toString(QUuid::WithoutBraces);
    if (auto same = survivorOf(db, db.row("SELECT * FROM patients WHERE uid = ?", {uid}))) return std::move(*same);
    auto numbered = patientIn(db, seen.number);
    if (!numbered || numbered->born != seen.born || sortNameOf(*numbered) != sortNameOf(seen))
        refuse(ErrorKind::NotFound,
               Message::tr("The patient who had the number \"%1\" is no longer in the database. Add them again, with "
                           "the same name and date of birth.")
                   .arg(verbatim(seen.number)));
    return std::move(*numbered);
}

void checkBornBeforeReadings(Connection& db, QDate born, PatientKey owner)
{
    const auto first = db.row("SELECT taken_at FROM readings WHERE patient = ? AND status <> 'entered-in-error' ORDER "
                              "BY taken_unix_s LIMIT 1",
                              {owner});
    if (first && first->time("taken_at").date() < born)
        refuse(ErrorKind::Invalid, Message::tr("There is a reading of %1, before the date of birth, %2.")
                                       .arg(messageOf(first->time("taken_at").date()))
                                       .arg(messageOf(born)));
}

Result<Patient> addPatient(Records& records, const Patient& patient)
{
    return records.write(Right::Care, Action::AddPatient, [&patient](Ledger& ledger) {
        Patient added = insertPatient(ledger, patient);
        ledger.entry().patient = added.key;
        return added;
    });
}

Result<void> editPatient(Records& records, const Patient& patient, const QString& reason)
{
    return records.write(Right::Care, Action::EditPatient, [&](Ledger& ledger) {
        const Patient edited = checkedPatient(patient, ledger.entry().at.date());
        if (patientIn(ledger.db(), patient.key).key != patient.key)
            refuse(ErrorKind::Conflict, Message::tr("This patient was merged into another meanwhile. Open that one."));
        refuseTakenNumber(ledger.db(), edited.number, edited.key);
        checkBornBeforeReadings(ledger.db(), edited.born, edited.key);
        ledger.revise(Table::Patients, std::to_underlying(edited.key), patientFieldsOf(edited),
                      checkedNote(reason, Message::tr("The reason")));
        indexWords(ledger.db(), edited);
        ledger.entry().patient = edited.key;
    });
}

Result<Patient> patientByNumber(Records& records, const QString& number)
{
    return records.read(Right::Care, [&number](Connection& db) {
        const auto patient = patientIn(db, number);
        if (!patient)
            refuse(ErrorKind::NotFound, Message::tr("No patient has the number \"%1\".").arg(verbatim(number)));
        return *patient;
    });
}

} // namespace sphygma::records
