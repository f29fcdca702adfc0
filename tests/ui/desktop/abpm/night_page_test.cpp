#include "tests/ui/desktop/ward.h"
#include "ui/desktop/abpm/abpm_page.h"

#include <QMenu>
#include <QPlainTextEdit>
#include <QSpinBox>

namespace sphygma::test {
namespace {

using testing::HasSubstr;

class NightWard : public Ward {
protected:
    void go()
    {
        scan("007");
        window.showPage<ui::AbpmPage>();
        settle();
    }

    void start(const char* device)
    {
        settings.setNightDevice(device);
        find<QSpinBox>("nightHours").setValue(1);
        click("startNight");
        await([this] { return session().isRunning(); });
    }

    void endNight()
    {
        click("endNight");
        submit({});
        await([this] { return window.page<ui::AbpmPage>().studyModel().study().has_value(); });
        settle();
    }

    void chooseFromMore(const char* action)
    {
        emit find<QPushButton>("reviewMore").menu()->aboutToShow();
        find<QAction>(action).trigger();
    }

    workflows::NightMonitoring& session() { return window.page<ui::AbpmPage>().monitoring(); }
};

TEST_F(NightWard, ANightLearnsTriggersAndLeavesItsBaselineForTheNext)
{
    go();
    EXPECT_THAT(textOf("nightBaseline"), HasSubstr("begins by learning"));
    EXPECT_EQ(doubledMnemonics(), "");
    choose("nightSignal", "Breathing rate");
    click("nightOptions");
    find<QAbstractButton>("levelAverage").setChecked(true);
    EXPECT_THAT(submit({{"learn", "3"}, {"timed", "2"}}), HasSubstr("timed readings"));
    EXPECT_EQ(submit({{"timed", ""}, {"cap", "1"}}), "");

    start("sim:speed=100");
    await([this] { return !readingsOf(ada).empty(); });
    endNight();

    const records::Reading reading = readingsOf(ada).at(0);
    EXPECT_NEAR(reading.trigger.value().value, 14, 2);
    EXPECT_EQ(textOf("keyFigure1"), std::to_string(std::lround(reading.vitals.value().systolic)));
    EXPECT_EQ(textOf("keyFigure0"), "–") << "a triggered reading enters no mean";
    chooseFromMore("tryRule");
    EXPECT_EQ(submit({{"learn", "2"}, {"rest", "0"}, {"cap", "3"}}), "");
    await([this] { return banner().contains("Triggers with these settings: 3."); });
    click("backToNights");
    settle();
    EXPECT_THAT(textOf("nightBaseline"), HasSubstr("Baseline of"));
    EXPECT_THAT(columnOf("nights", 1), testing::ElementsAre(HasSubstr("Ended early")));
}

TEST_F(NightWard, ItDimsKeepsItsPatientAndLetsTheAirOutOnEscape)
{
    go();
    start("sim:");
    await([this] { return session().status().device.pressure > 30; });
    scan("008");
    EXPECT_EQ(window.app().patient.chart()->patient.key, ada.key);
    time.advance(31);
    await([this] { return find("dimmer").isVisible(); });

    press(Qt::Key_Escape);

    await([this] { return !session().status().order && session().status().device.pressure < 15; });
    await([this] { return !findEvenIfHidden("dimmer").isVisible(); });
    EXPECT_TRUE(session().isRunning());
    endNight();
    EXPECT_TRUE(std::ranges::none_of(readingsOf(ada), [](const auto& reading) { return reading.vitals.has_value(); }));
}

TEST_F(NightWard, AnInterruptedNightGoesOnByItselfAndShowsItsGap)
{
    records::Night night;
    night.patient = zoe.key;
    night.at = db.now();
    night.device = "sim:speed=20";
    sure(workflows::beginLocalNight(db, night, records::BaselineSource::LearnAnew));
    time.advance(3600);

    reopen();
    await([this] { return !readingsOf(zoe).empty(); });

    EXPECT_THAT(banner(), HasSubstr("had been interrupted"));
    EXPECT_EQ(window.app().patient.chart()->patient.key, zoe.key);
    endNight();
    EXPECT_THAT(textOf("validity"), HasSubstr("not running from 10:00 to 11:00"));
}

TEST_F(NightWard, ADayIsEditedSignedAndCorrected)
{
    for (const auto& [at, systolic] : {std::pair("2026-11-01T12:00+01:00", 150),
                                       {"2026-11-01T22:30+01:00", 130},
                                       {"2026-11-02T02:00+01:00", 120},
                                       {"2026-11-02T03:00+01:00", 200}})
        sure(addReading(db, typedReading(ada.key, at, systolic, 80)));
    go();
    click("reviewDay");
    EXPECT_EQ(submit({}), "");
    EXPECT_EQ(textOf("keyFigure1"), "150/80");

    click("sleepTimes");
    EXPECT_NE(submit({{"asleepFrom", "25:00"}, {"asleepTo", "7:00"}}), "");
    EXPECT_EQ(submit({{"asleepFrom", "23:00"}}), "");
    click("readingsTab");
    auto& readings = find<QAbstractItemView>("reviewReadings");
    readings.setCurrentIndex(readings.model()->index(3, 0));
    click("setAside");
    EXPECT_EQ(submit({{"reason", "turned over"}}), "");
    find<QPlainTextEdit>("reviewFinding").setFocus();
    type("Dips <b>");
    click("reviewNext");
    EXPECT_EQ(submit({}), "");
    click("reviewNext");
    typeIntoFileDialog(scratch / "day.pdf");
    await([this] { return banner().contains("Saved as"); });

    EXPECT_EQ(textOf("keyFigure1"), "140/80");
    EXPECT_EQ(textOf("keyFigure3"), "14.3 %");
    EXPECT_EQ(doubledMnemonics(), "");
    EXPECT_FALSE(find("sleepTimes").isEnabled());
    EXPECT_THAT(textOfPdf(scratch / "day.pdf"), testing::AllOf(HasSubstr("Dips <b>"), HasSubstr("turned over"),
                                                               HasSubstr("Signed by"), HasSubstr("14.3 %")));
    chooseFromMore("correctReview");
    EXPECT_EQ(submit({{"reason", "wrong diary"}}), "");
    EXPECT_EQ(textOf("reviewState"), "Version 2, not yet signed");
}

} // namespace
} // namespace sphygma::test
