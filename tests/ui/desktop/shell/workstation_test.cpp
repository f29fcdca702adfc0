#include "app/records/administration/accounts.h"
#include "tests/support/await.h"
#include "tests/support/files.h"
#include "tests/support/records_helpers.h"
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

/// Starts the application as `main` does. The settings file persists between the starts of one test.
class WorkstationTest : public testing::Test {
protected:
    void start(ui::StartupOptions startup = {})
    {
        m_workstation.reset();
        settings = std::make_unique<ui::LocalSettings>((scratch / "settings.ini").c_str());
        if (settings->database().isEmpty()) startup.database = records::fileLocation(scratch / "records.sqlite");
        m_workstation = std::make_unique<ui::Workstation>(m_pool, *settings, startup);
        waitUntilIdle();
    }

    void waitUntilIdle()
    {
        QCoreApplication::processEvents();
        window().activateWindow();
        await([this] { return !window().app().database.isBusy() && window().isActiveWindow(); });
    }

    void press(Qt::Key key)
    {
        QTest::keyClick(window().windowHandle(), key);
        waitUntilIdle();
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
        waitUntilIdle();
    }

    ui::MainWindow& window() { return m_workstation->window(); }
    bool isWidgetVisible(const char* name)
    {
        const auto* widget = window().findChild<QWidget*>(name);
        return widget != nullptr && widget->isVisible();
    }
    std::string banner() { return window().findChild<ui::NotificationBanner*>()->text().toStdString(); }
    std::string problemText()
    {
        const auto* bar = window().findChild<ui::SystemWarningBar*>();
        return bar->isVisible() ? bar->text().toStdString() : "";
    }
    std::string title() { return window().findChild<QLabel*>("title")->text().toStdString(); }

    ScratchFolder scratch;
    std::unique_ptr<ui::LocalSettings> settings;

private:
    JobPool m_pool{1};
    std::unique_ptr<ui::Workstation> m_workstation;
};

TEST_F(WorkstationTest, PersistsSetupWizardChoices)
{
    start();
    press(Qt::Key_Down);
    press(Qt::Key_Return);
    EXPECT_EQ(title(), "Ersteinrichtung");
    typeAndTab({"Praxis <am> See"});
    press(Qt::Key_Return);
    typeAndTab({"chief", "long enough", "long enuogh"});
    press(Qt::Key_Return);
    EXPECT_TRUE(isWidgetVisible("welcomeRefusal"));
    typeAndTab({"long enough", "long enough"});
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

TEST_F(WorkstationTest, SkipsWizardForDemoOrExistingSettings)
{
    start({.demo = true, .database = {}, .device = {}, .recording = {}});
    EXPECT_FALSE(isWidgetVisible("welcomeNext"));
    window().close();
    start();
    EXPECT_TRUE(isWidgetVisible("welcomeNext"));

    scratch.write("settings.ini", "[window]\ntheme=dark\n");
    start();

    EXPECT_FALSE(isWidgetVisible("welcomeNext"));
    EXPECT_EQ(settings->theme(), ui::Theme::Dark);
}

TEST_F(WorkstationTest, ChangesLanguageOnlyWhenIdle)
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

TEST_F(WorkstationTest, RecoversDamagedSettings)
{
    const std::string damaged = "[window]\ntheme=dark\n[records\n\x01\x02 half a li";
    scratch.write("settings.ini", damaged);

    start();

    EXPECT_THAT(problemText(), HasSubstr("settings file was damaged"));
    EXPECT_EQ(scratch.read("settings.ini.damaged"), damaged);
    EXPECT_EQ(settings->theme(), ui::Theme::Dark);
    EXPECT_THAT(scratch.read("settings.ini"), testing::Not(HasSubstr("half")));
    start();
    EXPECT_EQ(problemText(), "");
}

TEST_F(WorkstationTest, ReportsMistypedSettingWhileLocked)
{
    auto db = orThrow(records::Records::open(records::fileLocation(scratch / "records.sqlite")));
    orThrow(addFirstAccount(db, {"chief", records::Role::Administrator}, "chief's own"));
    scratch.write("settings.ini", "[records]\ndatabase=@Point(1 2)\n[devices]\ncuff=sim:cuff=air,seed=2\n");

    start();

    EXPECT_EQ(window().app().session.access(), workflows::Session::Access::Locked);
    EXPECT_THAT(problemText(), HasSubstr("settings file was damaged"));
    EXPECT_EQ(settings->device(), "sim:cuff=air,seed=2");
}

TEST_F(WorkstationTest, ReportsEachProblemOfUnreadableSettings)
{
    std::filesystem::create_directory(scratch / "settings.ini");
    start();
    settings->setTheme(ui::Theme::Dark);

    EXPECT_FALSE(settings->isFirstStart());
    EXPECT_THAT(problemText(), testing::AllOf(HasSubstr("cannot be read"), HasSubstr("is a folder")));
    window().findChild<QPushButton*>("acknowledgeTrouble")->click();
    EXPECT_THAT(problemText(), HasSubstr("cannot be saved"));
    window().findChild<QPushButton*>("acknowledgeTrouble")->click();
    EXPECT_EQ(problemText(), "");
}

TEST_F(WorkstationTest, AcceptsCommentsInSettings)
{
    scratch.write("settings.ini", "\xEF\xBB\xBF# Ward 3\r\n[window]\r\n; at night\r\ntheme = dark\r\n");

    start();

    EXPECT_EQ(problemText(), "");
    EXPECT_EQ(settings->theme(), ui::Theme::Dark);
}

TEST_F(WorkstationTest, ReportsMissingDatabase)
{
    scratch.write("settings.ini", "[records]\ndatabase=" + (scratch / "gone.sqlite").string() + '\n');

    start();
    EXPECT_THAT(problemText(), HasSubstr("gone.sqlite, so a new, empty one was created"));
    start();
    EXPECT_EQ(problemText(), "");
}

TEST_F(WorkstationTest, KeepsSettingsIntactOnFullDisk)
{
    const std::string before = "[devices]\ncuff=sim:\n";
    scratch.write("settings.ini", before);
    start();
    {
        const ScopedFullDisk full;
        settings->setTheme(ui::Theme::Dark);
    }
    EXPECT_THAT(problemText(), HasSubstr("settings cannot be saved"));
    EXPECT_EQ(scratch.read("settings.ini"), before);

    settings->setLastFolder("/");

    EXPECT_THAT(scratch.read("settings.ini"), testing::AllOf(HasSubstr("theme=dark"), HasSubstr("cuff=sim:")));
}

TEST_F(WorkstationTest, KeepsPatientOpenInNewLanguage)
{
    auto db = orThrow(records::Records::open(records::fileLocation(scratch / "records.sqlite")));
    const records::Patient ada = orThrow(addPatient(db, makeTestPatient("007", "Demo")));
    start();
    settings->completeFirstStart();
    window().app().patient.open(ada.key);
    waitUntilIdle();

    chooseLanguage(ui::Language::German);

    EXPECT_TRUE(window().app().patient.isOpen(ada.key));
    EXPECT_THAT(window().findChild<QLabel*>("details")->text().toStdString(), HasSubstr("Patienten-ID 007"));
}

} // namespace
} // namespace sphygma::test
