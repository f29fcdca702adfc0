#include "tests/ui/desktop/window_with_database.h"
#include "ui/desktop/settings/settings_page.h"

namespace sphygma::test {
namespace {

using testing::HasSubstr;

class SettingsPageTest : public WindowWithDatabase {};

TEST_F(SettingsPageTest, ReclassifiesReadingOnGuidelineChange)
{
    orThrow(addReading(db, makeTypedReading(ada.key, "2026-11-01T08:00+01:00", 134, 78)));
    scanPatientId("007");
    EXPECT_THAT(visibleText(*find("lastReading").parentWidget()),
                testing::AllOf(HasSubstr("Elevated"), HasSubstr("ESC 2024")));

    window.showPage<ui::SettingsPage>();
    selectComboItem("scheme", "ACC/AHA");
    click("savePreferences");
    waitForDatabase();

    window.showHomePage();
    EXPECT_THAT(visibleText(*find("lastReading").parentWidget()),
                testing::AllOf(HasSubstr("Stage 1"), HasSubstr("ACC/AHA")));
}

TEST_F(SettingsPageTest, BacksUpDatabase)
{
    window.showPage<ui::SettingsPage>();
    click("backup");
    typeIntoFileDialog(scratch / "safe.sqlite");
    waitForDatabase();
    auto backup = orThrow(records::Records::open(records::fileLocation(scratch / "safe.sqlite")));
    EXPECT_EQ(orThrow(findPatientById(backup, "008")), zoe);
}

TEST_F(SettingsPageTest, DetectsRowChangedOutsideSphygma)
{
    window.showPage<ui::SettingsPage>();
    records::Connection(db.location(), records::IfAbsent::Fail).runOnce("UPDATE patients SET sex = 'm' WHERE id = 2");
    click("check");

    await([this] { return visibleText(window).contains("Row 2 of table patients was changed"); });
}

TEST_F(SettingsPageTest, SignsInFirstAccountOnceConfirmed)
{
    window.showPage<ui::SettingsPage>();
    click("addAccount");

    EXPECT_NE(
        submitDialog({{"userName", "chief"}, {"newPassword", "long enough"}, {"newPasswordAgain", "long enuogh"}}), "");
    EXPECT_EQ(submitDialog({{"newPasswordAgain", "long enough"}}), "");

    EXPECT_EQ(window.app().session.user(), (records::User{"chief", records::Role::Administrator, true}));
    EXPECT_THAT(db.user().error().message.english(), HasSubstr("requires you to sign in"));
}

} // namespace
} // namespace sphygma::test
