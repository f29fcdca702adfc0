#include "tests/ui/desktop/ward.h"
#include "ui/desktop/settings/settings_page.h"

namespace sphygma::test {
namespace {

using testing::HasSubstr;

class SettingsPage : public Ward {};

TEST_F(SettingsPage, AnotherSchemeClassesTheSameReadingAnew)
{
    sure(addReading(db, typedReading(ada.key, "2026-11-01T08:00+01:00", 134, 78)));
    scan("007");
    EXPECT_THAT(wordsIn(*find("lastReading").parentWidget()),
                testing::AllOf(HasSubstr("Elevated"), HasSubstr("ESC 2024")));

    window.showPage<ui::SettingsPage>();
    choose("scheme", "ACC/AHA");
    click("savePreferences");
    settle();

    window.showHomePage();
    EXPECT_THAT(wordsIn(*find("lastReading").parentWidget()),
                testing::AllOf(HasSubstr("Stage 1"), HasSubstr("ACC/AHA")));
}

TEST_F(SettingsPage, BacksUpAndChecks)
{
    window.showPage<ui::SettingsPage>();
    click("backup");
    typeIntoFileDialog(scratch / "safe.sqlite");
    settle();
    auto backup = sure(records::Records::open(records::fileLocation(scratch / "safe.sqlite")));
    EXPECT_EQ(sure(findPatientById(backup, "008")), zoe);

    records::Connection(db.location(), records::IfAbsent::Fail).runOnce("UPDATE patients SET sex = 'm' WHERE id = 2");
    click("check");

    await([this] { return wordsIn(window).contains("Row 2 of patients was changed"); });
}

TEST_F(SettingsPage, TheFirstAccountIsSignedInAndNeedsItsPasswordTwice)
{
    window.showPage<ui::SettingsPage>();
    click("addAccount");

    EXPECT_NE(submit({{"userName", "chief"}, {"newPassword", "long enough"}, {"newPasswordAgain", "long enuogh"}}), "");
    EXPECT_EQ(submit({{"newPasswordAgain", "long enough"}}), "");

    EXPECT_EQ(window.app().session.user(), (records::User{"chief", records::Role::Administrator, true}));
    EXPECT_THAT(db.user().error().message.english(), HasSubstr("Sign in"));
}

} // namespace
} // namespace sphygma::test
