#include "app/exchange/sending/outbox.h"
#include "app/records/abpm/abpm_studies.h"
#include "app/records/administration/accounts.h"
#include "app/records/administration/backups.h"
#include "app/records/baroreflex/study_reports.h"
#include "app/records/baroreflex/study_signals.h"
#include "app/records/monitoring/calibrations.h"
#include "app/records/readings/alerts.h"
#include "app/records/readings/corrections.h"
#include "app/records/readings/imports.h"
#include "app/records/service/equipment.h"
#include "core/base/files.h"
#include "tests/app/records/database.h"
#include "tests/support/scenes.h"

namespace sphygma::records {
namespace {

using test::failedWith;
using test::orThrow;
using test::succeeded;
using testing::HasSubstr;

class AdministrationTest : public DatabaseTest {
protected:
    /// Returns the released migrations followed by `next`.
    static std::vector<std::string_view> migrationsWith(std::string_view next)
    {
        std::vector<std::string_view> migrations(releasedMigrations().begin(), releasedMigrations().end());
        migrations.push_back(next);
        return migrations;
    }
};
INSTANTIATE_TEST_SUITE_P(On, AdministrationTest, DatabaseTest::engines(), DatabaseTest::engineName);

TEST_P(AdministrationTest, DetectsEveryKindOfTampering)
{
    for (const char* at : {"2026-03-01T08:00Z", "2026-03-02T08:00Z", "2026-03-03T08:00Z"})
        enterReading(at, 150, 90);
    orThrow(backUp(db, scratch / "sound"));

    for (const auto& [sql, finding] : std::initializer_list<std::pair<const char*, const char*>>{
             {"UPDATE readings SET systolic = 150.001 WHERE id = 2", "Row 2 of table readings was changed"},
             {"UPDATE readings SET note = '' WHERE id = 2", "Row 2 of table readings was changed"},
             {"UPDATE patients SET born = '1985-02-01'", "Row 1 of table patients was changed"},
             {"DELETE FROM readings WHERE id = 3", "Row 3 of table readings was removed"},
             {"INSERT INTO accounts VALUES (1, 'x', 'x', 'nurse', '', 0, 0, 0, NULL, NULL)",
              "Row 1 of table accounts was added"},
             {"UPDATE audit SET done_by = 'kim' WHERE id = 2", "Entry 2 of the audit trail has been altered"},
             {"DELETE FROM audit WHERE id = 2", "missing before entry 3"},
             {"DELETE FROM audit WHERE id > 4", "does not end with the expected entry"},
             {"UPDATE patient_words SET word = 'x' WHERE word = 'demo'", "search index"}}) {
        EXPECT_EQ(integrityProblems(), "");
        tamper(sql);
        Connection connection(makeLocation("clinic"), IfAbsent::Fail);
        EXPECT_THAT(test::joinWarningTexts(checkTables(connection).problems), HasSubstr(finding)) << sql;
        tamper("DELETE FROM accounts");
        ASSERT_TRUE(succeeded(restore(db, {scratch / "sound"})));
    }
}

TEST_P(AdministrationTest, DetectsTamperingBeforeCorrection)
{
    const Reading reading = enterReading("2026-03-01T08:00Z", 150, 90);
    tamper("UPDATE readings SET systolic = 120");

    orThrow(withdrawReading(db, reading.key, "covering up"));

    EXPECT_THAT(integrityProblems(), HasSubstr("before it was last changed in Sphygma"));
}

TEST_P(AdministrationTest, RestoresBackupKeepingReplacedData)
{
    const Reading early = enterReading("2026-03-01T08:00Z", 150, 90);
    orThrow(backUp(db, scratch / "monday"));
    EXPECT_TRUE(failedWith(backUp(db, scratch / "monday"), ErrorKind::File, "already exists"));
    enterReading("2026-03-02T08:00Z", 140, 85);
    EXPECT_TRUE(failedWith(restore(db, {scratch.write("junk", std::string(4096, 'x'))}), ErrorKind::Damaged, "junk"));
    EXPECT_TRUE(failedWith(restore(db, {scratch.write("empty", "")}), ErrorKind::Database, "is empty"));

    Records replaced = orThrow(Records::open(fileLocation(orThrow(restore(db, {scratch / "monday"})).value())));

    EXPECT_THAT(reloadChart(ada).readings, testing::ElementsAre(early));
    EXPECT_EQ(orThrow(loadChart(replaced, ada.key, AccessPurpose::View)).readings.size(), 2);
    EXPECT_EQ(enterReading("2026-03-03T08:00Z", 130, 80).key, ReadingKey{3});
    EXPECT_EQ(integrityProblems(), "");
    using std::filesystem::perms;
    EXPECT_EQ(std::filesystem::status(scratch / "monday").permissions(), perms::owner_read | perms::owner_write);
}

TEST_P(AdministrationTest, RestoresDatabaseWithMissingTable)
{
    orThrow(backUp(db, scratch / "sound"));
    tamper("DROP TABLE alerts");

    ASSERT_TRUE(succeeded(restore(db, {scratch / "sound"})));

    EXPECT_EQ(integrityProblems(), "");
}

TEST(DatabaseFiles, KeepsDatabaseIfBackupIsDamaged)
{
    const test::ScratchFolder scratch;
    const std::string intact = readFile(test::sourceFolder() / "tests/fixtures/format-1.sqlite").value();
    const auto damaged = scratch.write("damaged", std::string(intact).replace(4096, 4096, 4096, '\0'));

    EXPECT_FALSE(restoreDamagedDatabase(fileLocation(scratch.write("own", intact)),
                                        {damaged, IntegrityPolicy::AcceptProblems}, systemClock()));

    EXPECT_TRUE(scratch.read("own") == intact);
    EXPECT_EQ(std::ranges::distance(std::filesystem::directory_iterator(scratch / "")), 2);
}

TEST(DatabaseFiles, OpensOnFullDisk)
{
    const test::ScratchFolder scratch;
    const auto open = [&scratch] { return orThrow(Records::open(fileLocation(scratch / "own"))); };
    const Patient patient = [&open] {
        Records db = open();
        return orThrow(addPatient(db, test::makeTestPatient("007", "Demo")));
    }();

    const auto chart = [&] {
        const test::ScopedFullDisk full;
        Records db = open();
        return loadChart(db, patient.key, AccessPurpose::View);
    }();

    ASSERT_TRUE(succeeded(chart));
    EXPECT_THAT(test::joinWarningTexts(chart->warnings), HasSubstr("could not be recorded in the audit trail"));
}

TEST(DatabaseFiles, RemovesPartialBackupOnFullDisk)
{
    const test::ScratchFolder own;
    const test::ScratchFolder elsewhere;
    Records db = orThrow(Records::open(fileLocation(own / "own")));

    for (const rlim_t room : {0, 20'000, 100'000}) {
        const test::ScopedFullDisk full(room);
        EXPECT_FALSE(backUp(db, elsewhere / "backup"));
        EXPECT_FALSE(copyDatabase(db, fileLocation(elsewhere / "copy")));
    }

    EXPECT_TRUE(std::filesystem::is_empty(elsewhere / ""));
}

TEST_P(AdministrationTest, CopiesOnlyIntoEmptyDatabase)
{
    NewReading fresh = test::makeTypedReading(ada.key, "2026-03-01T08:00Z", 1000.0 / 7, 80);
    fresh.waveform = {simulator::simulateRecording(test::makeDefaultScene()).recording, {}};
    orThrow(addReading(db, fresh));

    ASSERT_TRUE(succeeded(copyDatabase(db, fileLocation(scratch / "between"))));
    Records between = orThrow(Records::open(fileLocation(scratch / "between")));
    ASSERT_TRUE(succeeded(copyDatabase(between, makeLocation("second"))));

    Records second = openAgain("second");
    EXPECT_EQ(orThrow(loadChart(second, ada.key, AccessPurpose::View)).readings, reloadChart(ada).readings);
    EXPECT_TRUE(orThrow(checkDatabase(second)).ok());
    EXPECT_TRUE(failedWith(copyDatabase(db, makeLocation("second")), ErrorKind::Conflict, "already contains data"));
    EXPECT_TRUE(failedWith(copyDatabase(db, makeLocation("clinic")), ErrorKind::Conflict, "already contains data"));
}

TEST_P(AdministrationTest, MigratesWithBackupAndVersionCheck)
{
    const Reading reading = enterReading("2026-03-01T08:00Z", 150, 90);
    const auto migrations = migrationsWith("ALTER TABLE readings ADD COLUMN ward TEXT;");

    Records newer = orThrow(Records::open(makeLocation("clinic"), time.clock(), migrations));

    EXPECT_THAT(orThrow(loadChart(newer, ada.key, AccessPurpose::View)).readings, testing::ElementsAre(reading));
    EXPECT_TRUE(orThrow(checkDatabase(newer)).ok());
    EXPECT_EQ(countRows("readings WHERE ward IS NULL"), 1);
    Records backup = orThrow(Records::open(fileLocation(newer.backupBeforeMigration().value())));
    EXPECT_THAT(orThrow(loadChart(backup, ada.key, AccessPurpose::View)).readings, testing::ElementsAre(reading));

    const std::int64_t entries = countRows("audit");
    EXPECT_TRUE(failedWith(Records::open(makeLocation("clinic")), ErrorKind::NewerDatabase, "Update Sphygma"));
    EXPECT_TRUE(failedWith(addPatient(db, test::makeTestPatient("8", "Late")), ErrorKind::NewerDatabase, "newer"));
    EXPECT_EQ(countRows("audit"), entries);
}

TEST_P(AdministrationTest, RollsBackFailedMigration)
{
    const auto migrations = migrationsWith("DELETE FROM patient_words; ALTER TABLE absent ADD COLUMN ward TEXT;");

    EXPECT_TRUE(
        failedWith(Records::open(makeLocation("clinic"), time.clock(), migrations), ErrorKind::Database, "absent"));

    EXPECT_EQ(integrityProblems(), "");
}

void expectFixtureEquipment(Records& old)
{
    const EquipmentRecord device = orThrow(loadEquipment(old, "SIMULATOR-A1"));
    EXPECT_NEAR(device.adjustment.offset, 4, 0.1);
    EXPECT_EQ(device.checks.at(0).signature.value().by, "chief");
    EXPECT_EQ(device.checks.at(0).check.asFound.value().points.size(), 11);
    EXPECT_EQ(device.cycles, 1);
    EXPECT_EQ(orThrow(loadEquipment(old, "C1")).equipment.usedWith, "SIMULATOR-A1");
}

void expectFixtureExchange(Records& old)
{
    const PatientChart chart = orThrow(loadChart(old, orThrow(findPatientById(old, "030")).key, AccessPurpose::View));
    ASSERT_EQ(chart.readings.size(), 1);
    EXPECT_EQ(chart.readings[0].note, "=1+1");
    EXPECT_TRUE(orThrow(loadImports(old, chart.patient.key)).at(0).undone);
    EXPECT_EQ(chart.preferences.interfaces.issuer, "Ward");
    EXPECT_EQ(orThrow(exchange::loadOutboxView(old, 1)).entries.at(0).failure.value().error,
              exchange::DeliveryError::Timeout);
}

/// A failure here means that a message id has changed its meaning.
void expectFixtureRemarks(Records& old)
{
    const PatientChart chart = orThrow(loadChart(old, orThrow(findPatientById(old, "040")).key, AccessPurpose::View));
    const Message remarks = chart.readings.at(0).remarks.toMessage();
    EXPECT_STREQ(remarks.arguments().at(0).pattern(), "No exact time was recorded in the diary.");
}

void expectFixtureCarePlan(Records& old)
{
    const PatientChart chart = orThrow(loadChart(old, orThrow(findPatientById(old, "050")).key, AccessPurpose::View));
    EXPECT_EQ(chart.patient.care, (CarePlan{{2026, 6, 1},
                                            true,
                                            clinical::Arm::Left,
                                            clinical::Spo2Scale::Hypercapnic,
                                            clinical::Vitals{135, 85, {}, {}},
                                            {2026, 4, 1},
                                            {std::nullopt, 155}}));
    EXPECT_EQ(chart.readings.at(0).observations,
              (clinical::Observations{80, 37.4, 18, 70, 175, {}, true, clinical::Consciousness::Voice}));
    EXPECT_EQ(chart.acknowledgements.at(0).response, (AlertResponse{"drowsy", "oxygen raised", "the registrar"}));
}

/// tests/fixtures/README.md describes the contents of these databases.
TEST_P(AdministrationTest, OpensEveryReleasedFormat)
{
    for (std::size_t format = 1; format <= releasedMigrations().size(); ++format) {
        const std::string name = "format-" + std::to_string(format) + ".sqlite";
        std::filesystem::copy_file(test::sourceFolder() / "tests/fixtures" / name, scratch / name);
        Records old = openAgain(name);
        if (server) orThrow(restore(old, {scratch / name}));

        ASSERT_TRUE(succeeded(old.signIn("chief", "fixture password")));
        EXPECT_EQ(test::joinWarningTexts(orThrow(checkDatabase(old)).problems), "");
        const PatientChart chart =
            orThrow(loadChart(old, orThrow(findPatientById(old, "012")).key, AccessPurpose::View));
        EXPECT_EQ(chart.patient.familyName, test::nameNeedingEscapes);
        ASSERT_EQ(chart.readings.size(), 4);
        EXPECT_EQ(chart.readings[0].vitals, (clinical::Vitals{128, 82, {}, 64}));
        EXPECT_EQ(chart.readings[1].status, ReadingStatus::EnteredInError);
        EXPECT_EQ(toIsoString(chart.readings[2].at), "2026-10-25T02:30:00+01:00");
        EXPECT_EQ(chart.corrections.at(0).before.vitals.value().systolic, 182);
        EXPECT_EQ(chart.medication.at(0).text, "Ramipril 5 mg");
        EXPECT_EQ(chart.preferences.scheme, clinical::Guideline::Esh2023);
        EXPECT_EQ(orThrow(loadOpenAlerts(old, 1)).count, 1);
        const Recording recording = orThrow(loadReading(old, chart.readings[3].key)).waveform.value().recording;
        EXPECT_NEAR(test::analyseCuffSignal(recording).reading.value().pressures.systolic, 140, 5);
        EXPECT_EQ(orThrow(loadStudies(old, chart.patient.key)).size(), format == 1 ? 0 : 2);
        if (format == 1) continue;
        const StudyReport frozen = orThrow(loadStudy(old, StudyKey{1}, AccessPurpose::View, 1));
        EXPECT_EQ(frozen.interpretation, "\"Preserved\" <b>&\nRepeat in June.");
        EXPECT_EQ(frozen.signature.value().by, "doctor");
        EXPECT_EQ(frozen.context.patient.familyName, test::nameNeedingEscapes);
        EXPECT_EQ(frozen.latestVersion, 2);
        EXPECT_NEAR(frozen.assessment->response.value().msPerMmHg.value().value, 5, 1e-9);
        EXPECT_EQ(orThrow(loadSignals(old, StudyKey{1}, 1)).table->intervalsMs.size(), 80);
        EXPECT_EQ(orThrow(loadSignals(old, StudyKey{2}, 1)).recording->duration(), 90);
        if (format == 2) continue;
        EXPECT_EQ(chart.patient.traits, (clinical::PatientTraits{168, {}, {}, 81, "", "", "smoker, night shifts"}));
        EXPECT_EQ(chart.preferences.alarmFile, "/var/log/alarms.jsonl");
        EXPECT_EQ(orThrow(loadReferenceRecords(old, Origin::Simulated)).at(0).lesson.systolic, 131);
        if (format == 3) continue;
        const PatientKey sleeper = orThrow(findPatientById(old, "020")).key;
        const AbpmStudy night =
            orThrow(loadAbpmStudy(old, orThrow(listAbpmStudies(old, sleeper)).at(0).scope, AccessPurpose::View));
        EXPECT_EQ(night.interpretation, "Too short.");
        EXPECT_EQ(formatSleepPeriod(night.asleep.value()), "22:30-06:30");
        EXPECT_EQ(night.night.value().log.trace.size(), 360);
        EXPECT_EQ(night.readings.at(0).night, night.night.value().night.uid);
        EXPECT_NEAR(orThrow(loadBaselines(old, sleeper)).at(0).baseline.mean, 97, 1);
        if (format > 4) expectFixtureEquipment(old);
        if (format > 5) expectFixtureExchange(old);
        if (format > 6) expectFixtureRemarks(old);
        if (format > 8) expectFixtureCarePlan(old);
        EXPECT_EQ(chart.preferences.databaseUid.isEmpty(), format < 8);
    }
}

TEST(DatabaseFiles, LeavesNewerOrForeignFileUntouched)
{
    const test::ScratchFolder scratch;
    std::filesystem::copy_file(test::sourceFolder() / "tests/fixtures/format-1.sqlite", scratch / "newer");
    Connection(fileLocation(scratch / "newer"), IfAbsent::Fail).runOnce("PRAGMA user_version = 999");
    Connection(fileLocation(scratch / "alien"), IfAbsent::Create).runOnce("CREATE TABLE patients (name TEXT)");
    scratch.write("text", std::string(4096, 'x'));

    for (const auto& [name, kind] :
         {std::pair("newer", ErrorKind::NewerDatabase), {"alien", ErrorKind::Database}, {"text", ErrorKind::Damaged}}) {
        const std::string before = scratch.read(name);
        EXPECT_TRUE(failedWith(Records::open(fileLocation(scratch / name)), kind, name));
        EXPECT_TRUE(scratch.read(name) == before) << name;
    }
}

TEST(DatabaseAddress, HidesPassword)
{
    const DatabaseLocation location =
        orThrow(parseLocation("postgresql://kim:s%40fe@ward:5433/clinic?sslmode=require"));

    EXPECT_EQ(location.displayName, "postgresql://kim@ward:5433/clinic?sslmode=require");
    EXPECT_EQ(location.server.value("password"), "s@fe");
    EXPECT_EQ(location.server.value("sslmode"), "require");
}

TEST(DatabaseAddress, RejectsUnknownScheme)
{
    EXPECT_TRUE(failedWith(parseLocation("mysql://kim@ward/clinic"), ErrorKind::Usage, "postgresql://USER"));
}

} // namespace
} // namespace sphygma::records
