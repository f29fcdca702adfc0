#include "app/records/pending/pending_format.h"

#include "app/records/readings/reading_rows.h"
#include "app/records/service/check_json.h"
#include "app/records/store/pending_files.h"
#include "core/formats/text/table_recording.h"
#include "core/formats/text/table_writer.h"

namespace sphygma::records {
namespace {

/// A measurement that failed immediately has too few samples to parse. Its reading is still kept, without a waveform.
std::optional<Waveform> parsePendingWaveform(const Row& row)
{
    auto recording = formats::parseTableRecording(row.text("csv").toStdString(), std::nullopt);
    if (!recording) return std::nullopt;
    return Waveform{std::move(*recording), profileFromRow(row)};
}

} // namespace

std::string toJson(const PendingReading& pending)
{
    const Patient& patient = pending.patient;
    Reading reading = pending.newReading.reading;
    reading.uid = pending.newReading.uid;
    Fields fields = toReadingFields(reading);
    fields.insert(fields.end(), {{"patient_uid", patient.uid.toString(QUuid::WithoutBraces)},
                                 {"number", patient.patientId},
                                 {"family", patient.familyName},
                                 {"given", patient.givenName},
                                 {"born", patient.dateOfBirth},
                                 {"sex", patient.sex}});
    // The alert limits of an unsaved reading depend on the care plan.
    std::ranges::move(toCareFields(patient.care), std::back_inserter(fields));
    if (const auto& waveform = pending.newReading.waveform) {
        fields.emplace_back("csv", QString::fromStdString(formats::toCsv(waveform->recording)));
        fields.push_back(toProfileField(waveform->profile));
    }
    return toPendingJson(fields);
}

std::string toJson(const NightUpdate& update)
{
    return toPendingJson({{"night_uid", update.night.toString(QUuid::WithoutBraces)},
                          {"number", update.number},
                          {"log_json", QString::fromStdString(toJson(update.chunk))},
                          {"simulated", update.simulated},
                          {"ending", update.ending},
                          {"remarks", update.remarks.english()},
                          {"remarks_json", update.remarks.json()}});
}

Result<PendingReading> parsePendingReading(std::string_view json)
{
    return catchErrors([json] {
        const Row row = parsePendingRow(json);
        Patient patient = patientFromRow(row);
        const Reading reading = readingFromRow(row);
        patient.uid = QUuid::fromString(row.text("patient_uid"));
        requireIntact(!reading.uid.isNull() && reading.at.isValid() && !patient.patientId.isEmpty());
        return PendingReading{std::move(patient), {reading, parsePendingWaveform(row), reading.uid}};
    });
}

Result<NightUpdate> parsePendingUpdate(std::string_view json)
{
    return catchErrors([json] {
        const Row row = parsePendingRow(json);
        const QUuid night = QUuid::fromString(row.text("night_uid"));
        const std::int64_t number = row.integer("number");
        requireIntact(!night.isNull() && number > 0 && number < std::numeric_limits<int>::max());
        NightUpdate update;
        update.night = night;
        update.number = static_cast<int>(number);
        update.chunk = unwrap(trigger::parseLog(row.text("log_json").toStdString()));
        update.simulated = row.flag("simulated");
        update.ending = row.enumValue<NightEndReason>("ending");
        update.remarks = Remarks::fromStored(row.text("remarks"), row.text("remarks_json"));
        return update;
    });
}

std::string toJson(const PendingCheck& pending)
{
    const StoredCheck& stored = pending.stored;
    return toPendingJson({{"uid", pending.uid.toString(QUuid::WithoutBraces)},
                          {"serial", pending.serial},
                          {"made_at", stored.at},
                          {"made_by", stored.by},
                          {"instrument", stored.instrument},
                          {"simulated", stored.simulated},
                          {"adjustment", stored.check.adjustment.number},
                          {"offset_mmhg", stored.check.adjustment.offset},
                          {"gain", stored.check.adjustment.gain},
                          {"findings_json", serializeCheck(stored.check)}});
}

Result<PendingCheck> parsePendingCheck(std::string_view json)
{
    return catchErrors([json] {
        const Row row = parsePendingRow(json);
        PendingCheck pending{QUuid::fromString(row.text("uid")), row.text("serial"), {}};
        StoredCheck& stored = pending.stored;
        stored.at = row.time("made_at");
        stored.by = row.text("made_by");
        stored.instrument = row.text("instrument");
        stored.simulated = row.flag("simulated");
        stored.check = parseCheck(row.text("findings_json"));
        stored.check.adjustment = {row.number("offset_mmhg").value_or(0), row.number("gain").value_or(1),
                                   row.integer("adjustment")};
        requireIntact(!pending.uid.isNull() && stored.at.isValid() && !stored.by.isEmpty());
        return pending;
    });
}

} // namespace sphygma::records
