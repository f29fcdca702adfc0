#include "app/exchange/formats/hl7.h"

#include "app/exchange/formats/hierarchic_designator.h"
#include "app/exchange/formats/observation_terms.h"
#include "core/formats/encoding.h"

#include <QRegularExpression>

#include <map>

using namespace Qt::StringLiterals;

namespace sphygma::exchange {
namespace {

/// The HL7 delimiters, and the letter of each one's escape sequence in the same order.
constexpr QStringView delimiters = u"|^~\\&";
constexpr QStringView delimiterLetters = u"FSRET";

QString escapeHl7(const QString& text)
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
    // A field of just two quotes is HL7's null value, which would tell the receiver to delete the field.
    return safe == u"\"\"" ? u"\\X22\\\\X22\\"_s : safe;
}

QString unescapeHl7(const QString& text)
{
    QStringList parts = text.split(u'\\');
    for (qsizetype i = 1; i + 1 < parts.size(); i += 2) {
        const qsizetype place = parts[i].size() == 1 ? delimiterLetters.indexOf(parts[i]) : -1;
        parts[i] = place >= 0 ? delimiters[place] : u' ';
    }
    return parts.join(QString());
}

QString formatHl7Time(const QDateTime& time)
{
    const QString iso = records::toIsoString(time);
    return iso.left(19).remove(u'-').remove(u'T').remove(u':') + iso.mid(19).remove(u':');
}

/// `fields` maps field numbers to values that are already escaped.
QString formatHl7Segment(QStringView name, const std::map<qsizetype, QString>& fields)
{
    QStringList all{name.toString()};
    for (const auto& [number, value] : fields) {
        if (value.isEmpty()) continue;
        // MSH-1 is the field separator itself, so the MSH fields are shifted by one.
        all.resize(name == u"MSH" ? number - 1 : number);
        all.append(value);
    }
    return all.join(u'|') + u'\r';
}

QString formatDesignator(const QString& text, QChar separator)
{
    const auto [name, oid] = parseDesignator(text);
    return oid.isEmpty() ? escapeHl7(name) : QStringList{escapeHl7(name), oid, u"ISO"_s}.join(separator);
}

QString formatPidSegment(const MessageContext& context)
{
    const records::Patient& patient = context.patient;
    const QString& issuer = context.preferences.interfaces.issuer;
    const QString identifier = u"%1^^^%2^PI"_s.arg(escapeHl7(patient.patientId),
                                                   issuer.isEmpty() ? u"SPHYGMA"_s : formatDesignator(issuer, u'&'));
    return formatHl7Segment(u"PID",
                            {{1, u"1"_s},
                             {3, identifier},
                             {5, u"%1^%2^^^^^L"_s.arg(escapeHl7(patient.familyName), escapeHl7(patient.givenName))},
                             {7, patient.dateOfBirth.toString(u"yyyyMMdd")},
                             {8, patient.sex ? QString(u"FMO"[std::to_underlying(*patient.sex)]) : u"U"_s}});
}

QString formatHl7Header(const MessageContext& context, const QString& messageId, bool simulated, const QString& profile)
{
    const records::InterfaceSettings& interfaces = context.preferences.interfaces;
    const bool onCommit = interfaces.acknowledge == records::AcknowledgementMode::OnCommit;
    return formatHl7Segment(u"MSH", {{2, u"^~\\&"_s},
                                     {3, u"SPHYGMA"_s},
                                     {4, escapeHl7(context.preferences.clinic)},
                                     {5, formatDesignator(interfaces.receivingApplication, u'^')},
                                     {6, formatDesignator(interfaces.receivingFacility, u'^')},
                                     {7, formatHl7Time(context.now)},
                                     {9, u"ORU^R01^ORU_R01"_s},
                                     {10, messageId},
                                     {11, simulated ? u"T"_s : u"P"_s},
                                     {12, u"2.6"_s},
                                     {15, onCommit ? u"AL"_s : u"NE"_s},
                                     {16, onCommit ? u"NE"_s : u"AL"_s},
                                     {18, u"UNICODE UTF-8"_s},
                                     {21, profile}}) +
           formatPidSegment(context);
}

QString hl7ResultStatus(const OutboundReading& outgoing)
{
    if (outgoing.kind == MessageKind::Withdrawal) return u"W"_s;
    // C means final too, so it must not be used for a reading that is not to be relied on.
    if (isUnverified(outgoing.reading)) return u"R"_s;
    return outgoing.kind == MessageKind::Correction ? u"C"_s : u"F"_s;
}

/// Writes the numbered OBX segments of one reading. A value that an earlier message had, and that is gone, is deleted.
class ObxWriter {
public:
    explicit ObxWriter(const OutboundReading& outgoing) : m_outgoing(outgoing)
    {
        addTreeNode(u"69965^MDC_DEV_MON_PHYSIO_MULTI_PARAM_MDS", u"1.0.0.0");
        addCuffValues();
        addObservations();
    }

