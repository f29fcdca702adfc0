#include "app/exchange/diary/diary.h"
#include "tests/support/files.h"
#include "tests/support/matchers.h"
#include "tests/support/records_helpers.h"

#include <QStringEncoder>

#include <fmt/core.h>
#include <zip.h>

namespace sphygma::exchange {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;

Diary parseDiaryBytes(std::string bytes, DiaryOptions options = {})
{
    options.thisYear = 2026;
    const auto sheets = parseSheets(std::move(bytes));
    Diary unread;
    if (!sheets) unread.error = sheets.error();
    return sheets ? parseDiary(*sheets, options) : unread;
}

/// Formats one line per reading and per rejected row, or the error that prevented the import.
std::string describeDiary(const Diary& diary)
{
    if (diary.error) return diary.error->message.english();
    std::string text;
    for (const auto& [line, reading, mayRepeat] : diary.candidates)
        text += fmt::format("{} {}\n", reading.at.toString("yyyy-MM-dd HH:mm").toStdString(),
                            reading.vitals ? fmt::format("{:.0f}/{:.0f} {}", reading.vitals->systolic,
                                                         reading.vitals->diastolic, reading.vitals->pulse.value_or(0))
                                           : reading.remarks.toStdString());
    for (const auto& [line, reason] : diary.rejected)
        text += fmt::format("line {}: {}\n", line, reason.english());
    return text;
}

std::string describeDiary(const std::string& bytes, const DiaryOptions& options = {})
{
    return describeDiary(parseDiaryBytes(bytes, options));
}

constexpr const char* twoReadings = "2026-03-04 08:30 128/82 64\n2026-03-14 20:05 141/92 70\n";

TEST(DiaryImport, ParsesEveryLayout)
{
    for (
        const char* diary :
        {"Date,\"Heart rate\",Systolic,Diastolic,Comments\n\"2026-03-04 08:30:37\",64,128,82,\n\"2026-03-14 "
         "20:05:00\",70,141,92,",
         "Fecha,Hora,Sistólica (mmHg),Diastólica (mmHg),Pulso (ppm),Síntomas,Se detectó latido arrítmico,Error "
         "n.º,Posible AFib\n"
         "4 mar. 2026,08:30,128,82,64,-, ,-, \n14 mar. 2026,20:05,141,92,70,-, ,-, \n",
         "Measurement Date,Time Zone,SYS,DIA,Pulse,Device Model Name\n2026/03/04 "
         "08:30,Europe/Berlin,128,82,64,M7\n2026/03/14 20:05,Asia/Tokyo,141,92,70,M7\n",
         "Blutdruck; Frau Demo; 2026\r\n\r\nDatum;Uhrzeit;RR;Puls;Bemerkung\r\n;;mmHg;/min;\r\n04.03.26;8.30 Uhr;128 / "
         "82;64,0;a,b,c\r\n;;;;\r\nMärz 2026\r\n14.03.26;20:05;141/92 mmHg;70;d,e\r\n",
         "sep=\t\nJour\tHeure\tTAS\tTAD\tFC\nmer. 4 mars 2026\t8h30\t128\t82\t64\nsamedi 14 mars 2026\t20 h "
         "05\t141\t92\t70\n",
         "Time|Sys/Dia|HR\n3/4/2026 8:30 AM|128/82|64 bpm\n3/14/2026 8:05 p. m.|141/92|70\n",
         "Día,Hora,Sis,Dia,Pulso\n4 de marzo de 2026,0830,128,82,64\n14/03/2026,2005,141,92,70\n",
         "Week 1\nDate,Time,SYS,DIA,Pulse\n\"March 4th, 2026\",08:30,128,82,64\n\nWeek "
         "2\nPulse,DIA,SYS,Time,Date\n70,92,141,20:05,14-Mar-26\n",
         "No.,Date,Time,Sys (kPa),MAP (kPa),Dia (kPa),Pulse "
         "pressure,HR\n1,46085,0.3541667,17.07,13,10.93,46,64\n2,20260314,20:05:00,18.8,14,12.27,49,70\n",
         "date time sys dia pulse\n2026-03-04 08:30 128 82 64\n2026-03-14 20:05 １４１ 92 70\n",
         R"({"UBPM": {"U1": [{"date": "04.03.2026", "time": "08:30:00", "sys": 128, "dia": 82, "bpm": 64, "ihb": false, "msg": ""},
                                 {"date": "14.03.2026", "time": "20:05:00", "sys": 141, "dia": 92, "bpm": 70, "inv": false}], "U2": []}})"})
        EXPECT_EQ(describeDiary(diary), twoReadings) << diary;
}

