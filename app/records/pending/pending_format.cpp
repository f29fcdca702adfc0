#include "app/records/pending/pending_format.h"

#include "app/records/readings/reading_rows.h"
#include "core/formats/text/table_recording.h"
#include "core/formats/text/table_writer.h"

#include <QJsonDocument>
#include <QJsonObject>

using namespace Qt::StringLiterals;

namespace sphygma::records {
namespace {

constexpr int pendingFormatVersion = 1;

std::string toPendingJson(const Fields& fields)
{
    QJsonObject json{{u"format"_s, pendingFormatVersion}};
    for (const auto& [name, value] : fields)
        if (!value.variant().isNull()) json.insert(QLatin1StringView(name), QJsonValue::fromVariant(value.variant()));
    return QJsonDocument(json).toJson(QJsonDocument::Compact).toStdString();
}

void requireIntact(bool isIntact)
{
    if (!isIntact) throwError(ErrorKind::Damaged, Message::tr("The file is damaged."));
}

Row parsePendingRow(std::string_view json)
{
    const QJsonObject fields = QJsonDocument::fromJson(QByteArrayView(json).toByteArray()).object();
    const int format = fields[u"format"].toInt();
    if (format > pendingFormatVersion)
        throwError(ErrorKind::NewerDatabase,
                   Message::tr("The file was written by a newer version of Sphygma. Update Sphygma to read it."));
    requireIntact(format == pendingFormatVersion);
    return Row::fromMap(fields.toVariantMap());
}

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
                                 {"born", patient.dateOfBirth}});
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

} // namespace sphygma::records
