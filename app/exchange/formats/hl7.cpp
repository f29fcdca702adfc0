#include "app/exchange/formats/hl7.h"

#include "core/formats/encoding.h"

#include <QRegularExpression>

#include <map>

using namespace Qt::StringLiterals;

namespace sphygma::exchange {
namespace {

/// Each with the letter that stands for it.
constexpr QStringView delimiters = u"|^~\\&";
constexpr QStringView delimiterLetters = u"FSRET";

QString escaped(const QString& text)
{
    QString safe;
    for (const QChar c : text) {
        if (const qsizetype place = delimiters.indexOf(c); place >= 0)
            safe += u"\\%1\\"_s.arg(delimiterLetters[place]);
        else if (c == u'\n')
            safe += u"\\.br\\";
        else if (c < u' ')
            safe += u"\\X%1\\"_s.arg(QString::number(c.unicode(), 16).toUpper(), 2, u'0');
        else
            safe += c;
    }
    // Two quotes alone would tell the receiver to delete the field.
    return safe == u"\"\"" ? u"\\X22\\\\X22\\"_s : safe;
}

QString unescaped(const QString& text)
{
    QStringList parts = text.split(u'\\');
    for (qsizetype i = 1; i + 1 < parts.size(); i += 2) {
        const qsizetype place = parts[i].size() == 1 ? delimiterLetters.indexOf(parts[i]) : -1;
        parts[i] = place >= 0 ? delimiters[place] : u' ';
    }
    return parts.join(QString());
}

QString hl7TimeOf(const QDateTime& time)
{
    const QString iso = records::isoText(time);
    return iso.left(19).remove(u'-').remove(u'T').remove(u':') + iso.mid(19).remove(u':');
}

/// The fields by their numbers, already escaped.
QString segmentOf(QStringView name, const std::map<qsizetype, QString>& fields)
{
    QStringList all{name.toString()};
    for (const auto& [number, value] : fields) {
        if (value.isEmpty()) continue;
        // MSH-1 is the bar itself.
        all.resize(name == u"MSH" ? number - 1 : number);
        all.append(value);
    }
    return all.join(u'|') + u'\r';
}

QString headerOf(const Letterhead& head, const QString& messageId, bool simulated)
{
    const bool onCommit = head.preferences.interfaces.acknowledge == records::Acknowledge::OnCommit;
    const records::Patient& patient = head.patient;
    const QString& issuer = head.preferences.interfaces.issuer;
    return segmentOf(u"MSH", {{2, u"^~\\&"_s},
                              {3, u"SPHYGMA"_s},
                              {4, escaped(head.preferences.clinic)},
                              {7, hl7TimeOf(head.now)},
                              {9, u"ORU^R01^ORU_R01"_s},
                              {10, messageId},
                              {11, simulated ? u"T"_s : u"P"_s},
                              {12, u"2.6"_s},
                              {15, onCommit ? u"AL"_s : u"NE"_s},
                              {16, onCommit ? u"NE"_s : u"AL"_s},
                              {18, u"UNICODE UTF-8"_s},
                              {21, u"IHE_PCD_001^IHE PCD^1.3.6.1.4.1.19376.1.6.1.1.1^ISO"_s}}) +
           segmentOf(u"PID", {{1, u"1"_s},
                              {3, u"%1^^^%2^PI"_s.arg(escaped(patient.number),
                                                      issuer.isEmpty() ? u"SPHYGMA"_s : escaped(issuer))},
                              {5, u"%1^%2^^^^^L"_s.arg(escaped(patient.family), escaped(patient.given))},
                              {7, patient.born.toString(u"yyyyMMdd")},
                              {8, patient.sex ? QString(u"FMO"[std::to_underlying(*patient.sex)]) : u"U"_s}});
}

QString resultStatusOf(const Outgoing& outgoing)
{
    if (outgoing.kind == Kind::Withdrawal) return u"W"_s;
    if (outgoing.kind == Kind::Correction) return u"C"_s;
    return isUnverified(outgoing.reading) ? u"R"_s : u"F"_s;
}

QString observationsOf(const Outgoing& outgoing)
{
    const records::Reading& reading = outgoing.reading;
    QString segments;
    int count = 0;
    const auto add = [&](QStringView code, QStringView place, std::map<qsizetype, QString> fields) {
        fields.insert(
            {{1, QString::number(++count)}, {3, code.toString() + u"^MDC"_s}, {4, place.toString()}, {11, u"X"_s}});
        segments += segmentOf(u"OBX", fields);
    };
    const auto measure = [&](QStringView code, QStringView place, std::optional<double> value, QStringView unit) {
        add(code, place,
            {{2, u"NM"_s},
             {5, value ? QString::number(*value) : QString()},
             {6, unit.toString() + u"^MDC"_s},
             {11, value ? resultStatusOf(outgoing) : u"D"_s},
             {14, hl7TimeOf(reading.at)},
             {18, escaped(reading.equipment)}});
    };
    const clinical::Vitals numbers = shown(reading.vitals.value());
    constexpr QStringView mmHg = u"266016^MDC_DIM_MMHG";
    add(u"69965^MDC_DEV_MON_PHYSIO_MULTI_PARAM_MDS", u"1.0.0.0", {});
    add(u"70686^MDC_DEV_PRESS_BLD_NONINV_VMD", u"1.1.0.0", {});
    add(u"70687^MDC_DEV_PRESS_BLD_NONINV_CHAN", u"1.1.1.0", {});
    measure(u"150021^MDC_PRESS_BLD_NONINV_SYS", u"1.1.1.1", numbers.systolic, mmHg);
    measure(u"150022^MDC_PRESS_BLD_NONINV_DIA", u"1.1.1.2", numbers.diastolic, mmHg);
    if (numbers.mean || outgoing.hadMean) measure(u"150023^MDC_PRESS_BLD_NONINV_MEAN", u"1.1.1.3", numbers.mean, mmHg);
    if (numbers.pulse || outgoing.hadPulse)
        measure(u"149546^MDC_PULS_RATE_NON_INV", u"1.1.1.4", numbers.pulse, u"264864^MDC_DIM_BEAT_PER_MIN");
    return segments;
}

QString orderOf(const Outgoing& outgoing, int number)
{
    const records::Reading& reading = outgoing.reading;
    const QString order = reading.uid.toString(QUuid::Id128) + u"^SPHYGMA"_s;
    QString segments = segmentOf(u"OBR", {{1, QString::number(number)},
                                          {2, order},
                                          {3, order},
                                          {4, u"182777000^monitoring of patient^SCT"_s},
                                          {7, hl7TimeOf(reading.at)},
                                          {13, circumstancesOf(reading)},
                                          {25, outgoing.kind == Kind::Withdrawal ? u"C"_s : resultStatusOf(outgoing)}});
    int count = 0;
    for (const QString& note : {reading.note, cautionsOf(reading).join(u' ')})
        if (!note.isEmpty()) segments += segmentOf(u"NTE", {{1, QString::number(++count)}, {3, escaped(note)}});
    return segments + observationsOf(outgoing);
}

} // namespace

QString newMessageId()
{
    return QUuid::createUuid().toString(QUuid::Id128).right(20).toUpper();
}

std::string hl7MessageOf(const Letterhead& head, std::span<const Outgoing> readings, const QString& messageId)
{
    QString message = headerOf(head, messageId, readings.front().reading.simulated);
    int number = 0;
    for (const Outgoing& reading : readings)
        message += orderOf(reading, ++number);
    return message.toStdString();
}

std::string hl7FileOf(const Letterhead& head, std::vector<Outgoing> readings)
{
    const auto simulated =
        std::ranges::stable_partition(readings, [](const Outgoing& each) { return !each.reading.simulated; });
    std::string file;
    for (const auto part :
         {std::span(readings.begin(), simulated.begin()), std::span(simulated.begin(), simulated.end())})
        if (!part.empty()) file += hl7MessageOf(head, part, newMessageId());
    return file;
}

std::optional<Acknowledgement> acknowledgementIn(std::string_view message)
{
    static const QRegularExpression lineEnd(QStringLiteral("[\r\n]+"));
    std::optional<Acknowledgement> found;
    QStringList words;
    for (const QString& segment : QString::fromStdString(formats::fieldAsUtf8(message)).split(lineEnd)) {
        if (segment.size() < 4) continue;
        const QStringList fields = segment.split(segment.at(3));
        if (fields.front() == u"MSA" && !found) {
            found = {fields.value(2).trimmed(), fields.value(1) == u"AA" || fields.value(1) == u"CA", {}};
            words = QStringList{fields.value(1), fields.value(3)} + words;
        } else if (fields.front() == u"ERR") {
            words << fields.value(3).section(u'^', 1, 1) << fields.value(7) << fields.value(8);
        }
    }
    words.removeAll(QString());
    words.removeDuplicates();
    if (found) found->reason = unescaped(words.join(u": "));
    return found;
}

std::optional<std::string> takeMllpFrame(QByteArray& received)
{
    const qsizetype end = received.indexOf('\x1C');
    if (end < 0) return std::nullopt;
    const qsizetype start = received.lastIndexOf('\x0B', end) + 1;
    std::string frame = received.mid(start, end - start).toStdString();
    received.remove(0, end + 1);
    return frame;
}

} // namespace sphygma::exchange
