#include "app/records/readings/readings.h"

#include "app/records/readings/alerts.h"
#include "app/records/readings/reading_rows.h"
#include "core/base/version.h"

namespace sphygma::records {
namespace {

SavedReading enterReading(Ledger& ledger, const NewReading& fresh, const Patient& patient)
{
    SavedReading saved = insertReading(ledger, fresh, patient, preferencesIn(ledger.db()));
    ledger.entry().patient = saved.reading.patient;
    ledger.entry().subject = QString::number(std::to_underlying(saved.reading.key));
    return saved;
}

} // namespace

SavedReading insertReading(Ledger& ledger, const NewReading& fresh, const Patient& patient,
                           const Preferences& preferences)
{
    Reading reading = fresh.reading;
    checkReading(reading, patient);
    reading.patient = patient.key;
    reading.uid = fresh.uid;
    reading.status = reading.vitals ? Status::Final : Status::Failed;
    reading.simulated = reading.simulated || preferences.demo;
    reading.software = QString::fromUtf8(version());
    reading.hasWaveform = fresh.waveform.has_value();
    if (reading.user.isEmpty()) reading.user = ledger.entry().user;

    const auto earlier =
        ledger.db().row("SELECT id FROM readings WHERE uid = ?", {reading.uid.toString(QUuid::WithoutBraces)});
    const ReadingKey key{earlier ? earlier->whole("id") : ledger.insert(Table::Readings, fieldsOf(reading))};
    if (fresh.waveform && !earlier) storeWaveform(ledger, key, *fresh.waveform);
    reading = readingIn(ledger.db(), key);
    return {reading, raiseAlerts(ledger, reading, preferences.limits)};
}

Result<SavedReading> addReading(Records& records, const NewReading& fresh)
{
    return records.write(Right::Care, Action::AddReading, [&fresh](Ledger& ledger) {
        return enterReading(ledger, fresh, patientIn(ledger.db(), fresh.reading.patient));
    });
}

Result<SavedReading> addReading(Records& records, const NewReading& fresh, const Patient& seen)
{
    return records.write(Right::Care, Action::AddReading,
                         [&](Ledger& ledger) { return enterReading(ledger, fresh, samePatientIn(ledger.db(), seen)); });
}

} // namespace sphygma::records
