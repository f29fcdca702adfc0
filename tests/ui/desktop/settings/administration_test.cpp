#include "app/records/administration/accounts.h"
#include "app/records/administration/scheduled_backups.h"
#include "app/records/baroreflex/study_reports.h"
#include "app/workflows/demo/demo_records.h"
#include "core/base/files.h"
#include "tests/ui/desktop/window_with_database.h"
#include "ui/desktop/settings/settings_page.h"
#include "ui/presentation/reports/baroreflex_report.h"

#include <QDir>

namespace sphygma::test {
namespace {

using testing::HasSubstr;
using testing::Not;

constexpr Seconds oneDay = 86'400;

class AdministrationTest : public WindowWithDatabase {
protected:
    QStringList listBackups() const { return QDir(backupFolder).entryList(QDir::Files, QDir::Name); }

    void scheduleBackups(int keep)
    {
        QDir().mkdir(backupFolder);
        window.showPage<ui::SettingsPage>();
        click("scheduleBackups");
        find("backupsKept").setProperty("value", keep);
        EXPECT_THAT(submitDialog({{"backupFolder", "/no/such/folder"}}), HasSubstr("does not exist"));
        EXPECT_EQ(submitDialog({{"backupFolder", qPrintable(backupFolder)}}), "");
        waitForBackup();
    }

    void waitForBackup()
    {
        await([this] { return window.app().session.preferences().lastBackup == db.now(); });
    }

    QString backupFolder = (scratch / "backups").c_str();
};

TEST_F(AdministrationTest, MakesScheduledBackupsAndKeepsTheNewest)
{
    EXPECT_THAT(labelText("signedIn"), HasSubstr("No backup yet"));
    scheduleBackups(2);
    const QString first = listBackups().value(0);
    scratch.write("backups/mine.sqlite", "not from the schedule");
    for (int day = 0; day < 2; ++day) {
        time.advance(oneDay);
        waitForBackup();
    }

    ASSERT_EQ(listBackups().size(), 3);
    EXPECT_THAT(listBackups(), testing::AllOf(testing::Contains("mine.sqlite"), Not(testing::Contains(first))));
    EXPECT_THAT(labelText("lastBackup"), HasSubstr("Last verified backup: 4 Nov 2026"));
    auto backup = orThrow(records::Records::openExisting(
        records::fileLocation(scratch / "backups" / listBackups().back().toStdString())));
    EXPECT_EQ(orThrow(findPatientById(backup, "007")).familyName, "Demo");
}

TEST_F(AdministrationTest, KeepsGoodBackupWhenNextOneFailsItsCheck)
{
    scheduleBackups(1);
    const QString good = listBackups().value(0);
    records::Connection(db.location(), records::IfAbsent::Fail).runOnce("UPDATE patients SET given = 'Altered'");
    time.advance(3 * oneDay);

    await([this] { return visibleText(window).contains("failed the integrity check"); });
    EXPECT_THAT(listBackups(), testing::Contains(good));
    EXPECT_THAT(labelText("signedIn"), HasSubstr("Backup overdue"));
}

TEST_F(AdministrationTest, FiltersPrintsAndExportsAuditTrail)
{
    window.showPage<ui::SettingsPage>();
    click("filterTrail");
    EXPECT_THAT(submitDialog({{"trailPatient", "999"}}), HasSubstr("999"));
    EXPECT_EQ(submitDialog({{"trailPatient", "008"}}), "");
    waitForDatabase();
    EXPECT_THAT(tableColumn("trail", 3), testing::ElementsAre("008"));

    press(Qt::Key_P, Qt::ControlModifier);
    EXPECT_THAT(savePreview(), testing::AllOf(HasSubstr("ID 008"), Not(HasSubstr("007"))));
    click("exportTrail");
    typeIntoFileDialog(scratch / "trail.csv");
    await([this] { return banner().contains("trail.csv"); });
    EXPECT_THAT(orThrow(readFile(scratch / "trail.csv", 10'000)), HasSubstr("Audit trail exported"));
}

TEST_F(AdministrationTest, ShowsFullNameOnReports)
{
    window.showPage<ui::SettingsPage>();
    click("addAccount");
    EXPECT_EQ(submitDialog({{"userName", "chief"},
                            {"fullName", "Eva <b>Neumann"},
                            {"jobTitle", "charge nurse"},
                            {"newPassword", "long enough"},
                            {"newPasswordAgain", "long enough"}}),
              "");
    scanPatientId("007");
    press(Qt::Key_P, Qt::ControlModifier);
    EXPECT_THAT(savePreview(),
                testing::AllOf(HasSubstr("Blood pressure summary"), HasSubstr("Eva <b>Neumann, charge nurse")));
}

class DemoDatabaseTest : public testing::Test {
protected:
    void SetUp() override { orThrow(workflows::populateDemoDatabase(db)); }

    QDate lastReadingDay()
    {
        return orThrow(loadChart(db, orThrow(findPatientById(db, "005")).key, records::AccessPurpose::View))
            .readings.back()
            .at.date();
    }

    ScratchFolder scratch;
    ManualClock time;
    records::Records db = orThrow(records::Records::open(records::fileLocation(scratch / "demo.sqlite"), time.clock()));
};

TEST_F(DemoDatabaseTest, FollowsTodayUntilSomethingIsStored)
{
    EXPECT_EQ(lastReadingDay(), db.now().date());
    time.advance(30 * oneDay);
    orThrow(workflows::populateDemoDatabase(db));
    EXPECT_EQ(lastReadingDay(), db.now().date());

    orThrow(addPatient(db, makeTestPatient("900", "Mine")));
    time.advance(oneDay);
    orThrow(workflows::populateDemoDatabase(db));
    EXPECT_TRUE(findPatientById(db, "900"));
}

TEST_F(DemoDatabaseTest, KeepsSignersNameAfterAccountChanges)
{
    const records::Account doctor{"eva", records::Role::Physician, true, "Dr Eva Neumann", "cardiologist"};
    orThrow(addFirstAccount(db, {"chief", records::Role::Administrator}, "chief's own"));
    orThrow(addAccount(db, doctor, "eva's own one"));
    orThrow(db.signIn("eva", "eva's own one"));
    const records::StudyKey key = orThrow(loadStudiesAwaitingReview(db)).at(0).study.key;
    orThrow(signReport(db, orThrow(loadStudy(db, key, records::AccessPurpose::View)), "Preserved."));
    orThrow(db.signIn("chief", "chief's own"));
    orThrow(changeAccount(db, doctor, {"eva", records::Role::Physician, true, "Dr Eva Altmann"}));

    orThrow(ui::layOutBaroreflexReport(orThrow(loadStudy(db, key, records::AccessPurpose::Report)), {})
                .save(scratch / "report.pdf"));
    EXPECT_THAT(extractPdfText(scratch / "report.pdf"), HasSubstr("Signed by Dr Eva Neumann, cardiologist"));
}

} // namespace
} // namespace sphygma::test
