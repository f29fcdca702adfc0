#include "core/cuff/profile/builtin_profiles.h"
#include "tests/support/fake_serial_port.h"
#include "tests/ui/desktop/window_with_database.h"
#include "ui/desktop/plots/figure_view.h"
#include "ui/desktop/service/service_page.h"
#include "ui/desktop/settings/settings_page.h"

#include <QCheckBox>

#include <gmock/gmock.h>

namespace sphygma::test {
namespace {

class ServicePageTest : public WindowWithDatabase {
protected:
    void useDevice(const QString& address)
    {
        window.page<ui::MeasurePage>().selectDevice(address);
        await([this] { return window.app().devices.snapshot().info != nullptr; });
        window.showPage<ui::ServicePage>();
    }

    void runTests(const char* which)
    {
        selectComboItem("serviceTest", which);
        click("startTests");
        await([this] {
            return window.page<ui::ServicePage>().serviceCheck().saveState() ==
                   workflows::ServiceCheck::SaveState::Saved;
        });
    }
};

TEST_F(ServicePageTest, BlocksFailedDeviceUntilAdjusted)
{
    useDevice("sim:offset=5,speed=max,serial=A1");
    EXPECT_EQ(duplicateMnemonics(), "");
    runTests("Static");
    EXPECT_EQ(labelText("benchStep"), "Failed: SIMULATOR-A1");
    EXPECT_EQ(tableColumn("findings", 1).at(1), "+5.0 mmHg");
    window.showPage<ui::MeasurePage>();
    EXPECT_THAT(labelText("standing"), testing::HasSubstr("blocked"));
    click("primary");
    waitForResult();
    EXPECT_THAT(banner(), testing::HasSubstr("blocked"));

    window.showPage<ui::ServicePage>();
    find<QCheckBox>("adjust").setChecked(true);
    runTests("Static");
    EXPECT_EQ(labelText("benchStep"), "Passed: SIMULATOR-A1");
    EXPECT_TRUE(findEvenIfHidden("standing").isHidden());
    click("showRecord");
    waitForDatabase();
    EXPECT_EQ(duplicateMnemonics(), "");
    EXPECT_THAT(tableColumn("checks", 5), testing::ElementsAre("Passed", "Failed"));
    click("signCheck");
    EXPECT_EQ(submitDialog({}), "");
    waitForDatabase();
    click("saveRecord");
    savePreview("check.pdf");
    EXPECT_THAT(extractPdfText(scratch / "check.pdf"), testing::HasSubstr("Signed by"));

    click("undoAdjustment");
    EXPECT_EQ(submitDialog({}), "");
    waitForDatabase();
    EXPECT_EQ(tableColumn("equipment", 5).at(0), "Blocked: Static pressure");
    EXPECT_LE(window.minimumSizeHint().width(), 1366);
}

TEST_F(ServicePageTest, WarnsOfOverdueCheckOnMeasurePage)
{
    useDevice("sim:speed=max");
    click("registerTab");
    click("addEquipment");
    EXPECT_EQ(submitDialog({{"serial", "SIMULATOR"}}), "");
    waitForDatabase();
    click("noteCheck");
    EXPECT_EQ(submitDialog({{"checkedOn", "2023-03-01"}, {"checkedBy", "A laboratory"}}), "");
    window.showPage<ui::MeasurePage>();
    await([this] { return find("standing").isVisible(); });
    EXPECT_THAT(labelText("standing"), testing::HasSubstr("overdue"));
}

TEST_F(ServicePageTest, GuardsAgainstUnwantedInflation)
{
    useDevice("sim:speed=5");
    selectComboItem("serviceTest", "Leak");
    click("startTests");
    const workflows::ServiceCheck& check = window.page<ui::ServicePage>().serviceCheck();
    await([&check] { return check.snapshot().pressure > 40; });
    window.showHomePage();
    EXPECT_THAT(visibleText(window), testing::HasSubstr("service tests are running"));
    press(Qt::Key_Escape);
    await([&check] { return !check.isRunning(); });
    EXPECT_LT(check.snapshot().result->truth.value().last, 5);

    const FakeSerialPort port;
    window.page<ui::MeasurePage>().selectDevice(QString("suntech:") + port.port().c_str());
    window.showPage<ui::ServicePage>();
    click("startTests");
    EXPECT_THAT(submitDialog({}), testing::HasSubstr("nobody is wearing"));
    EXPECT_FALSE(check.isRunning());
}

TEST_F(ServicePageTest, FitsProfileWithTooFewSubjectsWarning)
{
    std::string table = "file,subject,systolic,diastolic\n";
    for (const char* subject : {"a", "b", "c"}) {
        scratch.write(std::string(subject) + ".csv", recordSceneAsCsv(makeDefaultScene()));
        table += std::string(subject) + ".csv," + subject + ",126,72\n";
    }
    useDevice("sim:");
    click("profileTab");
    EXPECT_EQ(duplicateMnemonics(), "");
    click("chooseReference");
    typeIntoFileDialog(scratch.write("reference.csv", table));
    await([this] { return find("saveProfile").isEnabled(); });
    EXPECT_THAT(labelText("claim"), testing::HasSubstr("too few subjects"));
    const std::vector<std::string> errors = tableColumn("criteria", 2);
    EXPECT_LT(std::stod(errors.at(3)), std::stod(errors.at(1)));
    click("saveProfile");
    typeIntoFileDialog(scratch / "mine.json");
    await([this] { return banner().contains("mine.json"); });
    EXPECT_EQ(cuff::loadProfile((scratch / "mine.json").string()).value()->name, "mine");
}

TEST_F(ServicePageTest, TestsDeviceConnectionWithCapture)
{
    const FakeSerialPort port;
    window.showPage<ui::SettingsPage>();
    EXPECT_EQ(duplicateMnemonics(), "");
    click("deviceTab");
    EXPECT_EQ(duplicateMnemonics(), "");
    QTest::keyClick(&find("triedDevice"), Qt::Key_End);
    selectComboItem("deviceKind", "Berry BM1000");
    find<QComboBox>("devicePort").setEditText(port.port().c_str());
    EXPECT_EQ(submitDialog({}), "");
    EXPECT_FALSE(find("useForCuff").isEnabled());
    EXPECT_FALSE(find("useAsBox").isEnabled());

    click("captureBytes");
    click("testConnection");
    await([&] {
        port.print("\x85\x32\x07\x48\x62");
        return labelText("connection").contains("SpO2: 98 %");
    });
    EXPECT_EQ(find<ui::FigureView>("liveSignal").figure().panels.at(0).traces.at(0).y.last(), 50);
    click("captureBytes");
    typeIntoFileDialog(scratch / "capture.txt");
    await([this] { return banner().contains("capture.txt"); });
    EXPECT_THAT(scratch.read("capture.txt"), testing::HasSubstr("< 85 32 07 48 62"));
}

} // namespace
} // namespace sphygma::test
