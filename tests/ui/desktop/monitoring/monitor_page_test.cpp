#include "core/formats/write_recording.h"
#include "device/simulator/heart_recording.h"
#include "tests/ui/desktop/window_with_database.h"
#include "ui/desktop/monitoring/monitor_page.h"
#include "ui/desktop/monitoring/viewer/multichannel_view.h"
#include "ui/desktop/widgets/style.h"

#include <QComboBox>
#include <QListView>
#include <QTableView>

namespace sphygma::test {
namespace {

class MonitorPageTest : public WindowWithDatabase {
protected:
    void openRecording(const Recording& recording)
    {
        orThrow(formats::writeRecording(recording, scratch / "heart.hea"));
        window.showPage<ui::MonitorPage>();
        drop(scratch / "heart.hea");
        waitUntilIdle();
    }

    void waitUntilIdle()
    {
        await([this] { return !window.page<ui::MonitorPage>().document().isBusy(); });
        QCoreApplication::processEvents();
    }

    ui::ViewerState& viewerState() { return window.page<ui::MonitorPage>().document().viewerState(); }
    ui::MultichannelView& channelView() { return find<ui::MultichannelView>("lanes"); }
    std::size_t beatCount() { return std::stoul(labelText("beatCount")); }

    void drag(Seconds from, Seconds to, Qt::MouseButton button = Qt::LeftButton)
    {
        QTest::mousePress(channelView().viewport(), button, {}, channelView().mapToPixel(from, 0));
        QTest::mouseRelease(channelView().viewport(), button, {}, channelView().mapToPixel(to, 0));
        waitUntilIdle();
    }

