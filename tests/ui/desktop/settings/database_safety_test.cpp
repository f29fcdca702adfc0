#include "app/records/administration/accounts.h"
#include "app/records/administration/backups.h"
#include "app/records/store/pending_files.h"
#include "tests/ui/desktop/window_with_database.h"
#include "ui/desktop/patients/patient_dialogs.h"
#include "ui/desktop/settings/settings_page.h"

namespace sphygma::test {
namespace {

using testing::HasSubstr;

class DatabaseSafetyTest : public WindowWithDatabase {
protected:
    void openSettings() { window.showPage<ui::SettingsPage>(); }

    /// Enters the address, and waits for the confirmation dialog.
    void askToSwitchTo(const std::filesystem::path& file)
    {
        click("anotherDatabase");
        find<QLineEdit>("database").setText(file.c_str());
        click("accept");
        await([this] {
            waitForDatabase();
            return labelText("about").contains("stay where they are");
        });
    }
};

TEST_F(DatabaseSafetyTest, ShowsAlertBeforeDatabaseAnswers)
{
    records::Connection other(db.location(), records::IfAbsent::Fail);
    {
        const records::Transaction writing(other, records::Transaction::Kind::Write);

        window.app().saves.add(ada, makeTypedReading(ada.key, "2026-03-01T08:00Z", 200, 115));

        EXPECT_THAT(visibleText(window), HasSubstr("Systolic 200"));
        EXPECT_EQ(listPendingFiles(db.location(), ".reading").size(), 1);
        await([this] { return visibleText(window).contains("kept on this computer"); });
    }
    time.advance(5);
    await([this] { return find("acknowledgeAlert").isVisible(); });
    EXPECT_THAT(listPendingFiles(db.location(), ".reading"), testing::IsEmpty());
}

TEST_F(DatabaseSafetyTest, MergesPatientEditAfterShowingConflict)
{
    ui::PatientDialogs::edit(window, window.app(), ada);
    records::Patient corrected = ada;
    corrected.familyName = "Lovelace";
    orThrow(editPatient(db, ada, corrected, "typo"));

    EXPECT_THAT(submitDialog({{"armSize", "31"}}), HasSubstr("Lovelace in their version, Demo in yours"));
    EXPECT_EQ(submitDialog({}), "");

    corrected.armCircumference = 31;
    EXPECT_EQ(orThrow(loadPatient(db, ada.key)), corrected);
}

TEST_F(DatabaseSafetyTest, PreviewsRestoreBeforeActing)
{
    orThrow(backUp(db, scratch / "monday.sqlite"));
    orThrow(addReading(db, makeTypedReading(ada.key, "2026-03-01T08:00Z", 128, 82)));
    openSettings();

    click("restore");
    typeIntoFileDialog(scratch / "monday.sqlite");
    waitForDatabase();

    EXPECT_THAT(labelText("about"), HasSubstr("Readings that are not in the backup: 1."));
    EXPECT_EQ(storedReadings(ada).size(), 1);
    EXPECT_EQ(submitDialog({}), "");
    EXPECT_THAT(storedReadings(ada), testing::IsEmpty());
    EXPECT_THAT(labelText("databaseResult"), HasSubstr("before-restore"));
}

TEST_F(DatabaseSafetyTest, ConfirmsCreationOfDatabase)
{
    openSettings();

    askToSwitchTo(scratch / "wrad.sqlite");

    EXPECT_THAT(labelText("about"), HasSubstr("There is no database at"));
    EXPECT_FALSE(std::filesystem::exists(scratch / "wrad.sqlite"));
    EXPECT_EQ(submitDialog({}), "");
    EXPECT_EQ(window.app().database.location().file, scratch / "wrad.sqlite");
}

TEST_F(DatabaseSafetyTest, KeepsNurseFromSwitching)
{
    orThrow(addFirstAccount(db, {"chief", records::Role::Administrator}, "chief's own"));
    orThrow(addAccount(db, {"kim", records::Role::Nurse}, "kim's very own"));
    window.app().session.signIn("kim", "kim's very own", [](const Error&) {});
    waitForDatabase();

    openSettings();

    EXPECT_FALSE(find("anotherDatabase").isEnabled() || find("restore").isEnabled());
}

TEST_F(DatabaseSafetyTest, KeepsSignInWhileDatabaseIsUnreachable)
{
    orThrow(addFirstAccount(db, {"chief", records::Role::Administrator}, "chief's own"));
    settings.setDatabase(db.location().file.c_str());
    reopenDatabase();
    window.app().session.open(records::fileLocation(scratch / "unmounted/ward.sqlite"));
    waitForDatabase();
    openSettings();

    askToSwitchTo(scratch / "mine.sqlite");

    EXPECT_THAT(submitDialog({}), HasSubstr("Only an administrator"));
}

} // namespace
} // namespace sphygma::test
