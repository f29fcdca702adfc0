#include "app/records/administration/accounts.h"
#include "tests/support/await.h"
#include "tests/support/clinic.h"
#include "tests/support/files.h"
#include "ui/desktop/common/local_settings.h"
#include "ui/desktop/measurement/measure_page.h"
#include "ui/desktop/shell/global_message_bars.h"
#include "ui/desktop/shell/workstation.h"
#include "ui/desktop/widgets/notification_banner.h"
#include "ui/presentation/text/formatter.h"

#include <QApplication>
#include <QLabel>
#include <QMenu>
#include <QPushButton>
#include <QTest>

#include <gmock/gmock.h>

namespace sphygma::test {
namespace {

using testing::HasSubstr;

/// The program as it starts, with settings that outlast it.
class Start : public testing::Test {
protected:
    void start(ui::StartupOptions startup = {})
    {
        m_workstation.reset();
        settings = std::make_unique<ui::LocalSettings>((scratch / "settings.ini").c_str());
        if (settings->database().isEmpty()) startup.database = records::fileLocation(scratch / "records.sqlite");
        m_workstation = std::make_unique<ui::Workstation>(m_pool, *settings, startup);
        rest();
    }

    void rest()
    {
        QCoreApplication::processEvents();
        window().activateWindow();
        await([this] { return !window().app().database.isBusy() && window().isActiveWindow(); });
    }

    void press(Qt::Key key)
    {
        QTest::keyClick(window().windowHandle(), key);
        rest();
    }

    void typeAndTab(std::initializer_list<std::string_view> fields)
    {
        for (const std::string_view& text : fields) {
            QTest::keyClick(window().windowHandle(), Qt::Key_A, Qt::ControlModifier);
            for (const char letter : text)
                QTest::keyClick(window().windowHandle(), letter);
            if (&text != std::prev(fields.end())) press(Qt::Key_Tab);
        }
    }

    void chooseLanguage(ui::Language language)
    {
        window()
            .findChild<QPushButton*>("language")
            ->findChild<QMenu*>()
            ->actions()
            .at(std::to_underlying(language))
            ->trigger();
        rest();
    }

    ui::MainWindow& window() { return m_workstation->window(); }
    bool shows(const char* name)
    {
        const auto* part = window().findChild<QWidget*>(name);
        return part != nullptr && part->isVisible();
    }
    std::string banner() { return window().findChild<ui::NotificationBanner*>()->text().toStdString(); }
    std::string trouble()
    {
        const auto* bar = window().findChild<ui::SystemWarningBar*>();
        return bar->isVisible() ? bar->text().toStdString() : "";
    }
    std::string title() { return window().findChild<QLabel*>("title")->text().toStdString(); }

