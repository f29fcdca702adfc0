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
using test::succeeded;
using test::sure;
using testing::HasSubstr;

class Upkeep : public Database {
protected:
    /// Today's, and one more.
    static std::vector<std::string_view> migrationsWith(std::string_view next)
    {
        std::vector<std::string_view> migrations(releasedMigrations().begin(), releasedMigrations().end());
        migrations.push_back(next);
        return migrations;
    }
};
INSTANTIATE_TEST_SUITE_P(On, Upkeep, Database::engines(), Database::nameOfEngine);

TEST_P(Upkeep, TheCheckFindsEveryKindOfChangeFromOutside)
{
    for (const char* at : {"2026-03-01T08:00Z", "2026-03-02T08:00Z", "2026-03-03T08:00Z"})
        enter(at, 150, 90);
    sure(backUp(db, scratch / "sound"));

    for (const auto& [sql, finding] : std::initializer_list<std::pair<const char*, const char*>>{
             {"UPDATE readings SET systolic = 150.001 WHERE id = 2", "Row 2 of readings was changed"},
             {"UPDATE readings SET note = '' WHERE id = 2", "Row 2 of readings was changed"},
             {"UPDATE patients SET born = '1985-02-01'", "Row 1 of patients was changed"},
             {"DELETE FROM readings WHERE id = 3", "Row 3 of readings was removed"},
             {"INSERT INTO accounts VALUES (1, 'x', 'x', 'nurse', '', 0, 0, 0)", "Row 1 of accounts was added"},
             {"UPDATE audit SET done_by = 'kim' WHERE id = 2", "Entry 2 of the audit trail was changed"},
             {"DELETE FROM audit WHERE id = 2", "missing before entry 3"},
             {"DELETE FROM audit WHERE id > 4", "does not end where it should"},
             {"UPDATE patient_words SET word = 'x' WHERE word = 'demo'", "search words"}}) {
        EXPECT_EQ(findings(), "");
        tamper(sql);
        Connection connection(locationOf("clinic"), IfAbsent::Fail);
        EXPECT_THAT(test::textOf(checkTables(connection).problems), HasSubstr(finding)) << sql;
        tamper("DELETE FROM accounts");
        ASSERT_TRUE(succeeded(restore(db, {scratch / "sound"})));
    }
}

TEST_P(Upkeep, AForgedRowDoesNotBecomeTrueByALaterCorrection)
{
    const Reading reading = enter("2026-03-01T08:00Z", 150, 90);
    tamper("UPDATE readings SET systolic = 120");

    sure(withdrawReading(db, reading.key, "covering up"));

    EXPECT_THAT(findings(), HasSubstr("before its last change within"));
}

TEST_P(Upkeep, ARestoreBringsTheBackupBackAndKeepsWhatItReplaces)
{
    const Reading early = enter("2026-03-01T08:00Z", 150, 90);
    sure(backUp(db, scratch / "monday"));
    EXPECT_TRUE(failedWith(backUp(db, scratch / "monday"), ErrorKind::File, "exists already"));
    enter("2026-03-02T08:00Z", 140, 85);
    EXPECT_TRUE(failedWith(restore(db, {scratch.write("junk", std::string(4096, 'x'))}), ErrorKind::Damaged, "junk"));
    EXPECT_TRUE(failedWith(restore(db, {scratch.write("empty", "")}), ErrorKind::Database, "is empty"));

    Records replaced = sure(Records::open(fileLocation(sure(restore(db, {scratch / "monday"})).value())));

    EXPECT_THAT(chartOf(ada).readings, testing::ElementsAre(early));
    EXPECT_EQ(sure(loadChart(replaced, ada.key, AccessPurpose::View)).readings.size(), 2);
    EXPECT_EQ(enter("2026-03-03T08:00Z", 130, 80).key, ReadingKey{3});
    EXPECT_EQ(findings(), "");
    using std::filesystem::perms;
    EXPECT_EQ(std::filesystem::status(scratch / "monday").permissions(), perms::owner_read | perms::owner_write);
}