    simulator::HeartRecording simulated = simulateRecording(simulator::HeartScenario());
};

TEST_F(MonitorPageTest, LoadsLongRecordingInBackground)
{
    Channel ecg = simulated.recording.channels.front();
    const std::size_t once = ecg.samples.size();
    ecg.samples.resize(nearestIndex(3660 * ecg.rate));
    for (std::size_t i = once; i < ecg.samples.size(); ++i)
        ecg.samples[i] = ecg.samples[i - once];
    Recording hour;
    hour.channels = {ecg};
    orThrow(formats::writeRecording(hour, scratch / "hour.hea"));
    settings.setAcquisitionUnit("sim:");
    window.showPage<ui::MonitorPage>();
    ui::RecordingDocument& document = window.page<ui::MonitorPage>().document();
    std::optional<bool> exportableWithoutBeats;
    const QObject listener;
    QObject::connect(&document, &ui::RecordingDocument::loadingChanged, &listener, [&] {
        if (document.isLoading() && viewerState().displayRecording() && viewerState().analysis().beats.empty())
            exportableWithoutBeats = window.findChild<QWidget*>("exportSignals")->isEnabled();
    });

    document.open((scratch / "hour.hea").c_str());
    window.findChild<QPushButton*>("watchLive")->click();
    waitUntilIdle();

    EXPECT_EQ(exportableWithoutBeats, false);
    EXPECT_NEAR(toDouble(viewerState().analysis().beats.size()), 61 * 70, 100);
    EXPECT_TRUE(window.page<ui::MonitorPage>().isShowingLive());
}

TEST_F(MonitorPageTest, EditsBeatsWithoutChangingFile)
{
    scanPatientId("007");
    openRecording(simulated.recording);
    const std::string bytes = scratch.read("heart.dat");
    EXPECT_EQ(labelText("title"), "heart.hea");
    EXPECT_EQ(labelText("heartRate"), "70");
    click("beatsTool");

    drag(simulated.peaks[3], simulated.peaks[3], Qt::RightButton);
    EXPECT_EQ(beatCount(), simulated.peaks.size() - 1);
    EXPECT_EQ(labelText("heartRate"), "69");
    drag(simulated.peaks[3] + 0.03, simulated.peaks[3] + 0.03);
    EXPECT_NEAR(viewerState().analysis().beats[3].r, simulated.peaks[3], 0.003);
    drag(simulated.peaks[5], simulated.peaks[5] + 0.2);
    EXPECT_NEAR(viewerState().analysis().beats[5].r, simulated.peaks[5] + 0.2, 0.012);
    press(Qt::Key_Z, Qt::ControlModifier);
    click("undo");
    waitUntilIdle();
    EXPECT_NEAR(viewerState().analysis().beats[4].r, simulated.peaks[5], 0.002);

    drop(scratch / "heart.hea");
    waitUntilIdle();
    EXPECT_EQ(beatCount(), simulated.peaks.size() - 1);
    EXPECT_TRUE(scratch.read("heart.dat") == bytes);
}

TEST_F(MonitorPageTest, OperatesCalipersByKeyboardOrMouse)
{
    openRecording(simulated.recording);

    press(Qt::Key_Right, Qt::ControlModifier);
    press(Qt::Key_Right, Qt::ControlModifier | Qt::ShiftModifier);
    EXPECT_NEAR(viewerState().calipers().value().size(), simulated.peaks[1] - simulated.peaks[0], 0.002);
    press(Qt::Key_Delete);
    type("+");
    waitUntilIdle();
    EXPECT_EQ(beatCount(), simulated.peaks.size() - 1);
    EXPECT_NEAR(channelView().paperSpeed(), 50, 1e-6);

    click("calipersTool");
    drag(simulated.peaks[2] - 0.3, simulated.peaks[4] + 0.3);
    click("exclude");
    waitUntilIdle();
    EXPECT_EQ(beatCount(), simulated.peaks.size() - 4);
}

TEST_F(MonitorPageTest, ShowsSingleSampleSpikeAtEveryZoom)
{
    Recording recording;
    recording.channels = {{"Flow", "L/s", 250, std::vector<float>(900'000)}};
    recording.channels[0].samples[500'001] = 1;
    openRecording(recording);
    constexpr Seconds spike = 500'001 / 250.0;

    for (const Seconds half : {1800.0, 170.0, 11.0, 2.0, 0.2}) {
        viewerState().setVisibleRange({spike - half, spike + half});
        const QImage picture = channelView().viewport()->grab().toImage();
        const QPoint middle = channelView().mapToPixel(spike, 0);
        int tracePixels = 0;
        for (int x = middle.x() - 10; x <= middle.x() + 10; ++x)
            tracePixels +=
                picture.pixelColor(x, middle.y()).blue() - picture.pixelColor(x, middle.y()).red() > 50 ? 1 : 0;
        EXPECT_GT(tracePixels, 0) << half;
    }
    EXPECT_THAT(banner(), testing::HasSubstr("No channel is an ECG"));
}

TEST_F(MonitorPageTest, AsksForRateOfTableWithoutTime)
{
    std::string table = "ECG\n";
    for (const float sample : simulated.recording.channels[0].samples)
        table += std::to_string(sample) + '\n';
    window.showPage<ui::MonitorPage>();
    drop(scratch.write("bare.csv", table));
    waitUntilIdle();

    EXPECT_EQ(submitDialog({{"samplingRate", "250"}}), "");
    waitUntilIdle();

    EXPECT_EQ(beatCount(), simulated.peaks.size());
}

TEST_F(MonitorPageTest, RelabelsBeatOrGroupWithOneKey)
{
    simulated = simulateRecording(simulator::HeartScenario{.ventricularEvery = 12});
    openRecording(simulated.recording);
    const auto countVentricular = [this] {
        waitUntilIdle();
        return viewerState().analysis().rhythm.value().ventricular.value().count;
    };

    press(Qt::Key_F3);
    press(Qt::Key_F3);
    EXPECT_NEAR(channelView().cursorTime(), simulated.peaks[23], 0.01);
    type("s");
    EXPECT_EQ(countVentricular(), 4);
    EXPECT_EQ(viewerState().analysis().beats[23].kind, beats::BeatKind::Premature);

    click("shapesTab");
    auto& groups = find<QListView>("beatGroups");
    groups.setFocus();
    groups.setCurrentIndex(groups.model()->index(0, 0));
    EXPECT_NEAR(channelView().cursorTime(), simulated.peaks[11], 0.01);
    type("q");
    EXPECT_EQ(countVentricular(), 0);
    EXPECT_EQ(groups.currentIndex().data().toString(), "Unclassified\n4 beats");
    click("undo");
    EXPECT_EQ(countVentricular(), 4);

    drop(scratch / "heart.hea");
    EXPECT_EQ(countVentricular(), 4);
}

TEST_F(MonitorPageTest, AnnouncesPauseAndGoesToIt)
{
    simulated = simulateRecording(simulator::HeartScenario{.ventricularEvery = 12, .pauseAt = 45, .pauseLength = 5});
    openRecording(simulated.recording);
    EXPECT_THAT(banner(), testing::HasSubstr("The longest lasts 5.0 s"));

    find<QTableView>("rhythmFindings").selectRow(1);
    click("nextFinding");

    EXPECT_NEAR(channelView().cursorTime(), *std::ranges::lower_bound(simulated.peaks, 45), 0.01);
    click("nextFinding");
    EXPECT_THAT(banner(), testing::HasSubstr("no further such finding"));
}

TEST_F(MonitorPageTest, DrawsEcgAtCalibratedSpeed)
{
    openRecording(simulated.recording);
    const auto millimetresPerSecond = [this] {
        return (channelView().mapToPixel(2, 0) - channelView().mapToPixel(0, 0)).x() * 25.4 / 2 /
               channelView().physicalDpiX();
    };
    EXPECT_NEAR(millimetresPerSecond(), 25, 0.2);

    window.resize(window.size() + QSize(200, 0));
    QCoreApplication::processEvents();
    EXPECT_NEAR(millimetresPerSecond(), 25, 0.2);
    type("+");

    EXPECT_NEAR(millimetresPerSecond(), 50, 0.2);
    EXPECT_EQ(find<QComboBox>("paperSpeed").currentText(), "50 mm/s");
}

} // namespace
} // namespace sphygma::test
