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

/// A column beyond those that any diary has.
struct Detail {
    std::string_view title;
    QString (*write)(const Reading&);
    /// Of a cell that is not empty. False if it makes no sense.
    bool (*read)(const QString&, Reading&);
};

template <QString Reading::* Member>
constexpr Detail textDetail(std::string_view title)
{
    return {title, [](const Reading& reading) { return reading.*Member; },
            [](const QString& text, Reading& reading) { return !(reading.*Member = text).isEmpty(); }};
}

template <bool Reading::* Member>
constexpr Detail flagDetail(std::string_view title)
{
    return {title, [](const Reading& reading) { return reading.*Member ? u"yes"_s : u"no"_s; },
            [](const QString& text, Reading& reading) {
                reading.*Member = isAffirmed(text.trimmed().toStdString());
                return true;
            }};
}

template <auto Member>
constexpr Detail choiceDetail(std::string_view title)
{
    using Enum = decltype(std::optional(Reading().*Member))::value_type;
    return {title,
            [](const Reading& reading) {
                const std::optional<Enum> choice = reading.*Member;
                return choice ? QString::fromLatin1(nameOf(*choice)) : QString();
            },
            [](const QString& text, Reading& reading) {
                const auto choice = named<Enum>(text.trimmed().toLower().toStdString());
                if (!choice) return false;
                const Enum chosen = *choice;
                reading.*Member = chosen;
                return true;
            }};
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

/// Like "office-series 3f0c…".
QString writeSeries(const Reading& reading)
{
    const auto& series = reading.series;
    return series ? QString::fromLatin1(nameOf(series->procedure)) + u' ' + series->uid.toString(QUuid::WithoutBraces)
                  : QString();
}

bool readSeries(const QString& text, Reading& reading)
{
    const auto procedure = named<clinical::Procedure>(text.section(u' ', 0, 0).toStdString());
    const QUuid uid = QUuid::fromString(text.section(u' ', 1));
    if (procedure && !uid.isNull()) reading.series = {uid, *procedure};
    return reading.series.has_value();
}

/// Like "spo2 min 88.5".
QString writeTrigger(const Reading& reading)
{
    const auto& cause = reading.trigger;
    return cause ? QStringList{QString::fromLatin1(nameOf(cause->signal)), QString::fromLatin1(nameOf(cause->level)),
                               csvNumber(cause->value, Separator::Comma)}
                       .join(u' ')
                 : QString();
}

bool readTrigger(const QString& text, Reading& reading)
{
    const auto signal = named<trigger::Signal>(text.section(u' ', 0, 0).toStdString());
    const auto level = named<trigger::Level>(text.section(u' ', 1, 1).toStdString());
    bool number = false;
    const double value = text.section(u' ', 2).toDouble(&number);
    if (signal && level && number && std::isfinite(value)) reading.trigger = {*signal, *level, value};
    return reading.trigger.has_value();
}

constexpr auto details = std::to_array<Detail>({choiceDetail<&Reading::setting>("setting"),
                                                choiceDetail<&Reading::status>("status"),
                                                choiceDetail<&Reading::source>("source"),
                                                choiceDetail<&Reading::arm>("arm"),
                                                choiceDetail<&Reading::posture>("posture"),
                                                choiceDetail<&Reading::cuff>("cuff"),
                                                flagDetail<&Reading::irregular>("irregular"),
                                                flagDetail<&Reading::doubtful>("doubtful"),
                                                flagDetail<&Reading::simulated>("simulated"),
                                                {"remarks", writeRemarks, readRemarks},
                                                textDetail<&Reading::setAside>("set_aside"),
                                                textDetail<&Reading::device>("device"),
                                                textDetail<&Reading::profile>("profile"),
                                                textDetail<&Reading::software>("software"),
                                                textDetail<&Reading::user>("taken_by"),
                                                {"series", writeSeries, readSeries},
                                                {"trigger", writeTrigger, readTrigger}});

} // namespace

std::string csvRowOf(const QStringList& cells, Separator separator)
{
    std::vector<std::string> written;
    for (const QString& text : cells) {
        // Readers drop blanks at the ends, and would then find the formula. An apostrophe that is meant must not
        // pass for a guard.
        const bool blankStart = !text.isEmpty() && text.front().isSpace();
        const bool guarded = text.startsWith(u'\'') || blankStart;
        const std::string cell = formats::csvText((guarded ? u'\'' + text : text).toStdString());
        const bool quoted = !cell.starts_with('"') && !text.isEmpty() && text.back().isSpace();
        written.push_back(quoted ? '"' + cell + '"' : cell);
    }
    return joined(written, separator == Separator::Comma ? "," : ";") + "\r\n";
}

QString csvNumber(std::optional<double> number, Separator separator)
{
    if (!number) return {};
    QString text = QString::number(*number, 'f', QLocale::FloatingPointShortest);
    return separator == Separator::Comma ? text : text.replace(u'.', u',');
}

std::string csvOf(std::span<const Reading> readings, Separator separator)
{
    QStringList titles = u"date time zone systolic diastolic mean pulse note"_s.split(u' ');
    for (const Detail& detail : details)
        titles.append(QString::fromLatin1(detail.title));
    std::string csv = std::string(byteOrderMark) + csvRowOf(titles, separator);
    for (const Reading& reading : readings) {
        const QString time = records::isoText(reading.at);
        QStringList cells{time.left(10), time.mid(11, 8), u"UTC"_s + time.mid(19)};
        const auto& vitals = reading.vitals;
        if (vitals)
            for (const auto number : {{vitals->systolic}, {vitals->diastolic}, vitals->mean, vitals->pulse})
                cells.append(csvNumber(number, separator));
        cells.resize(7);
        cells.append(reading.note);
        for (const Detail& detail : details)
            cells.append(detail.write(reading));
        csv += csvRowOf(cells, separator);
    }
    return csv;
}

bool isOwnCsv(std::string_view text)
{
    const std::string top = lowerCase(text.substr(0, 2000));
    return top.contains("set_aside") && top.contains("taken_by");
}

bool isDetail(std::string_view title)
{
    return std::ranges::count(details, lowerCase(title), &Detail::title) > 0;
}

Result<void> readDetail(std::string_view title, const QString& text, Reading& reading)
{
    if (text.isEmpty()) return {};
    const auto* detail = std::ranges::find(details, lowerCase(title), &Detail::title);
    if (detail != details.end() && detail->read(text, reading)) return {};
    return fail(
        ErrorKind::Format,
        Message::tr(R"("%1" is not understood in the column "%2".)").arg(excerptOf(text.toStdString())).arg(title));
}

} // namespace sphygma::exchange