TEST_P(Upkeep, ADatabaseThatHasLostATableCanBeRestored)
{
    sure(backUp(db, scratch / "sound"));
    tamper("DROP TABLE alerts");

    ASSERT_TRUE(succeeded(restore(db, {scratch / "sound"})));

    EXPECT_EQ(findings(), "");
}

TEST(DatabaseFiles, StayWhereTheyAreIfTheBackupIsTooDamagedToRestore)
{
    const test::Scratch scratch;
    const std::string sound = readFile(test::sourceFolder() / "tests/fixtures/format-1.sqlite").value();
    const auto damaged = scratch.write("damaged", std::string(sound).replace(4096, 4096, 4096, '\0'));

    EXPECT_FALSE(restoreDamagedDatabase(fileLocation(scratch.write("own", sound)),
                                        {damaged, IntegrityPolicy::AcceptProblems}, systemClock()));

    EXPECT_TRUE(scratch.read("own") == sound);
    EXPECT_EQ(std::ranges::distance(std::filesystem::directory_iterator(scratch / "")), 2);
}

TEST(DatabaseFiles, OpenOnAFullDisk)
{
    const test::Scratch scratch;
    const auto open = [&scratch] { return sure(Records::open(fileLocation(scratch / "own"))); };
    const Patient patient = [&open] {
        Records db = open();
        return sure(addPatient(db, test::patientNamed("007", "Demo")));
    }();

    const auto chart = [&] {
        const test::FullDisk full;
        Records db = open();
        return loadChart(db, patient.key, AccessPurpose::View);
    }();

    ASSERT_TRUE(succeeded(chart));
    EXPECT_THAT(test::textOf(chart->warnings), HasSubstr("could not be written to the audit trail"));
}

TEST(DatabaseFiles, ABackupOrACopyThatFillsTheDiskLeavesNothing)
{
    const test::Scratch own;
    const test::Scratch elsewhere;
    Records db = sure(Records::open(fileLocation(own / "own")));

    for (const rlim_t room : {0, 20'000, 100'000}) {
        const test::FullDisk full(room);
        EXPECT_FALSE(backUp(db, elsewhere / "backup"));
        EXPECT_FALSE(copyDatabase(db, fileLocation(elsewhere / "copy")));
    }

    EXPECT_TRUE(std::filesystem::is_empty(elsewhere / ""));
}

TEST_P(Upkeep, ACopyIsWholeAndReplacesNothing)
{
    NewReading fresh = test::typedReading(ada.key, "2026-03-01T08:00Z", 1000.0 / 7, 80);
    fresh.waveform = {simulator::simulateRecording(test::plainScene()).recording, {}};
    sure(addReading(db, fresh));

    ASSERT_TRUE(succeeded(copyDatabase(db, fileLocation(scratch / "between"))));
    Records between = sure(Records::open(fileLocation(scratch / "between")));
    ASSERT_TRUE(succeeded(copyDatabase(between, locationOf("second"))));

    Records second = openAgain("second");
    EXPECT_EQ(sure(loadChart(second, ada.key, AccessPurpose::View)).readings, chartOf(ada).readings);
    EXPECT_TRUE(sure(checkDatabase(second)).ok());
    EXPECT_TRUE(failedWith(copyDatabase(db, locationOf("second")), ErrorKind::Conflict, "in use"));
    EXPECT_TRUE(failedWith(copyDatabase(db, locationOf("clinic")), ErrorKind::Conflict, "in use"));
}