TEST(DiaryImport, ParsesEveryEncoding)
{
    const QString text = "Datum;Uhrzeit;Systole;Diastole;Puls;Notiz\n4. März 2026;08:30;128;82;64;Müßig\n";
    for (const auto encoding :
         {QStringEncoder::Utf8, QStringEncoder::Utf16LE, QStringEncoder::Utf16BE, QStringEncoder::Latin1})
        for (const auto mark : {QStringEncoder::Flag::Default, QStringEncoder::Flag::WriteBom}) {
            const Diary diary = parseDiaryBytes(QByteArray(QStringEncoder(encoding, mark)(text)).toStdString());
            ASSERT_EQ(describeDiary(diary), "2026-03-04 08:30 128/82 64\n") << encoding;
            EXPECT_EQ(diary.candidates[0].reading.note, "Müßig");
        }
}

TEST(DiaryImport, ParsesMonthNamesInFourLanguages)
{
    for (const char* language : {"en_GB", "de_DE", "de_AT", "fr_FR", "es_ES"})
        for (int month = 1; month <= 12; ++month)
            for (const char* form : {"d MMM yyyy", "dddd, d MMMM yyyy", "ddd MMM d, yyyy"}) {
                const QDate day(2025, month, 4);
                const std::string text = QLocale(language).toString(day, form).toStdString();
                EXPECT_EQ(parseDateTime(text, DateTimeHint::Date, 2026).value_or(ParsedDateTime()).day, day) << text;
            }
}

TEST(DiaryImport, UsesWrittenOrLocalUtcOffset)
{
    const Diary diary =
        parseDiaryBytes("date,bp\n2026-07-01T08:00:00.5-05:00,120/80\n2026-07-01 08:00 UTC,120/80\n"
                        "2026-07-01 12:10 am,120/80\n2026-10-25 02:30,120/80\n2026-10-25 04:00,120/80\n");
    std::vector<std::string> times;
    times.reserve(diary.candidates.size());
    for (const auto& candidate : diary.candidates)
        times.push_back(records::toIsoString(candidate.reading.at).toStdString());

    EXPECT_THAT(times,
                ElementsAre("2026-07-01T08:00:00-05:00", "2026-07-01T08:00:00+00:00", "2026-07-01T00:10:00+02:00",
                            "2026-10-25T02:30:00+02:00", "2026-10-25T04:00:00+01:00"));
    EXPECT_THAT(test::joinWarningTexts(diary.warnings),
                HasSubstr("skipped or repeated at a daylight saving change: 1"));
}

TEST(DiaryImport, AsksForAmbiguousDateOrder)
{
    const std::string open = "Date,BP\n03/03/2026 08:00,120/80\n03/04/2026 08:00,121/81\n";
    DiaryOptions monthFirst;
    monthFirst.dateOrder = DateOrder::MonthFirst;

    EXPECT_THAT(describeDiary(open), HasSubstr("\"03/04/2026 08:00\" in line 3. Specify the date order."));
    EXPECT_THAT(describeDiary(open, monthFirst), HasSubstr("2026-03-04"));
    EXPECT_THAT(describeDiary(open + "13/04/2026 08:00,122/82\n"), HasSubstr("2026-04-03"));
    EXPECT_THAT(describeDiary(open + "13/04/2026 08:00,122/82\n", monthFirst),
                HasSubstr("does not match the selected date order"));
    EXPECT_THAT(describeDiary(open + "13/04/2026,122/82\n04/13/2026,122/82\n"),
                HasSubstr("Some dates start with the day"));
    EXPECT_THAT(describeDiary("Date,BP\n25-03-14,120/80\n"), HasSubstr("day and month is ambiguous"));
}

