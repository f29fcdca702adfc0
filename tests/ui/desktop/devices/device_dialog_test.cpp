#include "device/worker/device_address.h"
#include "tests/ui/desktop/window_with_database.h"
#include "ui/presentation/text/device_names.h"

namespace sphygma::test {
namespace {

class DeviceDialogTest : public WindowWithDatabase {
protected:
    void openDialog()
    {
        window.showPage<ui::MeasurePage>();
        QTest::keyClick(&find("device"), Qt::Key_End);
    }
};

TEST_F(DeviceDialogTest, BuildsAddressFromForm)
{
    openDialog();
    selectComboItem("deviceKind", "Simulated device");
    selectComboItem("option-cuff", "Air cuff");
    EXPECT_EQ(submitDialog({{"option-systolic", "152"}, {"option-gain", "1,05"}, {"option-speed", ""}}), "");
    EXPECT_EQ(settings.device().toStdString(), "sim:cuff=air,diastolic=95,gain=1.05,systolic=152");
    EXPECT_EQ(find<QComboBox>("device").currentText().toStdString(), "Custom simulator");
}

TEST_F(DeviceDialogTest, ReopensWithChosenOptions)
{
    openDialog();
    selectComboItem("deviceKind", "PAR");
    find<QComboBox>("devicePort").setEditText((scratch / "port").c_str());
    selectComboItem("option-board", "With oximeter");
    ASSERT_EQ(submitDialog({{"option-serial", "A17"}}), "");

    openDialog();
    EXPECT_THAT(find<QComboBox>("deviceKind").currentText().toStdString(), testing::StartsWith("PAR"));
    EXPECT_EQ(find<QComboBox>("devicePort").currentText().toStdString(), (scratch / "port").string());
    EXPECT_EQ(find<QComboBox>("option-board").currentText().toStdString(), "With oximeter");
    EXPECT_EQ(find<QLineEdit>("option-serial").text().toStdString(), "A17");
}

TEST_F(DeviceDialogTest, KeepsInputAfterInvalidOption)
{
    openDialog();
    selectComboItem("deviceKind", "Simulated device");
    EXPECT_THAT(submitDialog({{"option-systolic", "999"}}), testing::HasSubstr("from 40 to 320"));
    EXPECT_EQ(find<QLineEdit>("option-systolic").text().toStdString(), "999");
}

TEST(DeviceNamesTest, LabelsEveryOption)
{
    std::vector<std::string> kinds = device::driverNames();
    kinds.insert(kinds.end(), {"sphygma", "text", "replay", "sim"});
    for (const std::string& kind : kinds) {
        EXPECT_NE(ui::DeviceNames::kindName(kind).toStdString(), kind);
        const auto options = device::listOptions(kind);
        EXPECT_FALSE(options.empty()) << kind;
        for (const device::OptionSpec& option : options) {
            EXPECT_NE(ui::DeviceNames::optionLabel(option.key).toStdString(), option.key);
            for (const std::string& choice : option.choices)
                EXPECT_THAT(ui::DeviceNames::choiceLabel(choice).toStdString(), testing::ContainsRegex("^[A-Z0-9]"));
        }
    }
}

} // namespace
} // namespace sphygma::test