TEST_P(Upkeep, AMigrationBacksUpFirstAndThenOlderProgramsAreRefused)
{
    const Reading reading = enter("2026-03-01T08:00Z", 150, 90);
    const auto migrations = migrationsWith("ALTER TABLE readings ADD COLUMN ward TEXT;");

    Records newer = sure(Records::open(locationOf("clinic"), time.clock(), migrations));

    EXPECT_THAT(sure(loadChart(newer, ada.key, AccessPurpose::View)).readings, testing::ElementsAre(reading));
    EXPECT_TRUE(sure(checkDatabase(newer)).ok());
    EXPECT_EQ(rowsIn("readings WHERE ward IS NULL"), 1);
    Records backup = sure(Records::open(fileLocation(newer.backupBeforeMigration().value())));
    EXPECT_THAT(sure(loadChart(backup, ada.key, AccessPurpose::View)).readings, testing::ElementsAre(reading));

    const std::int64_t entries = rowsIn("audit");
    EXPECT_TRUE(failedWith(Records::open(locationOf("clinic")), ErrorKind::NewerDatabase, "Update Sphygma"));
    EXPECT_TRUE(failedWith(addPatient(db, test::patientNamed("8", "Late")), ErrorKind::NewerDatabase, "newer"));
    EXPECT_EQ(rowsIn("audit"), entries);
}

TEST_P(Upkeep, AMigrationThatFailsChangesNothing)
{
    const auto migrations = migrationsWith("DELETE FROM patient_words; ALTER TABLE absent ADD COLUMN ward TEXT;");

    EXPECT_TRUE(
        failedWith(Records::open(locationOf("clinic"), time.clock(), migrations), ErrorKind::Database, "absent"));

    EXPECT_EQ(findings(), "");
}

void expectRegisterOfFixture(Records& old)
{
    const EquipmentRecord device = sure(loadEquipment(old, "SIMULATOR-A1"));
    EXPECT_NEAR(device.adjustment.offset, 4, 0.1);
    EXPECT_EQ(device.checks.at(0).signature.value().by, "chief");
    EXPECT_EQ(device.checks.at(0).check.asFound.value().points.size(), 11);
    EXPECT_EQ(device.cycles, 1);
    EXPECT_EQ(sure(loadEquipment(old, "C1")).equipment.usedWith, "SIMULATOR-A1");
}

void expectExchangeOfFixture(Records& old)
{
    const PatientChart chart = sure(loadChart(old, sure(findPatientById(old, "030")).key, AccessPurpose::View));
    ASSERT_EQ(chart.readings.size(), 1);
    EXPECT_EQ(chart.readings[0].note, "=1+1");
    EXPECT_TRUE(sure(loadImports(old, chart.patient.key)).at(0).undone);
    EXPECT_EQ(chart.preferences.interfaces.issuer, "Ward");
    EXPECT_EQ(sure(exchange::loadOutboxView(old, 1)).entries.at(0).failure.value().error,
              exchange::DeliveryError::Timeout);
}

/// A failure here means that a message id has changed its meaning.
void expectRemarksOfFixture(Records& old)
{
    const PatientChart chart = sure(loadChart(old, sure(findPatientById(old, "040")).key, AccessPurpose::View));
    const Message remarks = chart.readings.at(0).remarks.toMessage();
    EXPECT_STREQ(remarks.arguments().at(0).pattern(), "The diary gives no exact time.");
}