    Scratch scratch;
    std::unique_ptr<ui::LocalSettings> settings;

private:
    JobPool m_pool{1};
    std::unique_ptr<ui::Workstation> m_workstation;
};

TEST_F(Start, TheFirstLeadsThroughLanguageClinicAccountAndDeviceAndAllOfItLasts)
{
    start();
    press(Qt::Key_Down);
    press(Qt::Key_Return);
    EXPECT_EQ(title(), "Erster Start");
    typeAndTab({"Praxis <am> See"});
    press(Qt::Key_Return);
    typeAndTab({"chief", "long enough", "long enuogh"});
    press(Qt::Key_Return);
    EXPECT_TRUE(shows("welcomeRefusal"));
    typeAndTab({"chief", "long enough", "long enough"});
    press(Qt::Key_Return);
    press(Qt::Key_Down);
    press(Qt::Key_Return);
    EXPECT_EQ(title(), "Patienten");
    EXPECT_EQ(window().app().session.user().value().name, "chief");

    start();
    EXPECT_EQ(title(), "Gesperrt");
    typeAndTab({"chief", "long enough"});
    press(Qt::Key_Return);

    EXPECT_EQ(title(), "Patienten");
    EXPECT_EQ(window().app().session.preferences().clinic, "Praxis <am> See");
    EXPECT_EQ(window().app().devices.selectedAddress(), "sim:");
}

TEST_F(Start, TheDemoPutsTheFirstOffAndEarlierSettingsSpareIt)
{
    start({.demo = true, .database = {}, .device = {}, .recording = {}});
    EXPECT_FALSE(shows("welcomeNext"));
    window().close();
    start();
    EXPECT_TRUE(shows("welcomeNext"));

    scratch.write("settings.ini", "[window]\ntheme=dark\n");
    start();

    EXPECT_FALSE(shows("welcomeNext"));
    EXPECT_EQ(settings->theme(), ui::Theme::Dark);
}

TEST_F(Start, TheLanguageChangesAtOnceButNeverUnderARunningCuff)
{
    scratch.write("settings.ini", "[devices]\ncuff=sim:\n");
    start();
    chooseLanguage(ui::Language::French);
    EXPECT_EQ(ui::Formatter::number(1.5, 1), "1,5");
    await([this] { return window().app().devices.hasCuff(); });
    window().page<ui::MeasurePage>().measureOnce({});
    await([this] { return window().page<ui::MeasurePage>().measurement().isMeasuring(); });

    chooseLanguage(ui::Language::English);

    EXPECT_TRUE(window().page<ui::MeasurePage>().measurement().isMeasuring());
    EXPECT_THAT(banner(), HasSubstr("prochain démarrage"));
    start();
    EXPECT_EQ(ui::Formatter::number(1.5, 1), "1.5");
}

TEST_F(Start, DamagedSettingsAreKeptAndToldOnceAndWhatIsSoundStillHolds)
{
    const std::string damaged = "[window]\ntheme=dark\n[records\n\x01\x02 half a li";
    scratch.write("settings.ini", damaged);

    start();

    EXPECT_THAT(trouble(), HasSubstr("settings were damaged"));
    EXPECT_EQ(scratch.read("settings.ini.damaged"), damaged);
    EXPECT_EQ(settings->theme(), ui::Theme::Dark);
    EXPECT_THAT(scratch.read("settings.ini"), testing::Not(HasSubstr("half")));
    start();
    EXPECT_EQ(trouble(), "");
}

TEST_F(Start, ASettingOfAnotherTypeIsToldBehindTheLockAndOneWithCommasHolds)
{
    auto db = sure(records::Records::open(records::fileLocation(scratch / "records.sqlite")));
    sure(addFirstAccount(db, "chief", "chief's own"));
    scratch.write("settings.ini", "[records]\ndatabase=@Point(1 2)\n[devices]\ncuff=sim:cuff=air,seed=2\n");

    start();

    EXPECT_EQ(window().app().session.access(), workflows::Session::Access::Locked);
    EXPECT_THAT(trouble(), HasSubstr("settings were damaged"));
    EXPECT_EQ(settings->device(), "sim:cuff=air,seed=2");
}

TEST_F(Start, SettingsThatCannotBeReadAreNoFirstStartAndEachTroubleIsToldInTurn)
{
    std::filesystem::create_directory(scratch / "settings.ini");
    start();
    settings->setTheme(ui::Theme::Dark);

    EXPECT_FALSE(settings->isFirstStart());
    EXPECT_THAT(trouble(), testing::AllOf(HasSubstr("cannot be read"), HasSubstr("is a folder")));
    window().findChild<QPushButton*>("acknowledgeTrouble")->click();
    EXPECT_THAT(trouble(), HasSubstr("cannot be saved"));
    window().findChild<QPushButton*>("acknowledgeTrouble")->click();
    EXPECT_EQ(trouble(), "");
}

TEST_F(Start, ACommentInTheSettingsIsNoDamage)
{
    scratch.write("settings.ini", "\xEF\xBB\xBF# Ward 3\r\n[window]\r\n; at night\r\ntheme = dark\r\n");

    start();

    EXPECT_EQ(trouble(), "");
    EXPECT_EQ(settings->theme(), ui::Theme::Dark);
}

TEST_F(Start, ARememberedDatabaseThatHasGoneIsTold)
{
    scratch.write("settings.ini", "[records]\ndatabase=" + (scratch / "gone.sqlite").string() + '\n');

    start();
    EXPECT_THAT(trouble(), HasSubstr("gone.sqlite, so this is a new and empty one"));
    start();
    EXPECT_EQ(trouble(), "");
}

TEST_F(Start, SettingsThatMeetAFullDiskSaySoStayWholeAndAreSavedWithTheNextChange)
{
    const std::string before = "[devices]\ncuff=sim:\n";
    scratch.write("settings.ini", before);
    start();
    {
        const FullDisk full;
        settings->setTheme(ui::Theme::Dark);
    }
    EXPECT_THAT(trouble(), HasSubstr("settings cannot be saved"));
    EXPECT_EQ(scratch.read("settings.ini"), before);

    settings->setLastFolder("/");

    EXPECT_THAT(scratch.read("settings.ini"), testing::AllOf(HasSubstr("theme=dark"), HasSubstr("cuff=sim:")));
}

} // namespace
} // namespace sphygma::test
