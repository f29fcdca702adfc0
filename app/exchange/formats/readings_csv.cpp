#include "app/exchange/formats/readings_csv.h"

#include "app/exchange/formats/cell_text.h"
#include "app/records/store/dates.h"
#include "core/base/text.h"
#include "core/formats/text/table_writer.h"

#include <QLocale>

using namespace Qt::StringLiterals;

namespace sphygma::exchange {
namespace {

using records::Reading;

/// A column of Sphygma's CSV format that ordinary diaries do not have.
struct DetailColumn {
    std::string_view title;
    QString (*write)(const Reading&);
    /// Parses a non-empty cell into the reading. Returns false if the cell is invalid.
    bool (*read)(const QString&, Reading&);
    /// Whether the cell is a number, whose decimal mark depends on the separator.
    bool isNumber = false;
};

template <QString Reading::* Member>
constexpr DetailColumn textDetail(std::string_view title)
{
    return {title, [](const Reading& reading) { return reading.*Member; },
            [](const QString& text, Reading& reading) { return !(reading.*Member = text).isEmpty(); }};
}

template <bool Reading::* Member>
constexpr DetailColumn flagDetail(std::string_view title)
{
    return {title, [](const Reading& reading) { return reading.*Member ? u"yes"_s : u"no"_s; },
            [](const QString& text, Reading& reading) {
                reading.*Member = isAffirmative(text.trimmed().toStdString());
                return true;
            }};
}

template <auto Member>
constexpr DetailColumn choiceDetail(std::string_view title)
{
    using Enum = decltype(std::optional(Reading().*Member))::value_type;
    return {title,
            [](const Reading& reading) {
                const std::optional<Enum> choice = reading.*Member;
                return choice ? QString::fromLatin1(toString(*choice)) : QString();
            },
            [](const QString& text, Reading& reading) {
                const auto choice = parseEnum<Enum>(text.trimmed().toLower().toStdString());
                if (!choice) return false;
                const Enum chosen = *choice;
                reading.*Member = chosen;
                return true;
            }};
}

template <std::optional<double> clinical::Observations::* Member>
constexpr DetailColumn observationDetail(std::string_view title)
{
    return {title,
            [](const Reading& reading) { return formatCsvNumber(reading.observations.*Member, CsvSeparator::Comma); },
            [](const QString& text, Reading& reading) {
                bool isNumber = false;
                reading.observations.*Member = QString(text).replace(u',', u'.').toDouble(&isNumber);
                return isNumber;
            },
            true};
}

QString writeOxygen(const Reading& reading)
{
    return reading.observations.onOxygen ? u"yes"_s : QString();
}

bool readOxygen(const QString& text, Reading& reading)
{
    reading.observations.onOxygen = isAffirmative(text.trimmed().toStdString());
    return true;
}

QString writeConsciousness(const Reading& reading)
{
    const auto level = reading.observations.consciousness;
    return level ? QString::fromLatin1(toString(*level)) : QString();
}

bool readConsciousness(const QString& text, Reading& reading)
{
    reading.observations.consciousness = parseEnum<clinical::Consciousness>(text.trimmed().toLower().toStdString());
    return reading.observations.consciousness.has_value();
}

QString writeRemarks(const Reading& reading)
{
    return reading.remarks.english();
}

bool readRemarks(const QString& text, Reading& reading)
{
    reading.remarks = records::Remarks::fromStored(text);
    return !text.isEmpty();
}

/// The format is "office-series 3f0c…".
QString writeSeries(const Reading& reading)
{
    const auto& series = reading.series;
    return series ? QString::fromLatin1(toString(series->procedure)) + u' ' + series->uid.toString(QUuid::WithoutBraces)
                  : QString();
}

bool readSeries(const QString& text, Reading& reading)
{
    const auto procedure = parseEnum<clinical::ProcedureKind>(text.section(u' ', 0, 0).toStdString());
    const QUuid uid = QUuid::fromString(text.section(u' ', 1));
    if (procedure && !uid.isNull()) reading.series = {uid, *procedure};
    return reading.series.has_value();
}

/// Formats what triggered a reading as its signal, level and value, such as "spo2 min 88.5".
QString writeTrigger(const Reading& reading)
{
    const auto& cause = reading.trigger;
    return cause
               ? QStringList{QString::fromLatin1(toString(cause->signal)), QString::fromLatin1(toString(cause->level)),
                             formatCsvNumber(cause->value, CsvSeparator::Comma)}
                     .join(u' ')
               : QString();
}

bool readTrigger(const QString& text, Reading& reading)
{
    const auto signal = parseEnum<trigger::TriggerSignal>(text.section(u' ', 0, 0).toStdString());
    const auto level = parseEnum<trigger::TriggerLevel>(text.section(u' ', 1, 1).toStdString());
    bool number = false;
    const double value = text.section(u' ', 2).toDouble(&number);
    if (signal && level && number && std::isfinite(value)) reading.trigger = {*signal, *level, value};
    return reading.trigger.has_value();
}

constexpr auto detailColumns =
    std::to_array<DetailColumn>({choiceDetail<&Reading::setting>("setting"),
                                 choiceDetail<&Reading::status>("status"),
                                 choiceDetail<&Reading::source>("source"),
                                 choiceDetail<&Reading::arm>("arm"),
                                 choiceDetail<&Reading::posture>("posture"),
                                 choiceDetail<&Reading::cuff>("cuff"),
                                 flagDetail<&Reading::irregular>("irregular"),
                                 flagDetail<&Reading::lowConfidence>("doubtful"),
                                 flagDetail<&Reading::simulated>("simulated"),
                                 {"remarks", writeRemarks, readRemarks},
                                 textDetail<&Reading::exclusionReason>("set_aside"),
                                 textDetail<&Reading::device>("device"),
                                 textDetail<&Reading::profile>("profile"),
                                 textDetail<&Reading::software>("software"),
                                 textDetail<&Reading::user>("taken_by"),
                                 {"series", writeSeries, readSeries},
                                 {"trigger", writeTrigger, readTrigger},
                                 observationDetail<&clinical::Observations::spo2>("spo2_percent"),
                                 observationDetail<&clinical::Observations::temperature>("temperature_c"),
                                 observationDetail<&clinical::Observations::respiratoryRate>("respiratory_rate"),
                                 observationDetail<&clinical::Observations::weight>("weight_kg"),
                                 observationDetail<&clinical::Observations::height>("height_cm"),
                                 {"oxygen", writeOxygen, readOxygen},
                                 {"consciousness", writeConsciousness, readConsciousness}});

} // namespace

std::string formatCsvRow(const QStringList& cells, CsvSeparator separator)
{
    std::vector<std::string> written;
    for (const QString& text : cells) {
        // An apostrophe is added before leading whitespace, because readers trim it and could then find a formula. It
        // is also added before a literal apostrophe, which would otherwise be taken for the escape.
        const bool blankStart = !text.isEmpty() && text.front().isSpace();
        const bool needsEscape = text.startsWith(u'\'') || blankStart;
        const std::string cell = formats::escapeCsvCell((needsEscape ? u'\'' + text : text).toStdString());
        const bool quoted = !cell.starts_with('"') && !text.isEmpty() && text.back().isSpace();
        written.push_back(quoted ? '"' + cell + '"' : cell);
    }
    return joined(written, separator == CsvSeparator::Comma ? "," : ";") + "\r\n";
}

QString formatCsvNumber(std::optional<double> number, CsvSeparator separator)
{
    if (!number) return {};
    QString text = QString::number(*number, 'f', QLocale::FloatingPointShortest);
    return separator == CsvSeparator::Comma ? text : text.replace(u'.', u',');
}

std::string toCsv(std::span<const Reading> readings, CsvSeparator separator)
{
    QStringList titles = u"date time zone systolic diastolic mean pulse note"_s.split(u' ');
    for (const DetailColumn& detail : detailColumns)
        titles.append(QString::fromLatin1(detail.title));
    std::string csv = std::string(byteOrderMark) + formatCsvRow(titles, separator);
    for (const Reading& reading : readings) {
        const QString time = records::toIsoString(reading.at);
        QStringList cells{time.left(10), time.mid(11, 8), u"UTC"_s + time.mid(19)};
        const auto& vitals = reading.vitals;
        if (vitals)
            for (const auto number : {{vitals->systolic}, {vitals->diastolic}, vitals->mean})
                cells.append(formatCsvNumber(number, separator));
        cells.resize(6);
        cells.append(formatCsvNumber(reading.pulseRate(), separator));
        cells.append(reading.note);
        for (const DetailColumn& detail : detailColumns)
            cells.append(detail.isNumber && separator == CsvSeparator::Semicolon
                             ? detail.write(reading).replace(u'.', u',')
                             : detail.write(reading));
        csv += formatCsvRow(cells, separator);
    }
    return csv;
}

bool isSphygmaCsv(std::string_view text)
{
    const std::string top = lowerCase(text.substr(0, 2000));
    return top.contains("set_aside") && top.contains("taken_by");
}

bool isDetailColumn(std::string_view title)
{
    return std::ranges::count(detailColumns, lowerCase(title), &DetailColumn::title) > 0;
}

Result<void> parseDetailCell(std::string_view title, const QString& text, Reading& reading)
{
    if (text.isEmpty()) return {};
    const auto* detail = std::ranges::find(detailColumns, lowerCase(title), &DetailColumn::title);
    if (detail != detailColumns.end() && detail->read(text, reading)) return {};
    return fail(
        ErrorKind::Format,
        Message::tr(R"("%1" is not a valid value for column "%2".)").arg(makeExcerpt(text.toStdString())).arg(title));
}

} // namespace sphygma::exchange
