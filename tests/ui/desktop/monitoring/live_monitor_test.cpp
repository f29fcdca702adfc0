#include "app/records/administration/accounts.h"
#include "app/records/monitoring/calibrations.h"
#include "app/records/readings/corrections.h"
#include "core/base/files.h"
#include "core/formats/text/table_writer.h"
#include "device/alarm/alarm_player.h"
#include "tests/support/tone_recording.h"
#include "tests/ui/desktop/window_with_database.h"
#include "ui/desktop/monitoring/live/alarm_bar.h"
#include "ui/desktop/monitoring/live/sweep_view.h"
#include "ui/desktop/monitoring/monitor_page.h"
#include "ui/desktop/plots/figure_view.h"
#include "ui/desktop/settings/settings_page.h"

#include <QAction>
#include <QJsonDocument>
#include <QJsonObject>
#include <QScopeGuard>

namespace sphygma::test {
namespace {

class LiveMonitorTest : public WindowWithDatabase {
protected:
    workflows::LiveMonitor& monitor() { return window.page<ui::MonitorPage>().liveMonitor(); }
    std::string alarmText()
    {
        return findEvenIfHidden<ui::AlarmBar>().isVisible() ? find<ui::AlarmBar>().text().toStdString() : "";
    }

    void startMonitoring(const QString& unitAddress)
    {
        settings.setAcquisitionUnit(unitAddress);
        window.showPage<ui::MonitorPage>();
        click("watchLive");
        await([this] { return monitor().estimator().currentBeat().has_value(); });
    }

    void calibrateManually(const char* pressure)
    {
        await([this] {
            const auto& now = monitor().estimator().currentBeat();
            return now && now->state.t > 15;
        });
        find<QAction>("typeCalibration").trigger();
        EXPECT_EQ(submitDialog({{"pressure", pressure}}), "");
    }