TEST(DiaryImport, ReportsLineAndReasonOfRejectedRows)
{
    EXPECT_EQ(describeDiary("Date,Time,Note,SYS,DIA,Pulse,Error\n"
                            "2026-03-04,08:30,\"two\nlines\",128,82,64,0\n"
                            "2026-02-30,08:30,,128,82,64\n"
                            "2026-03-05,25:30,,128,82,64\n"
                            "2026-03-05,08:30,,ca. 128,82,64\n"
                            "2026-03-05,08:30,,128,,64\n"
                            "2026-03-05,08:30,,,,64\n"
                            ",08:30,,128,82,64\n"
                            "2026-03-05,08:30,,128,82,64,E3\n"
                            "2026-03-05,08:30,,128,82,64,0,70\n"
                            "2026-03-05,08:30,,1280,82,64\n"
                            "Average,,,128,82,64\n"),
              "2026-03-04 08:30 128/82 64\n"
              "line 4: \"2026-02-30\" is not a date with day, month and year.\n"
              "line 5: \"25:30\" is not a valid time of day.\n"
              "line 6: \"ca. 128\" is not a pressure in mmHg.\n"
              "line 7: The diastolic pressure is missing.\n"
              "line 8: The row contains no blood pressure.\n"
              "line 9: The date is missing.\n"
              "line 10: The monitor reported an error (E3).\n"
              "line 11: The row has more cells than the header, so its columns may be shifted.\n"
              "line 12: A systolic pressure of 1280 is not possible. It must be between 30 and 300.\n"
              "line 13: \"Average\" is not a date with day, month and year.\n");
}

TEST(DiaryImport, AcceptsManualColumnAssignment)
{
    const std::string rows = "2026-03-04 08:30;128;82;64\n2026-03-14 20:05;141;92;70\n";
    DiaryOptions manual;
    manual.assignments = {
        {0, DiaryField::Date}, {1, DiaryField::Systolic}, {2, DiaryField::Diastolic}, {3, DiaryField::Pulse}};

    EXPECT_THAT(describeDiary("Kiedy;SYS;DIA;Tętno\n" + rows),
                HasSubstr(R"(No date column was recognised. The columns are "Kiedy", "SYS", "DIA", "Tętno".)"));
    EXPECT_THAT(describeDiary("Dziennik\nKiedy;A;B;C\n" + rows),
                HasSubstr(R"(The columns are "Kiedy", "A", "B", "C".)"));
    for (const char* titles : {"Kiedy;SYS;DIA;Tętno\n", "Kiedy;DIA;SYS;C\n", "Dziennik\nKiedy;A;B;C\n", ""})
        EXPECT_EQ(describeDiary(titles + rows, manual), twoReadings) << titles;
}

TEST(DiaryImport, ReadsMorningAndEveningColumns)
{
    const std::string both = "2026-03-04 08:00 128/82 0\n2026-03-04 20:00 141/92 0\n2026-03-05 20:00 130/80 0\n";

    EXPECT_EQ(
        describeDiary(";morgens;;abends;;Mittel;\nDatum;sys;dia;sys;dia;sys;dia\n4.3.2026;128;82;141;92;135;87\n5.3."
                      "2026;;;130;80;130;80\n"),
        both);
    EXPECT_EQ(describeDiary("Date,Matin,Soir\n2026-03-04,128/82,141/92\n2026-03-05,,130/80\n"), both);
    EXPECT_EQ(describeDiary(
                  "Date,Time,BP\n2026-03-04,morning,128/82\n,evening,141/92\n2026-03-05,20:00,130/80\n,08:00,120/70\n"),
              both + "line 5: The date is missing.\n");
}

