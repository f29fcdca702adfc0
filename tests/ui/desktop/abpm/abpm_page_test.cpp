#include "tests/ui/desktop/window_with_database.h"
#include "ui/desktop/abpm/abpm_page.h"

#include <QMenu>
#include <QPlainTextEdit>
#include <QSpinBox>

namespace sphygma::test {
namespace {

using testing::HasSubstr;

class AbpmPageTest : public WindowWithDatabase {
protected:
    void openPage()
    {
        scanPatientId("007");
        window.showPage<ui::AbpmPage>();
        waitForDatabase();
    }

    void startMonitoring(const char* device)
    {
        settings.setNightDevice(device);
        find<QSpinBox>("nightHours").setValue(1);
        click("startNight");
        await([this] { return monitoring().isRunning(); });
    }

    void endMonitoring()
    {
        click("endNight");
        submitDialog({});
        await([this] { return window.page<ui::AbpmPage>().studyModel().study().has_value(); });
        waitForDatabase();
    }

    void triggerMoreMenuAction(const char* action)
    {
        emit find<QPushButton>("reviewMore").menu()->aboutToShow();
        find<QAction>(action).trigger();
    }

    workflows::NightMonitoring& monitoring() { return window.page<ui::AbpmPage>().monitoring(); }
};

TEST_F(AbpmPageTest, TriggersReadingsFromLearnedBaseline)
{
    openPage();
    EXPECT_THAT(labelText("nightBaseline"), HasSubstr("begins with a learning phase"));
    EXPECT_EQ(duplicateMnemonics(), "");
    selectComboItem("nightSignal", "Respiratory rate");
    click("nightOptions");
    find<QAbstractButton>("levelAverage").setChecked(true);
    EXPECT_THAT(submitDialog({{"learn", "3"}, {"timed", "2"}}), HasSubstr("scheduled readings"));
    EXPECT_EQ(submitDialog({{"timed", ""}, {"cap", "1"}}), "");

    startMonitoring("sim:speed=100");
    await([this] { return !storedReadings(ada).empty(); });
    endMonitoring();

    const records::Reading reading = storedReadings(ada).at(0);
    EXPECT_NEAR(reading.trigger.value().value, 14, 2);
    EXPECT_EQ(labelText("keyFigure1"), std::to_string(std::lround(reading.vitals.value().systolic)));
    EXPECT_EQ(labelText("keyFigure0"), "–") << "a triggered reading must not be included in a mean";
    triggerMoreMenuAction("tryRule");
    EXPECT_EQ(submitDialog({{"learn", "2"}, {"rest", "0"}, {"cap", "3"}}), "");
    await([this] { return banner().contains("Triggers with these settings: 3."); });
    click("backToNights");
    waitForDatabase();
    EXPECT_THAT(labelText("nightBaseline"), HasSubstr("Baseline from"));
    EXPECT_THAT(tableColumn("nights", 1), testing::ElementsAre(HasSubstr("Ended early")));
}

TEST_F(AbpmPageTest, VentsOnEscapeWhileDimmed)
{
    openPage();
    startMonitoring("sim:");
    await([this] { return monitoring().status().device.pressure > 30; });
    scanPatientId("008");
    EXPECT_EQ(window.app().patient.chart()->patient.key, ada.key);
    time.advance(31);
    await([this] { return find("dimmer").isVisible(); });

    press(Qt::Key_Escape);

    await([this] { return !monitoring().status().order && monitoring().status().device.pressure < 15; });
    await([this] { return !findEvenIfHidden("dimmer").isVisible(); });
    EXPECT_TRUE(monitoring().isRunning());
    endMonitoring();
    EXPECT_TRUE(
        std::ranges::none_of(storedReadings(ada), [](const auto& reading) { return reading.vitals.has_value(); }));
}

TEST_F(AbpmPageTest, ResumesInterruptedMonitoring)
{
    records::Night night;
    night.patient = zoe.key;
    night.at = db.now();
    night.device = "sim:speed=20";
    orThrow(workflows::beginLocalNight(db, night, records::BaselineSource::LearnAnew));
    time.advance(3600);

    reopenDatabase();
    await([this] { return !storedReadings(zoe).empty(); });

    EXPECT_THAT(banner(), HasSubstr("was interrupted and has been resumed"));
    EXPECT_EQ(window.app().patient.chart()->patient.key, zoe.key);
    endMonitoring();
    EXPECT_THAT(labelText("validity"), HasSubstr("not running from 10:00 to 11:00"));
}

TEST_F(AbpmPageTest, TakesStudyFromDraftToAmendment)
{
    for (const auto& [at, systolic] : {std::pair("2026-11-01T12:00+01:00", 150),
                                       {"2026-11-01T22:30+01:00", 130},
                                       {"2026-11-02T02:00+01:00", 120},
                                       {"2026-11-02T03:00+01:00", 200}})
        orThrow(addReading(db, makeTypedReading(ada.key, at, systolic, 80)));
    openPage();
    click("reviewDay");
    EXPECT_EQ(submitDialog({}), "");
    EXPECT_EQ(labelText("keyFigure1"), "150/80");

    click("sleepTimes");
    EXPECT_NE(submitDialog({{"asleepFrom", "25:00"}, {"asleepTo", "7:00"}}), "");
    EXPECT_EQ(submitDialog({{"asleepFrom", "23:00"}}), "");
    click("readingsTab");
    auto& readings = find<QAbstractItemView>("reviewReadings");
    readings.setCurrentIndex(readings.model()->index(3, 0));
    click("setAside");
    EXPECT_EQ(submitDialog({{"reason", "turned over"}}), "");
    find<QPlainTextEdit>("reviewFinding").setFocus();
    type("Dips <b>");
    click("reviewNext");
    EXPECT_EQ(submitDialog({}), "");
    click("reviewNext");
    savePreview("day.pdf");

    EXPECT_EQ(labelText("keyFigure1"), "140/80");
    EXPECT_EQ(labelText("keyFigure3"), "14.3 %");
    EXPECT_EQ(duplicateMnemonics(), "");
    EXPECT_FALSE(find("sleepTimes").isEnabled());
    EXPECT_THAT(extractPdfText(scratch / "day.pdf"), testing::AllOf(HasSubstr("Dips <b>"), HasSubstr("turned over"),
                                                                    HasSubstr("Signed by"), HasSubstr("14.3 %")));
    triggerMoreMenuAction("correctReview");
    EXPECT_EQ(submitDialog({{"reason", "wrong diary"}}), "");
    EXPECT_EQ(labelText("reviewState"), "Version 2, not yet signed");
}

} // namespace
} // namespace sphygma::test