    const QString& segments() const { return m_segments; }

private:
    using Fields = std::map<qsizetype, QString>;

    void addCuffValues()
    {
        const records::Reading& reading = m_outgoing.reading;
        const clinical::Vitals numbers =
            roundedVitals(reading.vitals.value_or(clinical::Vitals{0, 0, {}, reading.pulseRate()}));
        const bool mentionsPulse = numbers.pulse || m_outgoing.hadPulse;
        if (!reading.vitals && !mentionsPulse) return;
        constexpr QStringView mmHg = u"266016^MDC_DIM_MMHG";
        const QString& serial = reading.equipment;
        addTreeNode(u"70686^MDC_DEV_PRESS_BLD_NONINV_VMD", u"1.1.0.0");
        addTreeNode(u"70687^MDC_DEV_PRESS_BLD_NONINV_CHAN", u"1.1.1.0");
        if (reading.vitals) {
            addNumber(u"150021^MDC_PRESS_BLD_NONINV_SYS", u"1.1.1.1", numbers.systolic, mmHg, serial);
            addNumber(u"150022^MDC_PRESS_BLD_NONINV_DIA", u"1.1.1.2", numbers.diastolic, mmHg, serial);
        }
        if (numbers.mean || m_outgoing.hadMean)
            addNumber(u"150023^MDC_PRESS_BLD_NONINV_MEAN", u"1.1.1.3", numbers.mean, mmHg, serial);
        if (mentionsPulse)
            addNumber(u"149546^MDC_PULS_RATE_NON_INV", u"1.1.1.4", numbers.pulse, u"264864^MDC_DIM_BEAT_PER_MIN",
                      serial);
    }

    void addObservations()
    {
        const clinical::Observations& observed = m_outgoing.reading.observations;
        for (const ObservationTerms& terms : observationTerms)
            if (m_outgoing.mentions(toMaskBit(terms.quantity)))
                addNumber(terms.mdc, u"1.0.0.%1"_s.arg(static_cast<int>(terms.quantity) + 1),
                          observedValue(observed, terms.quantity), terms.mdcUnit, {});
        const QString yesOrNo = observed.onOxygen ? u"Y^Yes^HL70136"_s : u"N^No^HL70136"_s;
        if (m_outgoing.mentions(oxygenBit))
            addCoded(supplementalOxygen, u"L", u"1.0.0.17",
                     (toObservationMask(observed) & oxygenBit) != 0 ? yesOrNo : QString());
        if (m_outgoing.mentions(consciousnessBit))
            addCoded(levelOfResponsiveness, u"LN", u"1.0.0.18",
                     observed.consciousness ? u"%1^%1^L"_s.arg(QString::fromLatin1(toString(*observed.consciousness)))
                                            : QString());
    }

    void addTreeNode(QStringView code, QStringView subId)
    {
        add({{3, code.toString() + u"^MDC"_s}, {4, subId.toString()}, {11, u"X"_s}});
    }

    void addNumber(QStringView code, QStringView subId, std::optional<double> value, QStringView unit,
                   const QString& equipment)
    {
        addValue(value ? QString::number(*value) : QString(), {{2, u"NM"_s},
                                                               {3, code.toString() + u"^MDC"_s},
                                                               {4, subId.toString()},
                                                               {6, unit.toString() + u"^MDC"_s},
                                                               {18, escapeHl7(equipment)}});
    }

    void addCoded(const fhir::Coding& code, QStringView system, QStringView subId, const QString& value)
    {
        addValue(value,
                 {{2, u"CWE"_s}, {3, u"%1^%2^%3"_s.arg(code.code, code.display, system)}, {4, subId.toString()}});
    }

    void addValue(const QString& value, Fields fields)
    {
        fields.insert({{5, value},
                       {11, value.isEmpty() ? u"D"_s : hl7ResultStatus(m_outgoing)},
                       {14, formatHl7Time(m_outgoing.reading.at)}});
        add(std::move(fields));
    }

    void add(Fields fields)
    {
        fields.emplace(1, QString::number(++m_count));
        m_segments += formatHl7Segment(u"OBX", fields);
    }

    const OutboundReading& m_outgoing;
    QString m_segments;
    int m_count = 0;
};

QString formatHl7Order(const OutboundReading& outgoing, int number)
{
    const records::Reading& reading = outgoing.reading;
    const QString order = reading.uid.toString(QUuid::Id128) + u"^SPHYGMA"_s;
    QString segments =
        formatHl7Segment(u"OBR", {{1, QString::number(number)},
                                  {2, order},
                                  {3, order},
                                  {4, u"182777000^monitoring of patient^SCT"_s},
                                  {7, formatHl7Time(reading.at)},
                                  {13, formatConditions(reading)},
                                  {25, outgoing.kind == MessageKind::Withdrawal ? u"C"_s : hl7ResultStatus(outgoing)}});
    int count = 0;
    for (const QString& note : {reading.note, listCautions(reading).join(u' ')})
        if (!note.isEmpty())
            segments += formatHl7Segment(u"NTE", {{1, QString::number(++count)}, {3, escapeHl7(note)}});
    return segments + ObxWriter(outgoing).segments();
}

} // namespace