TEST(DiaryImport, InfersDayPartAndPulseFromLayout)
{
    const std::string day = "2026-03-14 07:30 130/80 60\n2026-03-14 19:45 140/85 70\n";
    for (const char* diary :
         {"Date,Time,AM/PM,BP,Pulse,Pulse Ox\n3/14/2026,7:30,AM,130/80,60,97\n3/14/2026,7:45,PM,140/85,70,97\n",
          R"(Date,Morning time,Morning BP,Evening time,Evening BP,Evening pulse,Morning pulse
3/14/2026,7:30,130/80,7:45,140/85,70,60)",
          "Datum;Tageszeit;Uhrzeit;SYS;DIA;Puls\n14.3.2026;morgens;07.30;130;80;60\n14.3.2026;abends;7.45;140;85;70\n",
          "Date;Heure;Tension;Pouls\n14/03/26;7h30;13/8;60\n14/03/26;19h45;14/8,5;70\n",
          "Fecha;Hora;Máx;Mín;Pulso\n14/03/2026;7:30;130;80;60\n14/03/2026;19:45;140;85;70\n",
          "Date,Time,Sys,Dia,HR,Time,Sys,Dia,HR,Sys Ø,Dia Ø\n2026-03-14,7:30,130,80,60,19:45,140,85,70,135,83\n"})
        EXPECT_EQ(describeDiary(diary), day) << diary;
}

TEST(DiaryImport, ReadsRepeatColumnsButNotTargets)
{
    EXPECT_EQ(describeDiary("Date,Time,BP,2nd,Time,Then,Target\n2026-03-14,7:30,130/80,128/80,00.30,140/85,135/85\n"),
              "2026-03-14 07:30 130/80 0\n2026-03-14 07:30 128/80 0\n2026-03-14 00:30 140/85 0\n");
}

TEST(DiaryImport, AdvancesDateAtMidnight)
{
    EXPECT_THAT(describeDiary("Date,Time,BP\n2026-03-14,23:00,130/80\n,23:30,130/80\n,00:00,120/70\n"),
                HasSubstr("2026-03-15 00:00"));
}

TEST(DiaryImport, ReadsSettingAndPostureFromHeaders)
{
    const Diary places = parseDiaryBytes("Date,Home BP,Office BP standing\n2026-03-14,125/80,160/95\n");
    EXPECT_EQ(places.candidates.at(1).reading.setting, clinical::MeasurementSetting::Office);
    EXPECT_EQ(places.candidates.at(1).reading.posture, clinical::Posture::Standing);
}

TEST(DiaryImport, ReportsAmbiguousInput)
{
    for (const auto& [diary, words] :
         {std::pair("Date,BP\n26/03/14,130/80\n26/03/15,130/80\n", "day and month is ambiguous"),
          {"Date,BP\n03/04/2026,130/80\n03/05/2026,130/80\n13/03/2026,130/80\n03/06/2026,130/80\n",
           "day and month is ambiguous"},
          {"Datum;RR\n14.03. 20 Uhr;130/80\n", "is not a date"},
          {"Date,Time,BP\n2026-03-14,8:00-8:30,130/80\n", "is not a valid time"},
          {"Date;BP;Note\n2026-03-15;131/80;\"\n2026-03-16;132/80;\"\n", "line 2: A quotation mark"},
          {"2026-03-14,130/80\nDate,BP\n2026-03-15,131/80\n", "line 1: The row looks like a reading"},
          {"Name,Date,BP\nJo,2026-03-14,160/95\nMary,2026-03-14,110/70\n", "several people"},
          {"Name: Jo\nDate,BP\n2026-03-14,160/95\nName: Mary\n2026-03-14,110/70\n", "several people"}})
        EXPECT_THAT(describeDiary(diary), HasSubstr(words)) << diary;
}

TEST(DiaryImport, WarnsAboutDifferentPatient)
{
    DiaryOptions ada;
    ada.patient = test::makeTestPatient("007", "Demo");
    EXPECT_THAT(test::joinWarningTexts(parseDiaryBytes("Patient,Date,BP\n0815,2026-03-14,160/95\n", ada).warnings),
                HasSubstr("The patient in the file is named \"0815\""));
}

