#include "app/records/readings/reading_rows.h"

#include "app/records/text_validation.h"

namespace sphygma::records {

Reading readingFromRow(const Row& row)
{
    Reading reading;
    reading.uid = QUuid::fromString(row.text("uid"));
    reading.key = ReadingKey{row.integer("id")};
    // An unknown status or source falls back to a value that keeps the reading out of the averages.
    reading.status = row.enumValue<ReadingStatus>("status").value_or(ReadingStatus::EnteredInError);
    reading.source = row.enumValue<ReadingSource>("source").value_or(ReadingSource::Estimate);
    reading.patient = PatientKey{row.integer("patient")};
    reading.at = row.time("taken_at");
    if (const auto systolic = row.number("systolic"), diastolic = row.number("diastolic"); systolic && diastolic)
        reading.vitals = {*systolic, *diastolic, row.number("mean"), row.number("pulse")};
    reading.observations = {row.number("spo2_percent"),     row.number("temperature_c"),
                            row.number("respiratory_rate"), row.number("body_weight_kg"),
                            row.number("body_height_cm"),   reading.vitals ? std::nullopt : row.number("pulse"),
                            row.flag("on_oxygen"),          row.enumValue<clinical::Consciousness>("consciousness")};
    reading.setting =
        row.enumValue<clinical::MeasurementSetting>("setting").value_or(clinical::MeasurementSetting::Office);
    reading.simulated = row.flag("simulated");
    reading.lowConfidence = row.flag("doubtful");
    reading.irregular = row.flag("irregular");
    reading.remarks = Remarks::fromStored(row.text("remarks"), row.text("remarks_json"));
    reading.arm = row.enumValue<clinical::Arm>("arm");
    reading.posture = row.enumValue<clinical::Posture>("posture");
    reading.cuff = row.enumValue<clinical::CuffSize>("cuff");
    reading.device = row.text("device");
    reading.profile = row.text("profile");
    reading.software = row.text("software");
    reading.user = row.text("taken_by");
    reading.note = row.text("note");
    if (const auto procedure = row.enumValue<clinical::ProcedureKind>("series_kind"))
        reading.series = {QUuid::fromString(row.text("series")), *procedure};
    reading.hasWaveform = row.flag("has_waveform");
    reading.night = QUuid::fromString(row.text("night_uid"));
    if (const auto signal = row.enumValue<trigger::TriggerSignal>("trigger_signal"))
        reading.trigger = {*signal,
                           row.enumValue<trigger::TriggerLevel>("trigger_level").value_or(trigger::TriggerLevel::Min),
                           row.number("trigger_value").value_or(0)};
    reading.exclusionReason = row.text("set_aside");
    reading.equipment = row.text("equipment");
    reading.adjustment = row.integer("adjustment");
    if (row.flag("import_id")) reading.import = ImportKey{row.integer("import_id")};
    return reading;
}

Reading queryReading(Connection& db, ReadingKey key)
{
    const auto row = db.row("SELECT * FROM readings WHERE id = ?", {key});
    if (!row) throwError(ErrorKind::NotFound, Message::tr("There is no reading %1.").arg(std::to_underlying(key)));
    return readingFromRow(*row);
}

void addKnownHeight(Reading& reading, const Patient& patient)
{
    clinical::Observations& observed = reading.observations;
    if (observed.weight && !observed.height && patient.ageOn(reading.at.date()) >= clinical::adultAge)
        observed.height = patient.traits.height;
}

void checkReading(const Reading& reading, const Patient& patient)
{
    if (reading.vitals) unwrap(checkPlausible(*reading.vitals));
    if (!reading.observations.isEmpty()) unwrap(checkObservations(reading.observations));
    if (!reading.at.isValid()) throwError(ErrorKind::Invalid, Message::tr("The time of the reading is missing."));
    if (reading.at.date() < patient.dateOfBirth)
        throwError(ErrorKind::Invalid, Message::tr("The reading's date, %1, is before the patient's date of birth.")
                                           .arg(toDateArgument(reading.at.date())));
    validateNote(reading.note, Message::tr("The note"));
}

Fields toReadingFields(const Reading& reading)
{
    const auto& vitals = reading.vitals;
    const auto& observed = reading.observations;
    const auto& series = reading.series;
    const auto& cause = reading.trigger;
    return {{"uid", reading.uid.toString(QUuid::WithoutBraces)},
            {"patient", reading.patient},
            {"taken_at", reading.at},
            {"taken_unix_s", reading.at.toSecsSinceEpoch()},
            {"systolic", vitals ? SqlValue(vitals->systolic) : SqlValue()},
            {"mean", vitals ? SqlValue(vitals->mean) : SqlValue()},
            {"diastolic", vitals ? SqlValue(vitals->diastolic) : SqlValue()},
            {"pulse", reading.pulseRate()},
            {"spo2_percent", observed.spo2},
            {"temperature_c", observed.temperature},
            {"respiratory_rate", observed.respiratoryRate},
            {"body_weight_kg", observed.weight},
            {"body_height_cm", observed.height},
            {"on_oxygen", observed.onOxygen ? SqlValue(true) : SqlValue()},
            {"consciousness", observed.consciousness},
            {"status", reading.status},
            {"source", reading.source},
            {"setting", reading.setting},
            {"simulated", reading.simulated},
            {"doubtful", reading.lowConfidence},
            {"irregular", reading.irregular},
            {"remarks", reading.remarks.english()},
            {"remarks_json", reading.remarks.json()},
            {"arm", reading.arm},
            {"posture", reading.posture},
            {"cuff", reading.cuff},
            {"device", reading.device},
            {"profile", reading.profile},
            {"software", reading.software},
            {"taken_by", reading.user},
            {"note", reading.note},
            {"series", series ? series->uid.toString(QUuid::WithoutBraces) : QString()},
            {"series_kind", series ? SqlValue(series->procedure) : SqlValue()},
            {"has_waveform", reading.hasWaveform},
            {"night_uid", reading.night.isNull() ? QString() : reading.night.toString(QUuid::WithoutBraces)},
            {"trigger_signal", cause ? SqlValue(cause->signal) : SqlValue()},
            {"trigger_level", cause ? SqlValue(cause->level) : SqlValue()},
            {"trigger_value", cause ? SqlValue(cause->value) : SqlValue()},
            {"set_aside", reading.exclusionReason},
            {"equipment", reading.equipment},
            {"adjustment", reading.adjustment > 0 ? SqlValue(reading.adjustment) : SqlValue()},
            {"import_id", reading.import}};
}

} // namespace sphygma::records