    /// Waits for an alarm that contains `text`. The alarms run on the manual clock, so this advances it too.
    void waitForAlarm(const char* text)
    {
        QObject context;
        QObject::connect(&monitor().annunciator(), &workflows::Annunciator::changed, &context,
                         [this] { time.advance(1); });
        await([&] { return alarmText().contains(text); });
    }
};

TEST_F(LiveMonitorTest, CalibratesWithCuffReading)
{
    window.page<ui::MeasurePage>().selectDevice("sim:systolic=150,diastolic=95,pulse=66,speed=12");
    waitForDevice();
    scanPatientId("007");
    startMonitoring("");
    EXPECT_NEAR(std::stoi(labelText("liveHeartRate")), 66, 2);
    EXPECT_NEAR(std::stoi(labelText("liveSpo2")), 97, 1);
    EXPECT_THAT(labelText("calibration"), testing::HasSubstr("Uncalibrated"));
    EXPECT_EQ(find<ui::SweepView>().laneCount(), 2);
    EXPECT_EQ(find<ui::FigureView>("liveBeat").figure().panels.at(0).traces.size(), 3);

    click("calibrate");
    await([this] { return monitor().estimator().calibrationCount() == 1 && monitor().estimator().currentBeat(); });
    waitForDatabase();

    const auto readings = storedReadings(ada);
    ASSERT_EQ(readings.size(), 1);
    EXPECT_EQ(readings[0].source, records::ReadingSource::Cuff);
    EXPECT_NEAR(std::stoi(labelText("livePressure")), readings[0].vitals->systolic, 4);
    EXPECT_THAT(labelText("calibration"), testing::HasSubstr("Calibrated"));
    EXPECT_EQ(orThrow(loadReferenceRecords(db, Origin::Simulated)).size(), 1);

    window.app().session.applyChange(window, [key = readings[0].key](records::Records& records) {
        return withdrawReading(records, key, "The cuff slipped");
    });
    await([this] { return monitor().estimator().calibrationCount() == 0; });
    EXPECT_THAT(labelText("calibration"), testing::HasSubstr("Uncalibrated"));

    scanPatientId("008");
    EXPECT_EQ(window.app().patient.chart()->patient.key, ada.key);
    click("stopWatching");
    submitDialog({});
    EXPECT_FALSE(window.app().devices.isBusy());
}

TEST_F(LiveMonitorTest, SignalsLimitAlarmOnAllOutputs)
{
    const auto silent = device::AlarmPlayer::replaceOutput(
        [file = scratch / "sound"](std::span<const std::int16_t> samples, const std::stop_token&) {
            return writeFile(file, {reinterpret_cast<const char*>(samples.data()), samples.size_bytes()});
        });
    const auto restore = qScopeGuard([&silent] { device::AlarmPlayer::replaceOutput(silent); });
    const auto program = scratch.write("a program", "#!/bin/sh\n{ echo \"$1|$2\"; cat; } >>\"$0.log\"\n");
    std::filesystem::permissions(program, std::filesystem::perms::owner_all);
    records::Preferences preferences;
    preferences.alarmFile = (scratch / "alarms.jsonl").c_str();
    preferences.alarmProgram = program.c_str();
    orThrow(test::overwritePreferences(db, preferences));
    reopenDatabase();
    scanPatientId("008");
    startMonitoring("sim:speed=6");
    calibrateManually("150/95");
    find<QAction>("liveLimits").trigger();
    EXPECT_EQ(submitDialog({{"systolic-high", "140"}}), "");

    waitForAlarm("** Estimated systolic pressure high");
    await([this] {
        return std::filesystem::exists(scratch / "a program.log") &&
               scratch.read("a program.log").contains("raised|systolic-high\n{");
    });
    await([this] { return std::filesystem::exists(scratch / "sound") && scratch.read("sound").size() > 40'000; });
    press(Qt::Key_F8);

    const QList<QByteArray> lines = QByteArray::fromStdString(scratch.read("alarms.jsonl")).trimmed().split('\n');
    const auto findEvent = [&lines](const char* event) {
        return QJsonDocument::fromJson(*std::ranges::find_if(lines,
                                                             [event](const QByteArray& line) {
                                                                 return line.contains(event) &&
                                                                        line.contains("systolic-high");
                                                             }))
            .object();
    };
    EXPECT_EQ(findEvent("raised")["patient"], "008");
    EXPECT_EQ(findEvent("raised")["limit"], 140);
    EXPECT_EQ(findEvent("acknowledged")["estimate"], true);
    EXPECT_THAT(alarmText(), testing::HasSubstr("systolic pressure high"));
    EXPECT_FALSE(findEvenIfHidden("acknowledgeAlarm").isVisible());
}

TEST_F(LiveMonitorTest, RaisesTechnicalAlarmOnSignalLoss)
{
    const auto file = scratch.write("rest.csv", formats::toCsv(record(simulator::ToneScene{.duration = 60})));
    startMonitoring(("replay:" + file.string() + ",speed=15").c_str());
    EXPECT_NEAR(std::stoi(labelText("liveHeartRate")), 60, 2);

    waitForAlarm("No signal from the acquisition unit");

    for (const char* number : {"livePressure", "liveHeartRate", "liveBreathing"})
        EXPECT_EQ(labelText(number), "–") << number;
    await([this] { return find<ui::SweepView>().laneCount() == 0; });
    window.showPage<ui::SettingsPage>();
    EXPECT_THAT(alarmText(), testing::HasSubstr("No signal"));
}

TEST_F(LiveMonitorTest, SummarisesPacedBreathing)
{
    startMonitoring("sim:speed=30");
    await([this] { return monitor().estimator().beats().size() > 30; });
    click("breathingTab");

    click("pace");
    const Seconds begun = monitor().signalBuffer().end();
    await([&] {
        return monitor().estimator().currentBeat() && monitor().estimator().currentBeat()->state.t > begun + 70;
    });
    EXPECT_THAT(labelText("paceState"), testing::HasSubstr("breaths/min"));
    click("pace");

    EXPECT_EQ(tableColumn("paceSummary", 0).size(), 4);
    EXPECT_NEAR(std::stoi(tableColumn("paceSummary", 2).at(2)), 70, 1);
}

TEST_F(LiveMonitorTest, DefersIdleLockUntilNextInput)
{
    orThrow(addAccount(db, {"chief", records::Role::Administrator}, "a long password"));
    window.app().session.signIn("chief", "a long password", {});
    waitForDatabase();
    startMonitoring("sim:speed=12");

    time.advance(600);
    waitForTimers();
    EXPECT_TRUE(find("livePressure").isVisible());
    press(Qt::Key_Tab);

    EXPECT_EQ(window.app().session.access(), workflows::Session::Access::Locked);
    EXPECT_TRUE(monitor().isRunning());
}

TEST_F(LiveMonitorTest, HidesPressureUntilCalibrated)
{
    startMonitoring("sim:systolic=150,diastolic=90,speed=12");
    await([this] { return monitor().estimator().trend().size() >= 3; });
    EXPECT_EQ(labelText("livePressure"), "–");

    calibrateManually("150/90");
    const Seconds calibratedAt = monitor().estimator().calibratedAt().value();
    await([&] { return monitor().estimator().trend().back().t > calibratedAt + 40; });

    EXPECT_NEAR(std::stoi(labelText("livePressure")), 150, 6);
    for (const auto& [time, beat] : monitor().estimator().trend())
        if (beat && !std::isnan(beat->estimate.systolic)) EXPECT_NEAR(beat->estimate.systolic, 150, 6) << time;
    EXPECT_FALSE(std::isnan(monitor().estimator().trend().back().beat.value().estimate.systolic));
}

TEST_F(LiveMonitorTest, MarksEctopicBeatsAndRaisesAlarmForPause)
{
    startMonitoring("sim:speed=10,ventricular=7,pause=4");
    await([this] {
        return monitor().estimator().latestWindow().value_or(cuffless::WindowFeatures()).ectopicBeats.size() >= 2;
    });
    EXPECT_EQ(monitor().estimator().latestWindow()->ectopicBeats.front().kind, beats::BeatKind::Aberrant);

    await([this] { return alarmText().contains("*** Pause: no heartbeat for"); });

    EXPECT_GT(monitor().signalBuffer().end(), 33);
}

} // namespace
} // namespace sphygma::test
