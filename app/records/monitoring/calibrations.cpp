#include "app/records/monitoring/calibrations.h"

namespace sphygma::records {

Result<void> addCalibration(Records& records, const NewCalibration& calibration)
{
    const auto ifKnown = [](double value) { return std::isnan(value) ? std::nullopt : std::optional(value); };
    return records.write(Permission::PatientCare, AuditAction::AddCalibration, [&](AuditedTransaction& transaction) {
        const cuffless::CalibrationResult& sample = calibration.sample;
        transaction.entry().patient = queryPatient(transaction.db(), calibration.patient).key;
        transaction.insert(
            Table::Calibrations,
            {{"uid", QUuid::createUuid().toString(QUuid::WithoutBraces)},
             {"patient", transaction.entry().patient},
             {"reading_uid",
              calibration.reading.isNull() ? QString() : calibration.reading.toString(QUuid::WithoutBraces)},
             {"taken_at", calibration.at},
             {"posture", calibration.posture},
             {"simulated", calibration.origin == Origin::Simulated},
             {"systolic", sample.systolic},
             {"diastolic", sample.diastolic},
             {"vagal_tone", ifKnown(sample.vagalTone)},
             {"rr_ms", ifKnown(sample.interval)},
             {"arrival_ms", ifKnown(sample.arrival)},
             {"gain", sample.gain},
             {"gain_known", sample.gainKnown}});
    });
}

Result<std::vector<cuffless::ReferenceRecord>> loadReferenceRecords(Records& records, Origin origin)
{
    return records.read(Permission::PatientCare, [origin](Connection& db) {
        std::vector<cuffless::ReferenceRecord> references;
        db.stream(
            "SELECT p.*, c.taken_at, c.posture, c.systolic, c.diastolic, c.vagal_tone, c.rr_ms, c.arrival_ms, c.gain, "
            "c.gain_known FROM calibrations c JOIN patients p ON p.id = c.patient WHERE c.simulated = ? AND "
            "(c.reading_uid IS NULL OR EXISTS (SELECT id FROM readings r WHERE r.uid = c.reading_uid AND "
            "r.patient = c.patient AND r.status = 'final')) ORDER BY c.id DESC LIMIT 2000",
            {origin == Origin::Simulated}, [&references](const Row& row) {
                const Patient patient = patientFromRow(row);
                const auto number = [&row](const char* column) { return row.number(column).value_or(missing); };
                references.push_back(
                    {makeCufflessSubject(&patient, row.time("taken_at"), row.enumValue<clinical::Posture>("posture")),
                     {number("systolic"), number("diastolic"), number("vagal_tone"), number("rr_ms"),
                      number("arrival_ms"), number("gain"), number("gain_known")},
                     std::to_underlying(patient.key)});
            });
        return references;
    });
}

cuffless::SubjectContext makeCufflessSubject(const Patient* patient, const QDateTime& at,
                                             std::optional<clinical::Posture> posture)
{
    return {patient ? clinical::Demographics{patient->ageOn(at.date()), patient->sex, patient->traits}
                    : clinical::Demographics(),
            at.time().msecsSinceStartOfDay() / 3.6e6, at.date().dayOfYear(), posture};
}

} // namespace sphygma::records