TEST(DiaryImport, KeepsTwoPeopleSeparate)
{
    const std::string diary = "user;date;time;sys;dia;pulse\n1;04.03.26;08:30;128;82;64\n2;04.03.26;08:35;160;99;80\n";
    DiaryOptions second;
    second.person = "2";

    EXPECT_THAT(describeDiary(diary), HasSubstr("several people: 1, 2"));
    EXPECT_EQ(describeDiary(diary, second), "2026-03-04 08:35 160/99 80\n");
}

TEST(DiaryImport, KeepsMonitorFlags)
{
    const Diary diary =
        parseDiaryBytes("datetime,dia,sys,bpm,mov,ihb,arm\n2026-03-04 08:30,82,128,64,1,0,left\n2026-03-04 "
                        "09:30,82,128,64,No,Detected,\n");

    ASSERT_EQ(diary.candidates.size(), 2);
    const auto& [moved, irregular] = std::tie(diary.candidates[0].reading, diary.candidates[1].reading);
    EXPECT_TRUE(moved.lowConfidence && !moved.irregular && moved.arm == clinical::Arm::Left);
    EXPECT_TRUE(!irregular.lowConfidence && irregular.irregular &&
                irregular.setting == clinical::MeasurementSetting::Home);
}

TEST(DiaryImport, ReadsAbpmFilesAcrossMidnight)
{
    std::string table = "Date,Time,Sys,Dia\n";
    for (int hour = 0; hour < 24; ++hour)
        table += fmt::format("2026-03-04,{}:30,120,80\n", hour);
    const Diary spacelabs =
        parseDiaryBytes("\n77\n\n0\n\n04.03.2026\n\n3\n23,40,130,97,80,60,\"\",\"\"\n23,55,4,0,0,0,\"EB\",\"\"\n"
                        "00,10,110,83,70,55,\"\",\"\"\n<XML><PATIENTINFO></PATIENTINFO></XML>\n");

    EXPECT_EQ(parseDiaryBytes(table).candidates.at(0).reading.setting, clinical::MeasurementSetting::Ambulatory);
    EXPECT_EQ(describeDiary(spacelabs),
              "2026-03-04 23:40 130/80 60\n2026-03-04 23:55 The monitor reported an error (EB).\n"
              "2026-03-05 00:10 110/70 55\n");
    EXPECT_EQ(spacelabs.candidates.at(0).reading.vitals->mean, 97);
    EXPECT_EQ(spacelabs.candidates.at(0).reading.setting, clinical::MeasurementSetting::Ambulatory);
}

TEST(DiaryImport, MergesValidFhirObservations)
{
    const auto observation = [](const char* status, const char* code, const char* quantity) {
        return fmt::format(
            R"({{"resource": {{"resourceType": "Observation", "status": "{}", "code": {{"coding": [{{"code": "{}"}}]}},
            "effectiveDateTime": "2026-03-04T08:30:00+01:00", "valueQuantity": {{{}}}}}}})",
            status, code, quantity);
    };
    const std::string bundle = fmt::format(R"({{"resourceType": "Bundle", "entry": [{}, {}, {}, {}, {}]}})",
                                           observation("final", "8867-4", R"("value": 64, "code": "/min")"),
                                           observation("entered-in-error", "8480-6", R"("value": 182)"),
                                           observation("final", "8480-6", R"("value": 17.07, "code": "kPa")"),
                                           observation("final", "8462-4", R"("value": 82, "code": "mm[Hg]")"),
                                           observation("final", "29463-7", R"("value": 70)"));

    EXPECT_EQ(describeDiary(bundle),
              "2026-03-04 08:30 128/82 64\nline 2: The observation's status is \"entered-in-error\".\n");
}

