#include "app/exchange/gdt/messages.h"

#include "app/exchange/formats/observation_terms.h"
#include "app/records/folding.h"

#include <QFileInfo>
#include <QRegularExpression>

using namespace Qt::StringLiterals;

namespace sphygma::exchange::gdt {
namespace {

constexpr int resultRecordType = 6310;

/// Adds text as lines of at most 60 characters, which yield the original text when concatenated.
void addWrappedText(GdtLines& lines, FieldId id, const QString& text)
{
    for (QString rest : QString(text).remove(u'\r').split(u'\n', Qt::SkipEmptyParts)) {
        while (!rest.isEmpty()) {
            const qsizetype afterBlank =
                rest.size() > maxFieldLength ? rest.lastIndexOf(u' ', maxFieldLength - 1) + 1 : 0;
            lines.push_back({id, rest.left(afterBlank > 0 ? afterBlank : maxFieldLength)});
            rest.remove(0, lines.back().content.size());
        }
    }
}

QString formatGdtDate(QDate day)
{
    return day.toString(u"ddMMyyyy");
}

GdtLines makeReadingLines(const OutboundReading& outgoing)
{
    const records::Reading& reading = outgoing.reading;
    const clinical::Vitals numbers =
        roundedVitals(reading.vitals.value_or(clinical::Vitals{0, 0, {}, reading.pulseRate()}));
    GdtLines lines;
    const auto add = [&](const QString& id, const QString& name, std::optional<double> value, const QString& unit) {
        if (!value) return;
        lines.insert(lines.end(), {{FieldId::TestId, id},
                                   {FieldId::TestName, name},
                                   {FieldId::TestStatus, outgoing.kind == MessageKind::Correction ? u"K"_s : QString()},
                                   {FieldId::Value, QString::number(*value)},
                                   {FieldId::Unit, unit},
                                   {FieldId::TestDate, formatGdtDate(reading.at.date())},
                                   {FieldId::TestTime, reading.at.time().toString(u"HHmmss")}});
    };
    if (reading.vitals) add(u"SYS"_s, u"Systole"_s, numbers.systolic, u"mmHg"_s);
    const auto firstTestEnd = std::ssize(lines);
    if (reading.vitals) add(u"DIA"_s, u"Diastole"_s, numbers.diastolic, u"mmHg"_s);
    add(u"MAD"_s, u"Mitteldruck"_s, numbers.mean, u"mmHg"_s);
    add(u"PULS"_s, u"Puls"_s, numbers.pulse, u"1/min"_s);
    const clinical::Observations& observed = reading.observations;
    for (const ObservationTerms& terms : observationTerms)
        add(terms.gdtId.toString(), terms.gdtName.toString(), observedValue(observed, terms.quantity),
            terms.ucumUnit.display.toString());

    GdtLines notes;
    for (const QString& text :
         {formatConditions(reading), listCautions(reading).join(u' '), reading.note,
          observed.onOxygen ? u"On oxygen."_s : QString(),
          observed.consciousness ? u"Consciousness: %1."_s.arg(QString::fromLatin1(toString(*observed.consciousness)))
                                 : QString()})
        addWrappedText(notes, FieldId::TestNote, text);
    lines.insert(reading.vitals ? lines.begin() + firstTestEnd : lines.end(), notes.begin(), notes.end());
    return lines;
}

GdtLines makeHeaderLines(const MessageContext& context, std::span<const OutboundReading> readings,
                         const GdtSettings& settings, const GdtResultOptions& options)
{
    const records::Patient& patient = context.patient;
    const QDateTime& at = readings.back().reading.at;
    const bool ambulatory = std::ranges::all_of(readings, [](const OutboundReading& each) {
        return each.reading.setting == clinical::MeasurementSetting::Ambulatory;
    });
    const QString examination = ambulatory ? u"BDM01"_s : u"BDM00"_s;
    GdtLines lines{
        {FieldId::Receiver, settings.practiceId},
        {FieldId::Sender, settings.ownId},
        {FieldId::Charset, QString::fromLatin1(toString(settings.charset))},
        {FieldId::Version, u"02.10"_s},
        {FieldId::PatientNumber, options.patientNumber.isEmpty() ? patient.patientId : options.patientNumber},
        {FieldId::FamilyName, patient.familyName},
        {FieldId::GivenName, patient.givenName},
        {FieldId::DateOfBirth, formatGdtDate(patient.dateOfBirth)},
        {FieldId::Sex, QStringList{u"2"_s, u"1"_s}.value(patient.sex ? std::to_underlying(*patient.sex) : -1)},
        {FieldId::Examination, options.examination.isEmpty() ? examination : options.examination},
        {FieldId::Date, formatGdtDate(at.date())},
        {FieldId::Time, at.time().toString(u"HHmmss")}};
    if (std::ranges::any_of(readings, [](const OutboundReading& each) { return each.reading.simulated; }))
        lines.push_back({FieldId::Comment, u"Testdaten / test data: simulated, not from a person"_s});
    if (!options.pdfPath.isEmpty())
        lines.insert(lines.end(), {{FieldId::FileNumber, u"1"_s},
                                   {FieldId::FileFormat, u"PDF"_s},
                                   {FieldId::FileContent, u"Blutdruck"_s},
                                   {FieldId::FilePath, options.pdfPath}});
    return lines;
}

/// Returns nothing unless the value is plausible, because some programs write grams or metres.
std::optional<double> parseBodyMeasurement(const GdtLines& lines, FieldId id, double minimum, double maximum)
{
    const double value = fieldValue(lines, id).replace(u',', u'.').toDouble();
    return value >= minimum && value <= maximum ? std::optional(value) : std::nullopt;
}

} // namespace

Result<void> validateSettings(const GdtSettings& settings)
{
    static const QRegularExpression shortId(QStringLiteral(R"(\A[A-Za-z0-9_-]{1,8}\z)"));
    for (const QString& id : {settings.ownId, settings.practiceId})
        if (!shortId.match(id).hasMatch())
            return fail(
                ErrorKind::Invalid,
                Message::tr("\"%1\" is not a valid GDT ID. Use 1 to 8 letters or digits.").arg(records::verbatim(id)));
    if ((settings.practiceId + settings.ownId).startsWith(settings.ownId, Qt::CaseInsensitive))
        return fail(ErrorKind::Invalid,
                    Message::tr("The practice system's GDT ID must not begin with Sphygma's GDT ID."));
    if (!QFileInfo(settings.folder).isDir())
        return fail(ErrorKind::File,
                    Message::tr("The GDT folder \"%1\" does not exist.").arg(records::verbatim(settings.folder)));
    return {};
}

Result<GdtRequest> parseRequest(std::string_view bytes)
{
    const auto lines = parseRecord(bytes);
    if (!lines) return std::unexpected(lines.error());
    const QString type = fieldValue(*lines, FieldId::RecordType);
    const qsizetype typeIndex = QStringList{u"6301"_s, u"6302"_s, u"6311"_s}.indexOf(type);
    if (typeIndex < 0)
        return fail(ErrorKind::Format,
                    Message::tr("The GDT record type \"%1\" is not supported. Sphygma accepts 6301, 6302 and 6311.")
                        .arg(records::verbatim(type.left(20))));
    GdtRequest request{static_cast<GdtRequestType>(typeIndex), {}, fieldValue(*lines, FieldId::Examination), {}};
    records::Patient& patient = request.patient;
    patient.patientId = fieldValue(*lines, FieldId::PatientNumber);
    if (patient.patientId.isEmpty())
        return fail(ErrorKind::Format, Message::tr("The patient ID (field 3000) is missing."));
    patient.familyName = fieldValue(*lines, FieldId::FamilyName);
    patient.givenName = fieldValue(*lines, FieldId::GivenName);
    const QString born = fieldValue(*lines, FieldId::DateOfBirth);
    patient.dateOfBirth = QDate::fromString(born, u"ddMMyyyy");
    if (!born.isEmpty() && !patient.dateOfBirth.isValid())
        return fail(ErrorKind::Format,
                    Message::tr("The date of birth \"%1\" is not a valid date in the format DDMMYYYY.")
                        .arg(records::verbatim(born.left(20))));
    const QString sex = fieldValue(*lines, FieldId::Sex);
    if (sex == u"1" || sex == u"2") patient.sex = sex == u"1" ? records::Sex::Male : records::Sex::Female;
    patient.traits.height = parseBodyMeasurement(*lines, FieldId::Height, 100, 230);
    patient.traits.weight = parseBodyMeasurement(*lines, FieldId::Weight, 25, 300);
    return request;
}

Result<GdtRequest> findOrAddPatient(records::Records& records, GdtRequest request)
{
    return records::catchErrors([&] {
        const records::Patient requested = request.patient;
        const auto known = findPatientById(records, requested.patientId);
        const bool isNew = !known && known.error().kind == ErrorKind::NotFound;
        const records::Patient patient = unwrap(isNew ? addPatient(records, requested) : known);
        if (requested.dateOfBirth.isValid() && requested.dateOfBirth != patient.dateOfBirth)
            records::throwError(
                ErrorKind::Conflict,
                //: %1 is a patient ID; %2 and %3 are dates.
                Message::tr("The date of birth of patient %1 is %2 in the practice system but %3 in Sphygma. Correct "
                            "the wrong date, then send the patient from the practice system again.")
                    .arg(records::verbatim(requested.patientId))
                    .arg(records::toDateArgument(requested.dateOfBirth))
                    .arg(records::toDateArgument(patient.dateOfBirth)));
        if (!requested.familyName.isEmpty() && records::foldText(requested.familyName + requested.givenName) !=
                                                   records::foldText(patient.familyName + patient.givenName))
            //: %1 is the family name, %2 the given name.
            request.warnings.push_back(Message::tr("The practice system has a different name for this patient: %1, %2.")
                                           .arg(records::verbatim(requested.familyName))
                                           .arg(records::verbatim(requested.givenName)));
        request.patient = patient;
        request.patient.patientId = requested.patientId;
        return request;
    });
}

std::string encodeGdtResult(const MessageContext& context, std::span<const OutboundReading> readings,
                            const GdtSettings& settings, const GdtResultOptions& options, Warnings& warnings)
{
    constexpr std::size_t reservedHeaderBytes = 8'000;
    std::string bytes;
    std::size_t losses = 0;
    while (!readings.empty()) {
        GdtLines tests;
        std::size_t count = 0;
        for (std::size_t length = reservedHeaderBytes; count < readings.size(); ++count) {
            const GdtLines more = makeReadingLines(readings[count]);
            length += maxEncodedSize(more);
            if (length > maxRecordBytes && count > 0) break;
            tests.insert(tests.end(), more.begin(), more.end());
        }
        GdtLines lines = makeHeaderLines(context, readings.first(count), settings, options);
        lines.insert(lines.end(), tests.begin(), tests.end());
        bytes += encodeRecord(resultRecordType, lines, settings.charset, losses);
        readings = readings.subspan(count);
    }
    if (losses > 0)
        //: %1 is a count.
        warnings.push_back(
            Message::tr("Characters replaced because the GDT character set lacks them: %1.").arg(losses));
    return bytes;
}

} // namespace sphygma::exchange::gdt
