#include "core/formats/write_recording.h"
#include "device/simulator/heart_recording.h"
#include "tests/ui/desktop/ward.h"
#include "ui/desktop/monitoring/monitor_page.h"
#include "ui/desktop/monitoring/viewer/multichannel_view.h"
#include "ui/desktop/widgets/style.h"

namespace sphygma::test {
namespace {

class Monitor : public Ward {
protected:
    void review(const Recording& recording)
    {
        sure(formats::writeRecording(recording, scratch / "heart.hea"));
        window.showPage<ui::MonitorPage>();
        drop(scratch / "heart.hea");
        finish();
    }

    void finish()
    {
        await([this] { return !window.page<ui::MonitorPage>().document().isBusy(); });
        QCoreApplication::processEvents();
    }

    ui::ViewerState& timeline() { return window.page<ui::MonitorPage>().document().viewerState(); }
    ui::MultichannelView& lanes() { return find<ui::MultichannelView>("lanes"); }
    std::size_t beatCount() { return std::stoul(textOf("beatCount")); }

    void drag(Seconds from, Seconds to, Qt::MouseButton button = Qt::LeftButton)
    {
        QTest::mousePress(lanes().viewport(), button, {}, lanes().mapToPixel(from, 0));
        QTest::mouseRelease(lanes().viewport(), button, {}, lanes().mapToPixel(to, 0));
        finish();
    }

    simulator::HeartRecording made = simulateRecording(simulator::HeartScenario());
};

TEST_F(Monitor, ALongRecordingShowsBeforeItsBeatsAndLeavesALiveViewInFront)
{
    Channel ecg = made.recording.channels.front();
    const std::size_t once = ecg.samples.size();
    ecg.samples.resize(nearestIndex(3660 * ecg.rate));
    for (std::size_t i = once; i < ecg.samples.size(); ++i)
        ecg.samples[i] = ecg.samples[i - once];
    Recording hour;
    hour.channels = {ecg};
    sure(formats::writeRecording(hour, scratch / "hour.hea"));
    settings.setAcquisitionUnit("sim:");
    window.showPage<ui::MonitorPage>();
    ui::RecordingDocument& review = window.page<ui::MonitorPage>().document();
    std::optional<bool> exportableWithoutBeats;
    const QObject listener;
    QObject::connect(&review, &ui::RecordingDocument::loadingChanged, &listener, [&] {
        if (review.isLoading() && timeline().displayRecording() && timeline().analysis().beats.empty())
            exportableWithoutBeats = window.findChild<QWidget*>("exportSignals")->isEnabled();
    });

    review.open((scratch / "hour.hea").c_str());
    window.findChild<QPushButton*>("watchLive")->click();
    finish();

    EXPECT_EQ(exportableWithoutBeats, false);
    EXPECT_NEAR(toDouble(timeline().analysis().beats.size()), 61 * 70, 100);
    EXPECT_TRUE(window.page<ui::MonitorPage>().isShowingLive());
}

TEST_F(Monitor, BeatsAreRemovedAddedAndMovedWithUndoAndTheFileStays)
{
    scan("007");
    review(made.recording);
    const std::string bytes = scratch.read("heart.dat");
    EXPECT_EQ(textOf("title"), "heart.hea");
    EXPECT_EQ(textOf("heartRate"), "70");
    click("beatsTool");

    drag(made.peaks[3], made.peaks[3], Qt::RightButton);
    EXPECT_EQ(beatCount(), made.peaks.size() - 1);
    EXPECT_EQ(textOf("heartRate"), "69");
    drag(made.peaks[3] + 0.03, made.peaks[3] + 0.03);
    EXPECT_NEAR(timeline().analysis().beats[3].r, made.peaks[3], 0.003);
    drag(made.peaks[5], made.peaks[5] + 0.2);
    EXPECT_NEAR(timeline().analysis().beats[5].r, made.peaks[5] + 0.2, 0.012);
    press(Qt::Key_Z, Qt::ControlModifier);
    click("undo");
    finish();
    EXPECT_NEAR(timeline().analysis().beats[4].r, made.peaks[5], 0.002);

    drop(scratch / "heart.hea");
    finish();
    EXPECT_EQ(beatCount(), made.peaks.size() - 1);
    EXPECT_TRUE(scratch.read("heart.dat") == bytes);
}

TEST_F(Monitor, CalipersMeasureAndExcludeFromTheKeyboardToo)
{
    review(made.recording);

    press(Qt::Key_Right, Qt::ControlModifier);
    press(Qt::Key_Right, Qt::ControlModifier | Qt::ShiftModifier);
    EXPECT_NEAR(timeline().calipers().value().size(), made.peaks[1] - made.peaks[0], 0.002);
    press(Qt::Key_Delete);
    type("+");
    finish();
    EXPECT_EQ(beatCount(), made.peaks.size() - 1);
    EXPECT_DOUBLE_EQ(timeline().visibleRange().size(), 5);

    click("calipersTool");
    drag(made.peaks[2] - 0.3, made.peaks[4] + 0.3);
    click("exclude");
    finish();
    EXPECT_EQ(beatCount(), made.peaks.size() - 4);
}

TEST_F(Monitor, ASpikeOfOneSampleShowsAtEveryZoom)
{
    Recording recording;
    recording.channels = {{"Flow", "L/s", 250, std::vector<float>(900'000)}};
    recording.channels[0].samples[500'001] = 1;
    review(recording);
    constexpr Seconds spike = 500'001 / 250.0;

    for (const Seconds half : {1800.0, 170.0, 11.0, 2.0, 0.2}) {
        timeline().setVisibleRange({spike - half, spike + half});
        const QImage picture = lanes().viewport()->grab().toImage();
        const QPoint middle = lanes().mapToPixel(spike, 0);
        int inked = 0;
        for (int x = middle.x() - 10; x <= middle.x() + 10; ++x)
            inked += picture.pixelColor(x, middle.y()).blue() - picture.pixelColor(x, middle.y()).red() > 50 ? 1 : 0;
        EXPECT_GT(inked, 0) << half;
    }
    EXPECT_THAT(banner(), testing::HasSubstr("No channel is an ECG"));
}

TEST_F(Monitor, AsksForTheRateOfATableWithoutTime)
{
    std::string table = "ECG\n";
    for (const float sample : made.recording.channels[0].samples)
        table += std::to_string(sample) + '\n';
    window.showPage<ui::MonitorPage>();
    drop(scratch.write("bare.csv", table));
    finish();

    EXPECT_EQ(submit({{"samplingRate", "250"}}), "");
    finish();

    EXPECT_EQ(beatCount(), made.peaks.size());
}

} // namespace
} // namespace sphygma::test