QString newMessageId()
{
    return QUuid::createUuid().toString(QUuid::Id128).right(20).toUpper();
}

std::string formatHl7Message(const MessageContext& context, std::span<const OutboundReading> readings,
                             const QString& messageId)
{
    QString message = formatHl7Header(context, messageId, readings.front().reading.simulated,
                                      u"IHE_PCD_001^IHE PCD^1.3.6.1.4.1.19376.1.6.1.1.1^ISO"_s);
    int number = 0;
    for (const OutboundReading& reading : readings)
        message += formatHl7Order(reading, ++number);
    return message.toStdString();
}

std::string formatHl7Message(const MessageContext& context, const OutboundReport& report, const QString& messageId)
{
    const QString order = report.uid.toString(QUuid::Id128) + u"^SPHYGMA"_s;
    const QString orderStatus = report.kind == MessageKind::Result ? u"F"_s : u"C"_s;
    const QString status = report.kind == MessageKind::Withdrawal ? u"W"_s : orderStatus;
    const QString time = formatHl7Time(report.signedAt);
    const QString pdf =
        report.pdf.isEmpty() ? QString() : u"^application^pdf^Base64^"_s + QString::fromLatin1(report.pdf.toBase64());
    const auto formatObx = [&](int number, const QString& type, const QString& code, const QString& value) {
        return formatHl7Segment(u"OBX",
                                {{1, QString::number(number)},
                                 {2, type},
                                 {3, code},
                                 {5, value},
                                 {11, status},
                                 {14, time},
                                 {16, report.signedBy.isEmpty() ? QString() : u'^' + escapeHl7(report.signedBy)}});
    };
    const QString message =
        formatHl7Header(context, messageId, false, {}) +
        formatHl7Segment(u"OBR", {{1, u"1"_s},
                                  {2, order},
                                  {3, order},
                                  {4, u"REPORT^%1^L"_s.arg(report.title)},
                                  {7, time},
                                  {22, time},
                                  {25, orderStatus}}) +
        formatObx(1, u"FT"_s, u"INTERPRETATION^Interpretation^L"_s, escapeHl7(report.interpretation)) +
        formatObx(2, u"ED"_s, u"PDF^%1^L"_s.arg(report.title), pdf);
    return message.toStdString();
}

QString reduceHl7PatientToId(const QString& message)
{
    QStringList segments = message.split(u'\r');
    for (QString& segment : segments)
        // The name type U means unspecified.
        if (segment.startsWith(u"PID|")) segment = segment.section(u'|', 0, 3) + u"||^^^^^^U"_s;
    return segments.join(u'\r');
}

bool requestsApplicationAcknowledgement(const QByteArray& message)
{
    constexpr int applicationAcknowledgementField = 16;
    return message.left(message.indexOf('\r')).split('|').value(applicationAcknowledgementField - 1) == "AL";
}

std::string formatHl7File(const MessageContext& context, std::vector<OutboundReading> readings)
{
    const auto simulated =
        std::ranges::stable_partition(readings, [](const OutboundReading& each) { return !each.reading.simulated; });
    std::string file;
    for (const auto part :
         {std::span(readings.begin(), simulated.begin()), std::span(simulated.begin(), simulated.end())})
        if (!part.empty()) file += formatHl7Message(context, part, newMessageId());
    return file;
}

std::optional<Acknowledgement> parseAcknowledgement(std::string_view message)
{
    static const QRegularExpression lineEnd(QStringLiteral("[\r\n]+"));
    std::optional<Acknowledgement> found;
    QStringList words;
    for (const QString& segment : QString::fromStdString(formats::decodeTextField(message)).split(lineEnd)) {
        if (segment.size() < 4) continue;
        const QStringList fields = segment.split(segment.at(3));
        if (fields.front() == u"MSA" && !found) {
            found = {fields.value(2).trimmed(),
                     fields.value(1) == u"AA" || fields.value(1) == u"CA",
                     {},
                     fields.value(1).startsWith(u'C')};
            words = QStringList{fields.value(1), fields.value(3)} + words;
        } else if (fields.front() == u"ERR") {
            words << fields.value(3).section(u'^', 1, 1) << fields.value(7) << fields.value(8);
        }
    }
    words.removeAll(QString());
    words.removeDuplicates();
    if (found) found->reason = unescapeHl7(words.join(u": "));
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
