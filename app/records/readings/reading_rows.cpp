#include "app/records/readings/reading_rows.h"

#include "app/records/typed_text.h"

namespace sphygma::records {

Reading readingOf(const Row& row)
{
    Reading reading;
    reading.uid = QUuid::fromString(row.text("uid"));
    reading.key = ReadingKey{row.whole("id")};
    // What cannot be understood must not count.
    reading.status = row.choice<Status>("status").value_or(Status::EnteredInError);
    reading.source = row.choice<Source>("source").value_or(Source::Estimate);
    reading.patient = PatientKey{row.whole("patient")};
    reading.at = row.time("taken_at");
    if (const auto systolic = row.number("systolic"), diastolic = row.number("diastolic"); systolic && diastolic)
        reading.vitals = {*systolic, *diastolic, row.number("mean"), row.number("pulse")};
    reading.setting = row.choice<clinical::Setting>("setting").value_or(clinical::Setting::Office);
    reading.simulated = row.flag("simulated");
    reading.doubtful = row.flag("doubtful");
    reading.irregular = row.flag("irregular");
    reading.remarks = Remarks::fromStored(row.text("remarks"), row.text("remarks_json"));
    reading.arm = row.choice<clinical::Arm>("arm");
    reading.posture = row.choice<clinical::Posture>("posture");
    reading.cuff = row.choice<clinical::CuffSize>("cuff");
    reading.device = row.text("device");
    reading.profile = row.text("profile");
    reading.software = row.text("software");
    reading.user = row.text("taken_by");
    reading.note = row.text("note");
    if (const auto procedure = row.choice<clinical::Procedure>("series_kind"))
        reading.series = {QUuid::fromString(row.text("series")), *procedure};
    reading.hasWaveform = row.flag("has_waveform");
    reading.night = QUuid::fromString(row.text("night_uid"));
    if (const auto signal = row.choice<trigger::Signal>("trigger_signal"))
        reading.trigger = {*signal, row.choice<trigger::Level>("trigger_level").value_or(trigger::Level::Min),
                           row.number("trigger_value").value_or(0)};
    reading.setAside = row.text("set_aside");
    reading.equipment = row.text("equipment");
    reading.adjustment = row.whole("adjustment");
    if (row.flag("import_id")) reading.import = ImportKey{row.whole("import_id")};
    return reading;
}

Reading readingIn(Connection& db, ReadingKey key)
{
    const auto row = db.row("SELECT * FROM readings WHERE id = ?", {key});
    if (!row) refuse(ErrorKind::NotFound, Message::tr("There is no reading %1.").arg(std::to_underlying(key)));
    return readingOf(*row);
}

void checkReading(const Reading& reading, const Patient& patient)
{
    if (reading.vitals) must(checkPossible(*reading.vitals));
    if (!reading.at.isValid()) refuse(ErrorKind::Invalid, Message::tr("The time of the reading is missing."));
    if (reading.at.date() < patient.born)
        refuse(
            ErrorKind::Invalid,
            Message::tr("The reading's date, %1, lies before the patient's birth.").arg(messageOf(reading.at.date())));
    checkedNote(reading.note, Message::tr("The note"));
}

Fields fieldsOf(const Reading& reading)
{
    const auto& vitals = reading.vitals;
    const auto& series = reading.series;
    const auto& cause = reading.trigger;
    return {{"uid", reading.uid.toString(QUuid::WithoutBraces)},
            {"patient", reading.patient},
            {"taken_at", reading.at},
            {"taken_unix_s", reading.at.toSecsSinceEpoch()},
            {"systolic", vitals ? Value(vitals->systolic) : Value()},
            {"mean", vitals ? Value(vitals->mean) : Value()},
            {"diastolic", vitals ? Value(vitals->diastolic) : Value()},
            {"pulse", vitals ? Value(vitals->pulse) : Value()},
            {"status", reading.status},
            {"source", reading.source},
            {"setting", reading.setting},
            {"simulated", reading.simulated},
            {"doubtful", reading.doubtful},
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
            {"series_kind", series ? Value(series->procedure) : Value()},
            {"has_waveform", reading.hasWaveform},
            {"night_uid", reading.night.isNull() ? QString() : reading.night.toString(QUuid::WithoutBraces)},
            {"trigger_signal", cause ? Value(cause->signal) : Value()},
            {"trigger_level", cause ? Value(cause->level) : Value()},
            {"trigger_value", cause ? Value(cause->value) : Value()},
            {"set_aside", reading.setAside},
            {"equipment", reading.equipment},
            {"adjustment", reading.adjustment > 0 ? Value(reading.adjustment) : Value()},
            {"import_id", reading.import}};
}

} // namespace sphygma::records