std::string makeWorkbook(const std::string& properties, const std::string& rows)
{
    const test::ScratchFolder scratch;
    const std::map<std::string, std::string> parts{
        {"xl/workbook.xml", "<workbook xmlns:r='r'><workbookPr " + properties +
                                "/><sheets><sheet name='Diary' r:id='a'/></sheets></workbook>"},
        {"xl/_rels/workbook.xml.rels", "<Relationships><Relationship Id='a' Target='s.xml'/></Relationships>"},
        {"xl/sharedStrings.xml", "<sst><si><t>Date</t></si><si><r><t>B</t></r><r><t>P</t></r></si></sst>"},
        {"xl/styles.xml", "<styleSheet><numFmts><numFmt numFmtId='170' formatCode='dd/mm/yy "
                          "hh:mm'/></numFmts><cellStyleXfs><xf/></cellStyleXfs>"
                          "<cellXfs><xf numFmtId='0'/><xf numFmtId='170'/></cellXfs></styleSheet>"},
        {"xl/s.xml", "<worksheet><sheetData><row r='2'><c r='B2' t='s'><v>0</v></c><c r='D2' t='s'><v>1</v></c>"
                     "<c t='inlineStr'><is><t>Pulse</t></is></c></row>" +
                         rows + "</sheetData></worksheet>"}};
    zip_t* zip = zip_open((scratch / "book").c_str(), ZIP_CREATE, nullptr);
    for (const auto& [name, xml] : parts)
        zip_file_add(zip, name.c_str(), zip_source_buffer(zip, xml.data(), xml.size(), 0), 0);
    zip_close(zip);
    return scratch.read("book");
}

TEST(DiaryImport, ReadsBothExcelDateSystems)
{
    const auto row = [](const char* serial) {
        return fmt::format("<row r='5'><c r='B5' s='1'><v>{}</v></c><c r='D5' "
                           "t='str'><v>128/82</v></c><c><f>60+4</f><v>64</v></c></row>",
                           serial);
    };

    EXPECT_EQ(describeDiary(makeWorkbook("", row("46085.354166667"))), "2026-03-04 08:30 128/82 64\n");
    EXPECT_EQ(describeDiary(makeWorkbook("date1904='1'", row("44623.354166667"))), "2026-03-04 08:30 128/82 64\n");
    EXPECT_THAT(describeDiary(makeWorkbook("", "<row>")), HasSubstr("workbook is damaged"));
    EXPECT_THAT(describeDiary(makeWorkbook("", row("1")).substr(0, 200)), HasSubstr("workbook is damaged"));
}

TEST(DiaryImport, RejectsUnsupportedFilesWithCause)
{
    for (const auto& [bytes, cause] : std::vector<std::pair<std::string, const char*>>{
             {"", "empty"},
             {"%PDF-1.7", "PDF"},
             {"\xD0\xCF\x11\xE0", "old or encrypted Excel"},
             {"<html>", "XML and HTML files cannot be imported"},
             {"{\n\"a\": ", "Line 2 is not valid JSON"},
             {R"({"resourceType": "Patient"})", "no blood pressure observations"},
             {std::string(300, ',') + "1\n", "more than 256 columns"}})
        EXPECT_THAT(describeDiary(bytes), HasSubstr(cause));
}

TEST(DiaryImport, KeepsFailedAbpmAttempts)
{
    const std::array cells{"120,80,", ",,E2", "121,81,", "0,0,", "122,82,", "---,---,", "123,83,", "Err 4,,"};
    std::string table = "Date,Time,Sys,Dia,Error\n";
    for (std::size_t hour = 0; hour < 24; ++hour)
        table += fmt::format("2026-03-04,{}:30,{}\n", hour, cells.at(hour % cells.size()));
    DiaryOptions atHome;
    atHome.setting = clinical::MeasurementSetting::Home;

    const Diary diary = parseDiaryBytes(table);

    ASSERT_EQ(diary.candidates.size(), 24);
    for (std::size_t hour = 0; hour < 24; ++hour)
        EXPECT_EQ(diary.candidates[hour].reading.status,
                  hour % 2 == 0 ? records::ReadingStatus::Final : records::ReadingStatus::Failed);
    EXPECT_EQ(parseDiaryBytes(table, atHome).rejected.size(), 12);
}

} // namespace
} // namespace sphygma::exchange
