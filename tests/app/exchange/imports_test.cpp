#include "app/exchange/diary/diary.h"
#include "app/exchange/export.h"
#include "app/exchange/research.h"
#include "app/records/administration/patient_data.h"
#include "app/records/readings/corrections.h"
#include "app/records/readings/home_week.h"
#include "tests/app/records/database.h"

#include <fmt/core.h>

namespace sphygma::records {
namespace {

using test::orThrow;
using testing::HasSubstr;
using testing::Not;

class ImportTest : public DatabaseTest {
protected:
    ImportOutcome import(const Patient& patient, const std::string& bytes)
    {
        exchange::DiaryOptions options;
        options.thisYear = 2026;
        const exchange::Diary diary = parseDiary(orThrow(exchange::parseSheets(bytes)), options);
        EXPECT_FALSE(diary.error);
        EXPECT_THAT(diary.rejected, testing::IsEmpty());
        return orThrow(importReadings(db, patient.key, "diary.csv", diary.candidates));
    }

    std::string exportToString(const exchange::ExportOptions& options)
    {
        const PatientChart chart = orThrow(exchange::loadForExport(db, ada.key, {{}, true}));
        orThrow(exportChart(chart, options, [](const PatientChart&) { return "%PDF"; }, scratch / "out"));
        return scratch.read("out");
    }
};
INSTANTIATE_TEST_SUITE_P(Engines, ImportTest, DatabaseTest::engines(), DatabaseTest::engineName);

TEST_P(ImportTest, SkipsDuplicatesUntilUndone)
{
    std::string diary =
        "Date,BP,Pulse\n1950-01-01 08:00,120/80\n2027-01-01 08:00,120/80\n2026-03-01 08:00,190/80,60\n"
        "2026-03-01 08:00,190/80,60\n2026-03-01 08:00,190/80,61\n2026-03-02,120/80\n2026-03-02,120/80\n";
    for (int minute = 0; minute < 60; ++minute)
        diary += fmt::format("2026-03-03 08:{:02},120.5/80\n", minute);
    enterReading("2026-03-03T08:00:40+01:00", 121, 80);

    const ImportOutcome first = import(ada, diary);
    EXPECT_EQ(first.accepted.size(), 63);
    EXPECT_EQ(first.duplicates.size(), 2);
    EXPECT_THAT(first.rejected.at(0).reason.english(), HasSubstr("before the patient's date of birth"));
    EXPECT_THAT(first.rejected.at(1).reason.english(), HasSubstr("in the future"));
    EXPECT_THAT(test::joinWarningTexts(first.warnings), HasSubstr("alert limits: 2. The latest is 190/80"));

    Reading amended = reloadChart(ada).readings.at(0);
    amended.vitals->systolic = 130;
    orThrow(amendReading(db, reloadChart(ada).readings.at(0), amended, "typo"));
    const Patient other = addTestPatient("008", "Other");
    orThrow(moveReading(db, reloadChart(ada).readings.at(1).key, other.key, "her husband's"));
    EXPECT_EQ(import(ada, diary).accepted.size(), 0);

    orThrow(undoImport(db, ada.key, first.import.value(), "wrong patient"));
    EXPECT_EQ(reloadChart(ada).readings.size(), 1);
    EXPECT_EQ(reloadChart(other).readings.at(0).status, ReadingStatus::Final);
    EXPECT_EQ(import(other, "Date,BP\n2026-03-01 08:00-05:00,190/80\n").duplicates.size(), 1);
    EXPECT_TRUE(test::failedWith(undoImport(db, ada.key, *first.import, "again"), ErrorKind::Conflict, "already"));
    EXPECT_EQ(import(ada, diary).accepted.size(), 63);
    EXPECT_EQ(integrityProblems(), "");
    orThrow(erasePatient(db, ada.key));
    EXPECT_EQ(countRows("imports"), 0);
}

TEST_P(ImportTest, RoundTripsOwnCsv)
{
    int minute = 0;
    for (const char* note : {"a, \"b\";\nMüßig", "=1+1", "'=1+1", " @x ", "-", "c\r\nd\t", ""}) {
        NewReading fresh = test::makeTypedReading(ada.key, fmt::format("2026-03-01T08:0{}:07-03:30", minute++).c_str(),
                                                  1000.0 / 7, 80);
        fresh.reading.note = note;
        fresh.reading.arm = clinical::Arm::Right;
        fresh.reading.simulated = minute == 1;
        fresh.reading.series = {QUuid::createUuid(), clinical::ProcedureKind::BothArms};
        if (minute == 2) fresh.reading.trigger = {trigger::TriggerSignal::Spo2, trigger::TriggerLevel::Min, 88.5};
        if (minute == 3) fresh.reading.vitals.reset();
        if (minute == 4) fresh.reading.source = ReadingSource::Estimate;
        orThrow(addReading(db, fresh));
    }
    orThrow(withdrawReading(db, reloadChart(ada).readings.back().key, "sleeve"));

    for (const auto separator : enumValues<exchange::CsvSeparator>()) {
        const std::string csv = exportToString({exchange::ExportFormat::Csv, separator, {}});
        const Patient twin = addTestPatient(std::string(toString(separator)).c_str(), "Twin");
        EXPECT_THAT(csv, testing::AllOf(testing::StartsWith("\uFEFFdate"), HasSubstr("'=1+1"),
                                        Not(testing::ContainsRegex("[,;]\"?[-=+@]"))));
        EXPECT_EQ(import(twin, csv).accepted.size(), 7);
        EXPECT_EQ(import(twin, csv).duplicates.size(), 7);
        EXPECT_EQ(import(ada, csv).duplicates.size(), 7);
        const auto copies = reloadChart(twin).readings;
        auto copy = copies.begin();
        for (Reading original : reloadChart(ada).readings) {
            std::tie(original.key, original.uid, original.patient, original.import) =
                std::tie(copy->key, copy->uid, copy->patient, copy->import);
            EXPECT_EQ(toIsoString(original.at), toIsoString(copy->at));
            EXPECT_TRUE(original == *copy++) << original.note.toStdString();
        }
    }
}

TEST_P(ImportTest, RoundTripsOwnFhir)
{
    NewReading fresh = test::makeTypedReading(ada.key, "2026-03-01T08:00+01:00", 128, 82);
    fresh.reading.note = test::noteNeedingEscapes;
    fresh.reading.simulated = fresh.reading.lowConfidence = true;
    fresh.reading.arm = clinical::Arm::Left;
    orThrow(addReading(db, fresh));
    const Patient twin = addTestPatient("008", "Twin");

    import(twin, exportToString({exchange::ExportFormat::Fhir, {}, {}}));

    const Reading copy = reloadChart(twin).readings.at(0);
    EXPECT_EQ(copy.vitals, fresh.reading.vitals);
    EXPECT_EQ(copy.note, test::noteNeedingEscapes);
    EXPECT_TRUE(copy.simulated && copy.lowConfidence && copy.arm == clinical::Arm::Left &&
                copy.setting == clinical::MeasurementSetting::Office);
}

TEST_P(ImportTest, PseudonymisesResearchExport)
{
    import(ada, "Date,BP,Note,Device\n2026-03-02 08:15,120/80,Ada felt fine,Demo's\n2026-03-12 20:00,130/85\n");

    const std::string csv = orThrow(exchange::exportResearchTable(db, {}, {}, exchange::CsvSeparator::Comma)).csv;

    const QStringList rows = QString::fromStdString(csv).split("\r\n");
    const auto dayIn = [&rows](int row) { return QDate::fromString(rows.at(row).section(',', 3, 3), Qt::ISODate); };
    EXPECT_THAT(csv, Not(testing::ContainsRegex("Ada|Demo|007|1958")));
    EXPECT_THAT(rows.at(1).toStdString(), testing::ContainsRegex("^S1,f,68,.*,08:15,120,80,"));
    EXPECT_LT(dayIn(1), QDate(2026, 3, 2));
    EXPECT_EQ(dayIn(1).dayOfWeek(), Qt::Monday);
    EXPECT_EQ(dayIn(1).daysTo(dayIn(2)), 10);
}

/// Makes a chart with two home readings each morning and evening from 2 March. Those of the first day are 21 mmHg
/// higher.
PatientChart makeHomeWeekChart(int days, MmHg home, MmHg office)
{
    PatientChart chart;
    chart.patient = test::makeTestPatient("007", "Demo");
    chart.preferences.scheme = clinical::Guideline::Esh2023;
    chart.readings.push_back(test::makeTypedReading({}, "2026-02-20T10:00+01:00", office, 70).reading);
    for (int i = 0; i < 4 * days; ++i) {
        const std::string at = fmt::format("2026-03-{:02}T{}:0{}+01:00", 2 + i / 4, i % 4 < 2 ? "07" : "19", i % 2);
        chart.readings.push_back(test::makeTypedReading({}, at.c_str(), home + (i < 4 ? 21 : 0), 70).reading);
        chart.readings.back().setting = clinical::MeasurementSetting::Home;
    }
    return chart;
}

TEST(HomeWeekAverage, DropsFirstDayExceptUnderEsc2024)
{
    PatientChart chart = makeHomeWeekChart(7, 133, 120);
    chart.readings.push_back(chart.readings.back());
    chart.readings.back().at = chart.readings.back().at.addDays(4);

    EXPECT_EQ(findHomeWeek(chart)->average.value().vitals.systolic, 133);
    EXPECT_EQ(findHomeWeek(chart)->readings, 24);
    chart.preferences.scheme = clinical::Guideline::Esc2024;
    EXPECT_EQ(findHomeWeek(chart)->average.value().vitals.systolic, 136);
}

TEST(HomeWeekAverage, RequiresTwelveReadings)
{
    EXPECT_TRUE(findHomeWeek(makeHomeWeekChart(4, 133, 120))->average);
    EXPECT_FALSE(findHomeWeek(makeHomeWeekChart(3, 133, 120))->average);
    EXPECT_FALSE(findHomeWeek(makeHomeWeekChart(0, 133, 120)));
}

TEST(HomeWeekAverage, ClassifiesPhenotypeAgainstOffice)
{
    EXPECT_EQ(findHomeWeek(makeHomeWeekChart(7, 134, 139))->phenotype, Phenotype::Normal);
    EXPECT_EQ(findHomeWeek(makeHomeWeekChart(7, 134, 140))->phenotype, Phenotype::WhiteCoat);
    EXPECT_EQ(findHomeWeek(makeHomeWeekChart(7, 135, 139))->phenotype, Phenotype::Masked);
    EXPECT_EQ(findHomeWeek(makeHomeWeekChart(7, 135, 140))->phenotype, Phenotype::Sustained);
}

TEST(HomeWeekAverage, ComparesOnlyUnderSameMedication)
{
    PatientChart chart = makeHomeWeekChart(7, 125, 160);
    chart.medication.push_back({{}, {}, {}, QDate(2026, 2, 20), "Ramipril"});
    EXPECT_FALSE(findHomeWeek(chart)->phenotype);
    chart.medication[0].day = QDate(2026, 1, 1);
    EXPECT_TRUE(findHomeWeek(chart)->treated && findHomeWeek(chart)->phenotype == Phenotype::WhiteCoat);
}

} // namespace
} // namespace sphygma::records
