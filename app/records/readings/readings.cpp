#include "app/records/readings/readings.h"

#include "app/records/readings/alerts.h"
#include "app/records/readings/reading_rows.h"
#include "core/base/version.h"

namespace sphygma::records {
namespace {

SavedReading insertAuditedReading(AuditedTransaction& transaction, const NewReading& newReading, const Patient& patient)
{
    SavedReading saved = insertReading(transaction, newReading, patient, queryPreferences(transaction.db()));
    transaction.entry().patient = saved.reading.patient;
    transaction.entry().subject = QString::number(std::to_underlying(saved.reading.key));
    return saved;
}

} // namespace

SavedReading insertReading(AuditedTransaction& transaction, const NewReading& newReading, const Patient& patient,
                           const Preferences& preferences)
{
    Reading reading = newReading.reading;
    addKnownHeight(reading, patient);
    checkReading(reading, patient);
    reading.patient = patient.key;
    reading.uid = newReading.uid;
    reading.status = reading.hasValues() ? ReadingStatus::Final : ReadingStatus::Failed;
    reading.simulated = reading.simulated || preferences.demo;
    reading.software = QString::fromUtf8(version());
    reading.hasWaveform = newReading.waveform.has_value();
    if (reading.user.isEmpty()) reading.user = transaction.entry().user;

    const auto earlier =
        transaction.db().row("SELECT id FROM readings WHERE uid = ?", {reading.uid.toString(QUuid::WithoutBraces)});
    const ReadingKey key{earlier ? earlier->integer("id")
                                 : transaction.insert(Table::Readings, toReadingFields(reading))};
    if (newReading.waveform && !earlier) storeWaveform(transaction, key, *newReading.waveform);
    reading = queryReading(transaction.db(), key);
    return {reading, raiseAlert(transaction, assessAlert(reading, patient, preferences.limits))};
}

Result<SavedReading> addReading(Records& records, const NewReading& newReading)
{
    return records.write(Permission::PatientCare, AuditAction::AddReading,
                         [&newReading](AuditedTransaction& transaction) {
                             return insertAuditedReading(transaction, newReading,
                                                         queryPatient(transaction.db(), newReading.reading.patient));
                         });
}

Result<SavedReading> addReading(Records& records, const NewReading& newReading, const Patient& loaded)
{
    return records.write(Permission::PatientCare, AuditAction::AddReading, [&](AuditedTransaction& transaction) {
        return insertAuditedReading(transaction, newReading, reidentifyPatient(transaction.db(), loaded));
    });
}

} // namespace sphygma::records