/// tests/fixtures/README.md says what was put into it.
TEST_P(Upkeep, ADatabaseOfEveryReleasedFormatOpensWhole)
{
    for (std::size_t format = 1; format <= releasedMigrations().size(); ++format) {
        const std::string name = "format-" + std::to_string(format) + ".sqlite";
        std::filesystem::copy_file(test::sourceFolder() / "tests/fixtures" / name, scratch / name);
        Records old = openAgain(name);
        if (server) sure(restore(old, {scratch / name}));

        ASSERT_TRUE(succeeded(old.signIn("chief", "fixture password")));
        EXPECT_EQ(test::textOf(sure(checkDatabase(old)).problems), "");
        const PatientChart chart = sure(loadChart(old, sure(findPatientById(old, "012")).key, AccessPurpose::View));
        EXPECT_EQ(chart.patient.familyName, test::awkwardName);
        ASSERT_EQ(chart.readings.size(), 4);
        EXPECT_EQ(chart.readings[0].vitals, (clinical::Vitals{128, 82, {}, 64}));
        EXPECT_EQ(chart.readings[1].status, ReadingStatus::EnteredInError);
        EXPECT_EQ(toIsoString(chart.readings[2].at), "2026-10-25T02:30:00+01:00");
        EXPECT_EQ(chart.corrections.at(0).before.vitals.value().systolic, 182);
        EXPECT_EQ(chart.medication.at(0).text, "Ramipril 5 mg");
        EXPECT_EQ(chart.preferences.scheme, clinical::Guideline::Esh2023);
        EXPECT_EQ(sure(loadOpenAlerts(old, 1)).count, 1);
        const Recording recording = sure(loadReading(old, chart.readings[3].key)).waveform.value().recording;
        EXPECT_NEAR(test::analysed(recording).reading.value().pressures.systolic, 140, 5);
        EXPECT_EQ(sure(loadStudies(old, chart.patient.key)).size(), format == 1 ? 0 : 2);
        if (format == 1) continue;
        const StudyReport frozen = sure(loadStudy(old, StudyKey{1}, AccessPurpose::View, 1));
        EXPECT_EQ(frozen.interpretation, "\"Preserved\" <b>&\nRepeat in June.");
        EXPECT_EQ(frozen.signature.value().by, "doctor");
        EXPECT_EQ(frozen.context.patient.familyName, test::awkwardName);
        EXPECT_EQ(frozen.latestVersion, 2);
        EXPECT_NEAR(frozen.assessment->response.value().msPerMmHg.value().value, 5, 1e-9);
        EXPECT_EQ(sure(loadSignals(old, StudyKey{1}, 1)).table->intervalsMs.size(), 80);
        EXPECT_EQ(sure(loadSignals(old, StudyKey{2}, 1)).recording->duration(), 90);
        if (format == 2) continue;
        EXPECT_EQ(chart.patient.traits, (clinical::PatientTraits{168, {}, {}, 81, "", "", "smoker, night shifts"}));
        EXPECT_EQ(chart.preferences.alarmFile, "/var/log/alarms.jsonl");
        EXPECT_EQ(sure(loadReferenceRecords(old, Origin::Simulated)).at(0).lesson.systolic, 131);
        if (format == 3) continue;
        const PatientKey sleeper = sure(findPatientById(old, "020")).key;
        const AbpmStudy night =
            sure(loadAbpmStudy(old, sure(listAbpmStudies(old, sleeper)).at(0).scope, AccessPurpose::View));
        EXPECT_EQ(night.interpretation, "Too short.");
        EXPECT_EQ(formatSleepPeriod(night.asleep.value()), "22:30-06:30");
        EXPECT_EQ(night.night.value().log.trace.size(), 360);
        EXPECT_EQ(night.readings.at(0).night, night.night.value().night.uid);
        EXPECT_NEAR(sure(loadBaselines(old, sleeper)).at(0).baseline.mean, 97, 1);
        if (format > 4) expectRegisterOfFixture(old);
        if (format > 5) expectExchangeOfFixture(old);
        if (format > 6) expectRemarksOfFixture(old);
    }
}

TEST(DatabaseFiles, ThatAreNewerOrAnotherProgramsStayAsTheyAreToTheByte)
{
    const test::Scratch scratch;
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

TEST(DatabaseAddresses, ShowNoPassword)
{
    const DatabaseLocation location = sure(parseLocation("postgresql://kim:s%40fe@ward:5433/clinic?sslmode=require"));

    EXPECT_EQ(location.displayName, "postgresql://kim@ward:5433/clinic?sslmode=require");
    EXPECT_EQ(location.server.value("password"), "s@fe");
    EXPECT_EQ(location.server.value("sslmode"), "require");
    EXPECT_TRUE(failedWith(parseLocation("mysql://kim@ward/clinic"), ErrorKind::Usage, "postgresql://USER"));
}

} // namespace
} // namespace sphygma::records
