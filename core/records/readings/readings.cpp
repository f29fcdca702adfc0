#include "core/records/readings/readings.h"

#include "core/base/version.h"
#include "core/records/readings/alerts.h"
#include "core/records/readings/reading_rows.h"

namespace sphygma::records {
namespace {

SavedReading enterReading(Ledger& ledger, const NewReading& fresh)
{
    SavedReading saved = insertReading(ledger, fresh, preferencesIn(ledger.db()));
    ledger.entry().patient = saved.reading.patient;
    ledger.entry().subject = QString::number(std::to_underlying(saved.reading.key));
    return saved;
}

} // namespace

SavedReading insertReading(Ledger& ledger, const NewReading& fresh, const Preferences& preferences)
{
    Reading reading = fresh.reading;
    const Patient patient = patientIn(ledger.db(), reading.patient);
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
    return records.write(Right::Care, Action::AddReading,
                         [&fresh](Ledger& ledger) { return enterReading(ledger, fresh); });
}

Result<SavedReading> addReading(Records& records, const NewReading& fresh, const Patient& seen)
{
    return records.write(Right::Care, Action::AddReading, [&](Ledger& ledger) {
        NewReading owned = fresh;
        owned.reading.patient = samePatientIn(ledger.db(), seen).key;
        return enterReading(ledger, owned);
    });
}

} // namespace sphygma::records
