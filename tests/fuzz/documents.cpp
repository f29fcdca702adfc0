#include "app/exchange/diary/diary.h"
#include "app/exchange/formats/fhir.h"
#include "app/exchange/formats/fhir_responses.h"
#include "app/exchange/formats/hl7.h"
#include "app/exchange/formats/readings_csv.h"
#include "app/exchange/gdt/messages.h"
#include "app/records/pending/pending_format.h"
#include "app/records/store/dates.h"
#include "core/baroreflex/assessment_json.h"
#include "core/beats/edits_file.h"
#include "core/cuff/profile/builtin_profiles.h"
#include "core/cuff/profile/profile_json.h"
#include "core/trigger/night_log.h"
#include "tests/fuzz/targets.h"
#include "tests/support/files.h"

#include <zip.h>

using namespace Qt::StringLiterals;

namespace sphygma::fuzz {
namespace {

exchange::MessageContext makeSampleHeader()
{
    exchange::MessageContext head;
    head.patient.patientId = u"P1"_s;
    head.patient.familyName = u"Müßig"_s;
    head.patient.dateOfBirth = QDate(1958, 2, 1);
    head.now = records::timeWithOffset(QDate(2026, 11, 2), QTime(10, 0), 3600);
    return head;
}

records::Reading makeSampleReading()
{
    records::Reading reading;
    reading.uid = QUuid(1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11);
    reading.at = makeSampleHeader().now.addDays(-1);
    reading.vitals = clinical::Vitals{128, 82, 97, 64};
    reading.arm = clinical::Arm::Left;
    reading.note = u"said \"dizzy\",\nthen lay down"_s;
    reading.series = records::SeriesTag{reading.uid};
    reading.trigger = records::TriggerTag();
    return reading;
}

void runDiary(std::string_view bytes)
{
    const auto sheets = exchange::parseSheets(std::string(bytes));
    if (!sheets) return;
    exchange::DiaryOptions options{.patient = makeSampleHeader().patient, .thisYear = 2026};
    exchange::Diary diary = exchange::parseDiary(*sheets, options);
    if (diary.error && (diary.hasAmbiguousDates || !diary.persons.empty())) {
        options.dateOrder = static_cast<exchange::DateOrder>(bytes.size() % 2);
        if (!diary.persons.empty()) options.person = diary.persons.front();
        diary = exchange::parseDiary(*sheets, options);
    }
    for (const records::ImportCandidate& candidate : diary.candidates) {
        require(candidate.reading.at.isValid(), "a reading has a time");
        if (const auto& vitals = candidate.reading.vitals)
            require(std::isfinite(vitals->systolic) && std::isfinite(vitals->diastolic) &&
                        std::isfinite(vitals->mean.value_or(0)) && std::isfinite(vitals->pulse.value_or(0)),
                    "a reading has numbers");
    }
}

constexpr std::array workbookParts{"xl/s.xml", "xl/sharedStrings.xml", "xl/styles.xml", "xl/workbook.xml",
                                   "xl/_rels/workbook.xml.rels"};

// NOLINTBEGIN(bugprone-suspicious-missing-comma): long seeds take several lines.
Seeds workbookSeeds()
{
    return {joinBundle(
        {"<w><row r='2'><c r='B2' t='s'><v>0</v></c><c t='s'><v>1</v></c><c r='E2' t='inlineStr'><is><t>Time</t></is>"
         "</c></row><row><c r='B5' s='1'><v>46085.25</v></c><c t='str'><f>A1</f><v>128/82</v></c><c r='E5' s='2'>"
         "<v>0.5</v></c></row></w>",
         "<sst><si><t>Date</t><rPh><t>x</t></rPh></si><si><r><t>B</t></r><r><t>P</t></r></si></sst>",
         "<s><numFmt numFmtId='170' formatCode='[$-407]dd/mm/yy hh:mm'/><cellXfs><xf/><xf numFmtId='170'/>"
         "<xf numFmtId='20'/></cellXfs></s>",
         "<w xmlns:r='r'><workbookPr date1904='0'/><sheet name='A' r:id='a'/><sheet name='B' r:id='b'/></w>",
         "<R><R Id='a' Target='s.xml'/><R Id='b' Target='/xl/s.xml'/></R>"})};
}

Seeds diarySeeds()
{
    const std::array readings{makeSampleReading()};
    const std::array outgoing{exchange::OutboundReading{makeSampleReading()}};
    return {
        exchange::toCsv(readings, exchange::CsvSeparator::Comma),
        exchange::toCsv(readings, exchange::CsvSeparator::Semicolon),
        exchange::formatFhirTransaction(makeSampleHeader(), outgoing[0], u"1"_s),
        zipWorkbook(workbookSeeds().front()),
        R"({"resourceType":"Observation","status":"final","code":{"coding":[{"code":"8480-6"}]},)"
        R"("effectiveDateTime":"2026-03-04T08:30:00+01:00","valueQuantity":{"value":17.07,"code":"kPa"}})",
        R"({"UBPM":{"U1":[{"date":"04.03.2026","time":"08:30:00","sys":128,"dia":82,"bpm":64,"ihb":false}],"U2":[]}})",
        "\n77\n\n04.03.2026\n\n3\n23,40,130,97,80,60,\"\",\"\"\n00,10,4,0,0,0,\"EB\",\"\"\n<XML></XML>\n",
        "Date,Time Zone,SYS,DIA,Pulse,User,Arm,Note\n2026/03/04 08:30,Asia/Tokyo,128,82,64,1,left,a\n"
        "2026/10/25 02:30,UTC+2,141,92,70,2,right,b\n",
        "Blutdruck; 2026\r\nDatum;Uhrzeit;RR;Puls\r\n;;mmHg;/min\r\n04.03.26;8.30 Uhr;128 / 82;64,0\r\nMärz 2026\r\n"
        "14.03.;20:05;141/92 mmHg;70\r\n;abends;135/88;71\r\n",
        "sep=\t\nJour\tHeure\tTAS\tTAD\tFC\nmer. 4 mars 2026\t8h30\t128\t82\t64\n",
        "Time|Sys/Dia|HR\n3/4/2026 8:30 AM|128/82|64 bpm\n3/5/2026 8:05 p. m.|141/92|70\n1772609400|120/80|60\n",
        "No.,Date,Time,Sys (kPa),MAP (kPa),Dia (kPa)\n1,46085,0.3541667,17.07,13,10.93\n2,20260314,2005,18.8,14,12\n",
        ",Morning,,,,Evening,\nDate,SYS 1,DIA 1,SYS 2,DIA 2,SYS,DIA\n\"March 4th, 2026\",128,82,126,80,141,92\n"
        "14-Mar-26,130,85,,,120,80\nAverage,129,83,126,80,130,86\n"};
}
// NOLINTEND(bugprone-suspicious-missing-comma)

void runProfile(std::string_view bytes)
{
    const auto profile = cuff::parseProfile(bytes);
    if (!profile) return;
    const std::string written = cuff::toJson(*profile);
    const auto again = cuff::parseProfile(written);
    require(again && cuff::toJson(*again) == written, "a profile reads back as it was written");
}

Seeds profileSeeds()
{
    return {cuff::toJson(cuff::builtInProfile(CuffKind::Shell)), cuff::toJson(cuff::builtInProfile(CuffKind::Air))};
}

template <typename Parse>
void requireRoundTrip(std::string_view json, const Parse& parse)
{
    if (const auto value = parse(json)) require(parse(toJson(*value)).has_value(), "what was read can be stored");
}

/// The first byte selects the parser.
void runStored(std::string_view bytes)
{
    const std::string_view json = bytes.substr(bytes.empty() ? 0 : 1);
    if (bytes.starts_with('A')) requireRoundTrip(json, baroreflex::parseAssessment);
    if (bytes.starts_with('S')) requireRoundTrip(json, baroreflex::parseSummary);
    if (bytes.starts_with('P')) requireRoundTrip(json, trigger::parsePlan);
    if (bytes.starts_with('L')) requireRoundTrip(json, trigger::parseLog);
    if (bytes.starts_with('E'))
        requireRoundTrip(json, [](std::string_view text) { return beats::parseEdits(text, 60); });
}

Seeds storedSeeds()
{
    formats::BeatTable table;
    for (int beat = 0; beat < 150; ++beat) {
        table.intervalsMs.push_back(std::round(850 + 30 * std::sin(0.6 * beat)));
        table.systolic.push_back(std::round(120 + 5 * std::sin(0.6 * beat + 0.5)));
    }
    const auto assessment = baroreflex::assess(baroreflex::BaroreflexInput::fromTable(table)).value();
    const trigger::NightLog log{60, 1'800'000'000, {97, 96}, {{}}, {{1, 2, trigger::GapCause::Signal}}, {{}}, {}, 1};
    return {'A' + toJson(assessment), 'S' + toJson(makeSummary(assessment).value_or(baroreflex::BaroreflexSummary())),
            'P' + toJson(trigger::NightPlan()), 'L' + toJson(log),
            'E' + toJson(beats::BeatEdits{{{1, 2.5}, {3}, "II"}, {{4}, {}, ""}, {{10, 20}, {30, 31}}})};
}

void runPending(std::string_view bytes)
{
    requireRoundTrip(bytes, records::parsePendingReading);
    requireRoundTrip(bytes, records::parsePendingUpdate);
}

Seeds pendingSeeds()
{
    Recording recording;
    recording.channels = {{"cuff", "mmHg", 100, {1, 2.5, 4, 3}}};
    const records::Patient patient = makeSampleHeader().patient;
    const records::Reading reading = makeSampleReading();
    records::NightUpdate update;
    update.night = reading.uid;
    update.number = 1;
    update.chunk = {60, 1'800'000'000, {97, 96}, {{}}, {}, {}, {}, 1};
    update.ending = records::NightEndReason::Stopped;
    return {toJson(records::PendingReading{patient, {reading, records::Waveform{recording, {}}, reading.uid}}),
            toJson(update)};
}

std::vector<std::string> splitMllpFrames(std::string_view bytes, std::size_t piece)
{
    std::vector<std::string> frames;
    QByteArray received;
    for (std::size_t first = 0; first < bytes.size(); first += piece) {
        received.append(QByteArrayView(bytes.substr(first, piece)));
        while (auto frame = exchange::takeMllpFrame(received))
            frames.push_back(std::move(*frame));
    }
    return frames;
}

/// Parses the input as HL7 acknowledgements, and also as the response of a FHIR server.
void runAcknowledgement(std::string_view bytes)
{
    if (bytes.starts_with('{')) exchange::findFhirError(QByteArrayView(bytes).toByteArray(), R"({"entry": [{}]})");
    const auto frames = splitMllpFrames(bytes, bytes.size());
    require(frames == splitMllpFrames(bytes, 7), "frames are the same however the stream is split");
    for (const std::string& frame : frames)
        if (const auto answer = exchange::parseAcknowledgement(frame); answer && answer->isAccepted)
            require(answer->reason.contains(u"AA") || answer->reason.contains(u"CA"), "only AA and CA accept");
}

Seeds acknowledgementSeeds()
{
    const std::string head = "\x0BMSH|^~\\&|LAB||SPHYGMA||20261102100000||ACK^R01|9|P|2.6\r";
    return {head + "MSA|AA|1\r\x1C\r" + head + "MSA|CA|2\n\x1C\r",
            head +
                "MSA|AE|1|No \\F\\ \\X0D0A\\ \\.br\\ M\xFC\rERR||PID^1|204^Unknown key^HL70357|E|||a\\T\\b|c\r\x1C\r",
            R"({"type":"transaction-response","entry":[{"response":{"status":"201 Created"}}]})",
            R"({"resourceType":"OperationOutcome","issue":[{"diagnostics":"No","details":{"text":"Never"}}]})"};
}

void runGdt(std::string_view bytes)
{
    using namespace exchange::gdt;
    const auto call = parseRequest(bytes);
    if (!call) return;
    const records::Patient& patient = call->patient;
    require(!patient.patientId.isEmpty(), "a call names a patient");
    require(std::isfinite(patient.traits.height.value_or(0) + patient.traits.weight.value_or(0)), "traits are numbers");
    std::size_t losses = 0;
    const GdtLines lines{{FieldId::PatientNumber, patient.patientId}, {FieldId::FamilyName, patient.familyName}};
    require(parseRecord(encodeRecord(6310, lines, Charset::CodePage437, losses)).has_value(), "the answer is GDT");
}

Seeds gdtSeeds()
{
    using namespace exchange::gdt;
    Seeds seeds;
    std::size_t losses = 0;
    for (const Charset charset : {Charset::CodePage437, Charset::Windows1252})
        for (const int type : {6301, 6302, 6311})
            seeds.push_back(encodeRecord(type,
                                         {{FieldId::Charset, QString::number(2 + std::to_underlying(charset))},
                                          {FieldId::PatientNumber, u"P1"_s},
                                          {FieldId::FamilyName, u"Müßig"_s},
                                          {FieldId::GivenName, u"Ada"_s},
                                          {FieldId::DateOfBirth, u"01021958"_s},
                                          {FieldId::Sex, u"2"_s},
                                          {FieldId::Height, u"168"_s},
                                          {FieldId::Weight, u"70,5"_s},
                                          {FieldId::Examination, u"BDM00"_s}},
                                         charset, losses));
    return seeds;
}

} // namespace

std::string zipWorkbook(std::string_view bundle)
{
    const test::ScratchFolder scratch;
    const auto parts = splitBundle(bundle);
    zip_t* zip = zip_open((scratch / "book").c_str(), ZIP_CREATE, nullptr);
    for (std::size_t i = 0; i < std::min(parts.size(), workbookParts.size()); ++i) {
        zip_file_add(zip, workbookParts.at(i), zip_source_buffer(zip, parts[i].data(), parts[i].size(), 0), 0);
        zip_set_file_compression(zip, i, ZIP_CM_STORE, 0);
    }
    zip_close(zip);
    return scratch.read("book");
}

std::vector<Target> documentTargets()
{
    return {{"diary", runDiary, diarySeeds},
            {"workbook", [](std::string_view bytes) { runDiary(zipWorkbook(bytes)); }, workbookSeeds},
            {"profile", runProfile, profileSeeds},
            {"stored", runStored, storedSeeds},
            {"waiting", runPending, pendingSeeds},
            {"acknowledgement", runAcknowledgement, acknowledgementSeeds},
            {"gdt", runGdt, gdtSeeds}};
}

} // namespace sphygma::fuzz
