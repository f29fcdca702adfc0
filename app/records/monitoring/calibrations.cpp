#include "app/records/monitoring/calibrations.h"

namespace sphygma::records {

Result<void> addCalibration(Records& records, const NewCalibration& fresh)
{
    const auto ifKnown = [](double value) { return std::isnan(value) ? std::nullopt : std::optional(value); };
    return records.write(Right::Care, Action::AddCalibration, [&](Ledger& ledger) {
        const cuffless::Lesson& lesson = fresh.lesson;
        ledger.entry().patient = patientIn(ledger.db(), fresh.patient).key;
        ledger.insert(
            Table::Calibrations,
            {{"uid", QUuid::createUuid().toString(QUuid::WithoutBraces)},
             {"patient", ledger.entry().patient},
             {"reading_uid", fresh.reading.isNull() ? QString() : fresh.reading.toString(QUuid::WithoutBraces)},
             {"taken_at", fresh.at},
             {"posture", fresh.posture},
             {"simulated", fresh.origin == Origin::Simulated},
             {"systolic", lesson.systolic},
             {"diastolic", lesson.diastolic},
             {"vagal_tone", ifKnown(lesson.vagalTone)},
             {"rr_ms", ifKnown(lesson.interval)},
             {"arrival_ms", ifKnown(lesson.arrival)},
             {"gain", lesson.gain},
             {"gain_known", lesson.gainKnown}});
    });
}

Result<std::vector<cuffless::Reference>> referenceRecords(Records& records, Origin origin)
{
    return records.read(Right::Care, [origin](Connection& db) {
        std::vector<cuffless::Reference> references;
        db.stream(
            "SELECT p.*, c.taken_at, c.posture, c.systolic, c.diastolic, c.vagal_tone, c.rr_ms, c.arrival_ms, c.gain, "
            "c.gain_known FROM calibrations c JOIN patients p ON p.id = c.patient WHERE c.simulated = ? AND "
            "(c.reading_uid IS NULL OR EXISTS (SELECT id FROM readings r WHERE r.uid = c.reading_uid AND "
            "r.patient = c.patient AND r.status = 'final')) ORDER BY c.id DESC LIMIT 2000",
            {origin == Origin::Simulated}, [&references](const Row& row) {
                const Patient patient = patientOf(row);
                const auto number = [&row](const char* column) { return row.number(column).value_or(missing); };
                references.push_back(
                    {subjectOf(&patient, row.time("taken_at"), row.choice<clinical::Posture>("posture")),
                     {number("systolic"), number("diastolic"), number("vagal_tone"), number("rr_ms"),
                      number("arrival_ms"), number("gain"), number("gain_known")},
                     std::to_underlying(patient.key)});
            });
        return references;
    });
}

cuffless::Subject subjectOf(const Patient* patient, const QDateTime& at, std::optional<clinical::Posture> posture)
{
    return {patient ? clinical::Person{patient->ageOn(at.date()), patient->sex, patient->traits} : clinical::Person(),
            at.time().msecsSinceStartOfDay() / 3.6e6, at.date().dayOfYear(), posture};
}

} // namespace sphygma::records
