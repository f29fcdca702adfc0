#include "app/records/backlog/waiting.h"

#include "app/records/readings/reading_rows.h"
#include "core/formats/text/table_recording.h"
#include "core/formats/text/table_writer.h"

#include <QJsonDocument>
#include <QJsonObject>

using namespace Qt::StringLiterals;

namespace sphygma::records {
namespace {

constexpr int waitingFormat = 1;

std::string waitingJsonOf(const Fields& fields)
{
    QJsonObject json{{u"format"_s, waitingFormat}};
    for (const auto& [name, value] : fields)
        if (!value.variant().isNull()) json.insert(QLatin1StringView(name), QJsonValue::fromVariant(value.variant()));
    return QJsonDocument(json).toJson(QJsonDocument::Compact).toStdString();
}

void requireWhole(bool whole)
{
    if (!whole) refuse(ErrorKind::Damaged, Message::tr("The file is damaged."));
}

Row waitingRowIn(std::string_view json)
{
    const QJsonObject fields = QJsonDocument::fromJson(QByteArrayView(json).toByteArray()).object();
    const int format = fields[u"format"].toInt();
    if (format > waitingFormat)
        refuse(ErrorKind::NewerDatabase, Message::tr("The file is from a newer Sphygma. Update this one."));
    requireWhole(format == waitingFormat);
    return Row::of(fields.toVariantMap());
}

/// A measurement that failed at once has too few samples for a table. It is kept all the same.
std::optional<Waveform> waitingWaveformIn(const Row& row)
{
    auto recording = formats::parseTableRecording(row.text("csv").toStdString(), std::nullopt);
    if (!recording) return std::nullopt;
    return Waveform{std::move(*recording), profileIn(row)};
}

} // namespace

std::string toJson(const WaitingReading& waiting)
{
    const Patient& patient = waiting.patient;
    Reading reading = waiting.fresh.reading;
    reading.uid = waiting.fresh.uid;
    Fields fields = fieldsOf(reading);
    fields.insert(fields.end(), {{"patient_uid", patient.uid.toString(QUuid::WithoutBraces)},
                                 {"number", patient.number},
                                 {"family", patient.family},
                                 {"given", patient.given},
                                 {"born", patient.born}});
    if (const auto& waveform = waiting.fresh.waveform) {
        fields.emplace_back("csv", QString::fromStdString(formats::csvOf(waveform->recording)));
        fields.push_back(fieldOf(waveform->profile));
    }
    return waitingJsonOf(fields);
}

std::string toJson(const NightNews& news)
{
    return waitingJsonOf({{"night_uid", news.night.toString(QUuid::WithoutBraces)},
                          {"number", news.number},
                          {"log_json", QString::fromStdString(toJson(news.piece))},
                          {"simulated", news.simulated},
                          {"ending", news.ending},
                          {"remarks", news.remarks.english()},
                          {"remarks_json", news.remarks.json()}});
}

Result<WaitingReading> parseWaitingReading(std::string_view json)
{
    return attempt([json] {
        const Row row = waitingRowIn(json);
        Patient patient = patientOf(row);
        const Reading reading = readingOf(row);
        patient.uid = QUuid::fromString(row.text("patient_uid"));
        requireWhole(!reading.uid.isNull() && reading.at.isValid() && !patient.number.isEmpty());
        return WaitingReading{std::move(patient), {reading, waitingWaveformIn(row), reading.uid}};
    });
}

Result<NightNews> parseWaitingPiece(std::string_view json)
{
    return attempt([json] {
        const Row row = waitingRowIn(json);
        const QUuid night = QUuid::fromString(row.text("night_uid"));
        const std::int64_t number = row.whole("number");
        requireWhole(!night.isNull() && number > 0 && number < std::numeric_limits<int>::max());
        NightNews news;
        news.night = night;
        news.number = static_cast<int>(number);
        news.piece = must(trigger::parseLog(row.text("log_json").toStdString()));
        news.simulated = row.flag("simulated");
        news.ending = row.choice<NightEnding>("ending");
        news.remarks = Remarks::fromStored(row.text("remarks"), row.text("remarks_json"));
        return news;
    });
}

} // namespace sphygma::records
