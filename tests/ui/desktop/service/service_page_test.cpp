#include "core/cuff/profile/builtin_profiles.h"
#include "tests/support/terminal.h"
#include "tests/ui/desktop/ward.h"
#include "ui/desktop/plots/figure_view.h"
#include "ui/desktop/service/service_page.h"
#include "ui/desktop/settings/settings_page.h"

#include <QCheckBox>

#include <gmock/gmock.h>

namespace sphygma::test {
namespace {

class Workshop : public Ward {
protected:
    void useDevice(const QString& address)
    {
        window.page<ui::MeasurePage>().selectDevice(address);
        await([this] { return window.app().devices.snapshot().info != nullptr; });
        window.showPage<ui::ServicePage>();
    }

    void runTests(const char* which)
    {
        choose("serviceTest", which);
        click("startTests");
        await([this] {
            return window.page<ui::ServicePage>().serviceCheck().saveState() ==
                   workflows::ServiceCheck::SaveState::Saved;
        });
    }
};

TEST_F(Workshop, AFailedDeviceIsBlockedAdjustedSignedAndPrinted)
{
    useDevice("sim:offset=5,speed=max,serial=A1");
    EXPECT_EQ(doubledMnemonics(), "");
    runTests("Static");
    EXPECT_EQ(textOf("benchStep"), "Failed: SIMULATOR-A1");
    EXPECT_EQ(columnOf("findings", 1).at(1), "+5.0 mmHg");
    window.showPage<ui::MeasurePage>();
    EXPECT_THAT(textOf("standing"), testing::HasSubstr("blocked"));
    click("primary");
    waitForResult();
    EXPECT_THAT(banner(), testing::HasSubstr("blocked"));

    window.showPage<ui::ServicePage>();
    find<QCheckBox>("adjust").setChecked(true);
    runTests("Static");
    EXPECT_EQ(textOf("benchStep"), "Passed: SIMULATOR-A1");
    EXPECT_TRUE(findEvenIfHidden("standing").isHidden());
    click("showRecord");
    settle();
    EXPECT_EQ(doubledMnemonics(), "");
    EXPECT_THAT(columnOf("checks", 5), testing::ElementsAre("Passed", "Failed"));
    click("signCheck");
    EXPECT_EQ(submit({}), "");
    settle();
    click("saveRecord");
    typeIntoFileDialog(scratch / "check.pdf");
    await([this] { return banner().contains("check.pdf"); });
    EXPECT_THAT(textOfPdf(scratch / "check.pdf"), testing::HasSubstr("Signed by"));

    click("undoAdjustment");
    EXPECT_EQ(submit({}), "");
    settle();
    EXPECT_EQ(columnOf("equipment", 5).at(0), "Blocked: Static pressure");
    EXPECT_LE(window.minimumSizeHint().width(), 1366);
}

TEST_F(Workshop, AnOverdueDeviceSaysSoOnTheMeasurePage)
{
    useDevice("sim:speed=max");
    click("registerTab");
    click("addEquipment");
    EXPECT_EQ(submit({{"serial", "SIMULATOR"}}), "");
    settle();
    click("noteCheck");
    EXPECT_EQ(submit({{"checkedOn", "2023-03-01"}, {"checkedBy", "A laboratory"}}), "");
    window.showPage<ui::MeasurePage>();
    await([this] { return find("standing").isVisible(); });
    EXPECT_THAT(textOf("standing"), testing::HasSubstr("overdue"));
}

TEST_F(Workshop, EscapeEndsTheTestsFromAnyPageAndAPortNeedsAConfirmation)
{
    useDevice("sim:speed=5");
    choose("serviceTest", "Leak");
    click("startTests");
    const workflows::ServiceCheck& bench = window.page<ui::ServicePage>().serviceCheck();
    await([&bench] { return bench.snapshot().pressure > 40; });
    window.showHomePage();
    EXPECT_THAT(wordsIn(window), testing::HasSubstr("service tests are running"));
    press(Qt::Key_Escape);
    await([&bench] { return !bench.isRunning(); });
    EXPECT_LT(bench.snapshot().result->truth.value().last, 5);

    const Terminal port;
    window.page<ui::MeasurePage>().selectDevice(QString("suntech:") + port.port().c_str());
    window.showPage<ui::ServicePage>();
    click("startTests");
    EXPECT_THAT(submit({}), testing::HasSubstr("nobody wears"));
    EXPECT_FALSE(bench.isRunning());
}

TEST_F(Workshop, FitsAProfileAndSaysThatThereAreTooFewSubjects)
{
    std::string table = "file,subject,systolic,diastolic\n";
    for (const char* subject : {"a", "b", "c"}) {
        scratch.write(std::string(subject) + ".csv", csvOf(plainScene()));
        table += std::string(subject) + ".csv," + subject + ",126,72\n";
    }
    useDevice("sim:");
    click("profileTab");
    EXPECT_EQ(doubledMnemonics(), "");
    click("chooseReference");
    typeIntoFileDialog(scratch.write("reference.csv", table));
    await([this] { return find("saveProfile").isEnabled(); });
    EXPECT_THAT(textOf("claim"), testing::HasSubstr("too few subjects"));
    const std::vector<std::string> errors = columnOf("criteria", 2);
    EXPECT_LT(std::stod(errors.at(3)), std::stod(errors.at(1)));
    click("saveProfile");
    typeIntoFileDialog(scratch / "mine.json");
    await([this] { return banner().contains("mine.json"); });
    EXPECT_EQ(cuff::loadProfile((scratch / "mine.json").string()).value()->name, "mine");
}

TEST_F(Workshop, TheDevicePageShowsASignalCapturesItsBytesAndOffersWhatTheDeviceCan)
{
    const Terminal port;
    window.showPage<ui::SettingsPage>();
    EXPECT_EQ(doubledMnemonics(), "");
    click("deviceTab");
    EXPECT_EQ(doubledMnemonics(), "");
    QTest::keyClick(&find("triedDevice"), Qt::Key_End);
    EXPECT_THAT(submit({{"deviceAddress", "bcx:/dev/null"}}), testing::HasSubstr("is no device"));
    EXPECT_EQ(submit({{"deviceAddress", ("bci:" + port.port()).c_str()}}), "");
    EXPECT_FALSE(find("useForCuff").isEnabled());
    EXPECT_FALSE(find("useAsBox").isEnabled());

    click("captureBytes");
    click("testConnection");
    await([&] {
        port.print("\x85\x32\x07\x48\x62");
        return textOf("connection").contains("SpO2: 98 %");
    });
    EXPECT_EQ(find<ui::FigureView>("liveSignal").figure().panels.at(0).traces.at(0).y.last(), 50);
    click("captureBytes");
    typeIntoFileDialog(scratch / "capture.txt");
    await([this] { return banner().contains("capture.txt"); });
    EXPECT_THAT(scratch.read("capture.txt"), testing::HasSubstr("< 85 32 07 48 62"));
}

} // namespace
} // namespace sphygma::test
