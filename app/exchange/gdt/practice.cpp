#include "app/exchange/gdt/practice.h"

#include "app/records/folding.h"

#include <QFileInfo>
#include <QRegularExpression>

using namespace Qt::StringLiterals;

namespace sphygma::exchange::gdt {
namespace {

constexpr int resultRecord = 6310;

/// In lines of at most 60 letters, which join to the text again.
void addText(Lines& lines, Id id, const QString& text)
{
    constexpr qsizetype widest = 60;
    for (QString rest : QString(text).remove(u'\r').split(u'\n', Qt::SkipEmptyParts)) {
        while (!rest.isEmpty()) {
            const qsizetype afterBlank = rest.size() > widest ? rest.lastIndexOf(u' ', widest - 1) + 1 : 0;
            lines.push_back({id, rest.left(afterBlank > 0 ? afterBlank : widest)});
            rest.remove(0, lines.back().content.size());
        }
    }
}

QString dayOf(QDate day)
{
    return day.toString(u"ddMMyyyy");
}

Lines linesOf(const Outgoing& outgoing)
{
    const records::Reading& reading = outgoing.reading;
    const clinical::Vitals numbers = shown(reading.vitals.value());
    Lines lines;
    const auto add = [&](const QString& id, const QString& name, std::optional<double> value, const QString& unit) {
        if (!value) return;
        lines.insert(lines.end(), {{Id::TestId, id},
                                   {Id::TestName, name},
                                   {Id::TestStatus, outgoing.kind == Kind::Correction ? u"K"_s : QString()},
                                   {Id::Value, QString::number(*value)},
                                   {Id::Unit, unit},
                                   {Id::TestDay, dayOf(reading.at.date())},
                                   {Id::TestTime, reading.at.time().toString(u"HHmmss")}});
    };
    add(u"SYS"_s, u"Systole"_s, numbers.systolic, u"mmHg"_s);
    for (const QString& text : {circumstancesOf(reading), cautionsOf(reading).join(u' '), reading.note})
        addText(lines, Id::TestNote, text);
    add(u"DIA"_s, u"Diastole"_s, numbers.diastolic, u"mmHg"_s);
    add(u"MAD"_s, u"Mitteldruck"_s, numbers.mean, u"mmHg"_s);
    add(u"PULS"_s, u"Puls"_s, numbers.pulse, u"1/min"_s);
    return lines;
}

Lines headOf(const Letterhead& head, std::span<const Outgoing> readings, const Link& link, const Answer& answer)
{
    const records::Patient& patient = head.patient;
    const QDateTime& at = readings.back().reading.at;
    const bool ambulatory = std::ranges::all_of(
        readings, [](const Outgoing& each) { return each.reading.setting == clinical::Setting::Ambulatory; });
    const QString examination = ambulatory ? u"BDM01"_s : u"BDM00"_s;
    Lines lines{{Id::Receiver, link.practiceId},
                {Id::Sender, link.ownId},
                {Id::Charset, QString::fromLatin1(nameOf(link.charset))},
                {Id::Version, u"02.10"_s},
                {Id::PatientNumber, answer.patientNumber.isEmpty() ? patient.number : answer.patientNumber},
                {Id::Family, patient.family},
                {Id::Given, patient.given},
                {Id::Born, dayOf(patient.born)},
                {Id::Sex, QStringList{u"2"_s, u"1"_s}.value(patient.sex ? std::to_underlying(*patient.sex) : -1)},
                {Id::Examination, answer.examination.isEmpty() ? examination : answer.examination},
                {Id::Day, dayOf(at.date())},
                {Id::Time, at.time().toString(u"HHmmss")}};
    if (std::ranges::any_of(readings, [](const Outgoing& each) { return each.reading.simulated; }))
        lines.push_back({Id::Comment, u"Testdaten / test data: simulated, not from a person"_s});
    if (!answer.pdfPath.isEmpty())
        lines.insert(lines.end(), {{Id::FileNumber, u"1"_s},
                                   {Id::FileFormat, u"PDF"_s},
                                   {Id::FileContent, u"Blutdruck"_s},
                                   {Id::FilePath, answer.pdfPath}});
    return lines;
}

/// None unless it is plausible, since some programs write grams or metres.
std::optional<double> measureIn(const Lines& lines, Id id, double least, double most)
{
    const double value = contentOf(lines, id).replace(u',', u'.').toDouble();
    return value >= least && value <= most ? std::optional(value) : std::nullopt;
}

} // namespace

Result<void> checkLink(const Link& link)
{
    static const QRegularExpression shortId(QStringLiteral(R"(\A[A-Za-z0-9_-]{1,8}\z)"));
    for (const QString& id : {link.ownId, link.practiceId})
        if (!shortId.match(id).hasMatch())
            return fail(
                ErrorKind::Invalid,
                Message::tr("\"%1\" is not a GDT id, which has 1 to 8 letters or digits.").arg(records::verbatim(id)));
    if ((link.practiceId + link.ownId).startsWith(link.ownId, Qt::CaseInsensitive))
        return fail(ErrorKind::Invalid, Message::tr("The practice system's id must not begin like Sphygma's."));
    if (!QFileInfo(link.folder).isDir())
        return fail(ErrorKind::File,
                    Message::tr("The GDT folder \"%1\" is not there.").arg(records::verbatim(link.folder)));
    return {};
}

Result<Call> callIn(std::string_view bytes)
{
    const auto lines = linesIn(bytes);
    if (!lines) return std::unexpected(lines.error());
    const QString type = contentOf(*lines, Id::RecordType);
    const qsizetype wish = QStringList{u"6301"_s, u"6302"_s, u"6311"_s}.indexOf(type);
    if (wish < 0)
        return fail(ErrorKind::Format, Message::tr("The record's type is \"%1\". Sphygma takes 6301, 6302 and 6311.")
                                           .arg(records::verbatim(type.left(20))));
    Call call{static_cast<Wish>(wish), {}, contentOf(*lines, Id::Examination), {}};
    records::Patient& patient = call.patient;
    patient.number = contentOf(*lines, Id::PatientNumber);
    if (patient.number.isEmpty())
        return fail(ErrorKind::Format, Message::tr("The patient's number (field 3000) is missing."));
    patient.family = contentOf(*lines, Id::Family);
    patient.given = contentOf(*lines, Id::Given);
    const QString born = contentOf(*lines, Id::Born);
    patient.born = QDate::fromString(born, u"ddMMyyyy");
    if (!born.isEmpty() && !patient.born.isValid())
        return fail(ErrorKind::Format, Message::tr("The date of birth, \"%1\", is not a date like 01021958.")
                                           .arg(records::verbatim(born.left(20))));
    const QString sex = contentOf(*lines, Id::Sex);
    if (sex == u"1" || sex == u"2") patient.sex = sex == u"1" ? records::Sex::Male : records::Sex::Female;
    patient.traits.height = measureIn(*lines, Id::Height, 100, 230);
    patient.traits.weight = measureIn(*lines, Id::Weight, 25, 300);
    return call;
}

Result<Call> admit(records::Records& records, Call call)
{
    return records::attempt([&] {
        const records::Patient asked = call.patient;
        const auto known = patientByNumber(records, asked.number);
        const bool isNew = !known && known.error().kind == ErrorKind::NotFound;
        const records::Patient patient = must(isNew ? addPatient(records, asked) : known);
        if (asked.born.isValid() && asked.born != patient.born)
            records::refuse(ErrorKind::Conflict,
                            Message::tr("The practice system's patient %1 was born on %2, and Sphygma's on %3. Mend "
                                        "the one that is wrong, and call the patient up again.")
                                .arg(records::verbatim(asked.number))
                                .arg(records::messageOf(asked.born))
                                .arg(records::messageOf(patient.born)));
        if (!asked.family.isEmpty() &&
            records::folded(asked.family + asked.given) != records::folded(patient.family + patient.given))
            call.warnings.push_back(Message::tr("The practice system has another name for this patient: %1, %2.")
                                        .arg(records::verbatim(asked.family))
                                        .arg(records::verbatim(asked.given)));
        call.patient = patient;
        call.patient.number = asked.number;
        return call;
    });
}

std::string resultOf(const Letterhead& head, std::span<const Outgoing> readings, const Link& link, const Answer& answer,
                     Warnings& warnings)
{
    constexpr std::size_t roomForHeadBytes = 8'000;
    std::string bytes;
    std::size_t losses = 0;
    while (!readings.empty()) {
        Lines tests;
        std::size_t count = 0;
        for (std::size_t length = roomForHeadBytes; count < readings.size(); ++count) {
            const Lines more = linesOf(readings[count]);
            length += lengthOf(more);
            if (length > longestRecordBytes && count > 0) break;
            tests.insert(tests.end(), more.begin(), more.end());
        }
        Lines lines = headOf(head, readings.first(count), link, answer);
        lines.insert(lines.end(), tests.begin(), tests.end());
        bytes += bytesOf(resultRecord, lines, link.charset, losses);
        readings = readings.subspan(count);
    }
    if (losses > 0)
        warnings.push_back(Message::tr("Letters that GDT's character set lacks were replaced: %1.").arg(losses));
    return bytes;
}

} // namespace sphygma::exchange::gdt
