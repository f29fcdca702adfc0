#include "app/records/administration/accounts.h"
#include "app/records/administration/backups.h"
#include "app/records/administration/patient_data.h"
#include "app/records/readings/corrections.h"
#include "app/records/service/equipment.h"
#include "tests/app/records/database.h"

namespace sphygma::records {
namespace {

using test::failedWith;
using test::orThrow;
using testing::HasSubstr;

class RestoreTest : public DatabaseTest {
protected:
    qint64 storeLeakTest(double mmHgPerMinute)
    {
        return orThrow(addCheck(db, "A1", {.at = db.now(), .check = {{{service::ServiceTest::Leak, mmHgPerMinute}}}}));
    }

    std::filesystem::path backup = scratch / "monday";
};
INSTANTIATE_TEST_SUITE_P(On, RestoreTest, DatabaseTest::engines(), DatabaseTest::engineName);

TEST_P(RestoreTest, KeepsDeviceBlocked)
{
    storeLeakTest(2);
    orThrow(backUp(db, backup));
    const qint64 failed = storeLeakTest(9);
    orThrow(addEquipment(db, {.serial = "B2", .retired = true}));

    orThrow(restore(db, {backup}));

    EXPECT_THAT(
        orThrow(loadServiceStatuses(db)),
        testing::AllOf(testing::SizeIs(2), testing::Each(testing::Field(&service::ServiceStatus::blocked, true))));
    EXPECT_EQ(orThrow(loadEquipment(db, "A1")).checks.at(1).number, failed);
    EXPECT_EQ(storeLeakTest(2), failed + 1);
    EXPECT_EQ(integrityProblems(), "");
}

TEST_P(RestoreTest, KeepsAccountDisabledAndNewPassword)
{
    orThrow(addFirstAccount(db, {"chief", records::Role::Administrator}, "chief's old"));
    orThrow(addAccount(db, {"kim", Role::Nurse}, "kim's very own"));
    orThrow(backUp(db, backup));
    orThrow(changeAccount(db, {"kim", Role::Nurse}, {"kim", Role::Nurse, false}));
    orThrow(setPassword(db, "chief", "chief's new"));

    orThrow(restore(db, {backup}));

    EXPECT_TRUE(failedWith(openAgain().signIn("kim", "kim's very own"), ErrorKind::SignIn, "disabled"));
    EXPECT_TRUE(openAgain().signIn("chief", "chief's new"));
    EXPECT_EQ(integrityProblems(), "");
}

TEST_P(RestoreTest, KeepsSignInIfBackupHasNoAccounts)
{
    orThrow(backUp(db, backup));
    orThrow(addFirstAccount(db, {"chief", records::Role::Administrator}, "chief's own"));

    orThrow(restore(db, {backup}));

    EXPECT_TRUE(failedWith(openAgain().user(), ErrorKind::SignIn, "sign in"));
    EXPECT_EQ(integrityProblems(), "");
}

TEST_P(RestoreTest, PreviewsWhatItUndoes)
{
    const Reading early = enterReading("2026-03-01T08:00Z", 150, 90);
    const Patient erased = addTestPatient("009", "Gone");
    orThrow(backUp(db, backup));
    EXPECT_THAT(test::joinWarningTexts(orThrow(previewRestore(db, backup))), HasSubstr("No change to patient records"));
    enterReading("2026-03-02T08:00Z", 140, 85);
    enterReading("2026-03-03T08:00Z", 140, 85);
    addTestPatient("008", "Other");
    orThrow(withdrawReading(db, early.key, "sleeve"));
    orThrow(erasePatient(db, erased.key));

    const std::string preview = test::joinWarningTexts(orThrow(previewRestore(db, backup)));

    for (const char* line : {"Patients who are not in the backup: 1.", "Readings that are not in the backup: 2.",
                             "sent to the health record: 1.", "must then be repeated: 1."})
        EXPECT_THAT(preview, HasSubstr(line));
    EXPECT_EQ(countRows("readings"), 3);
}

TEST_P(RestoreTest, PreviewNamesForeignBackup)
{
    Records foreign = openAgain("foreign");
    orThrow(backUp(foreign, backup));

    EXPECT_THAT(test::joinWarningTexts(orThrow(previewRestore(db, backup))), HasSubstr("a different database"));
}

} // namespace
} // namespace sphygma::records
