#include "core/baroreflex/acquisition_quality.h"
#include "core/baroreflex/assessment.h"
#include "core/beats/channel_shape.h"
#include "core/cuffless/window_features.h"
#include "core/formats/read_recording.h"
#include "device/simulator/heart_recording.h"
#include "tests/support/clinic.h"
#include "tests/support/matchers.h"
#include "tests/support/real_recordings.h"

namespace sphygma::beats {
namespace {

using test::sure;
using testing::HasSubstr;

Recording withNamesExchanged(Recording recording)
{
    std::swap(recording.channels[0].name, recording.channels[1].name);
    return recording;
}

Recording heartRecording()
{
    return simulator::simulateRecording(simulator::HeartScenario{}).recording;
}

BeatDetection detectIn(Recording recording, const ChannelNames& names = {})
{
    return sure(detect(std::make_shared<const Recording>(std::move(recording)), names));
}

TEST(ChannelShapes, ExchangedNamesAreSwappedBackWithAWarning)
{
    // Corrections name only the channel that they were made on.
    for (const ChannelNames& names : {ChannelNames{}, {"ECG", "PPG", ""}, {"PPG", "", ""}, {"", "ECG", ""}}) {
        const BeatDetection detection = detectIn(withNamesExchanged(heartRecording()), names);

        EXPECT_EQ(detection.ecg.value().channel, 0);
        EXPECT_EQ(detection.pulse.value().channel, 1);
        EXPECT_THAT(test::textOf(detection.warnings), HasSubstr("swapped"));
    }
    EXPECT_EQ(test::textOf(detectIn(heartRecording()).warnings), "");
}

TEST(ChannelShapes, AreCheckedLiveToo)
{
    const Recording exchanged = withNamesExchanged(heartRecording());

    const cuffless::WindowFeatures glance = sure(cuffless::analyseWindow(exchanged, 0, {}));
    const baroreflex::AcquisitionQuality yield =
        sure(baroreflex::assessAcquisitionQuality(std::make_shared<const Recording>(exchanged)));

    EXPECT_THAT(test::textOf(glance.nameConflicts), HasSubstr("swapped"));
    EXPECT_THAT(test::textOf(yield.nameConflicts), HasSubstr("swapped"));
    EXPECT_EQ(glance.states.back().systolicTransit,
              sure(cuffless::analyseWindow(heartRecording(), 0, {})).states.back().systolicTransit);
}

TEST(ChannelShapes, ASecondEcgIsNotAPulse)
{
    Recording recording = heartRecording();
    recording.channels[1].samples = recording.channels[0].samples;

    const BeatDetection detection = detectIn(recording);

    EXPECT_FALSE(detection.pulse);
    EXPECT_THAT(test::textOf(detection.warnings), HasSubstr("not used as a pulse"));
}

TEST(ChannelShapes, ASecondPulseGivesNoBaroreflex)
{
    Recording recording = heartRecording();
    recording.channels[0].samples = recording.channels[1].samples;

    EXPECT_TRUE(test::failedWith(assess(baroreflex::BaroreflexInput::fromRecording(recording)), ErrorKind::NoChannel,
                                 "shape of a pulse wave"));
}

TEST(ChannelShapes, ACounterIsNeverAPulseAndAWaveCalledHrIs)
{
    Recording recording = heartRecording();
    recording.channels[0] = {"millis", "", 250, {}};
    for (std::size_t i = 0; i < recording.channels[1].size(); ++i)
        recording.channels[0].samples.push_back(static_cast<float>(toDouble(i) * 4.0037));
    recording.channels[1].name = "hr";
    recording.channels[1].unit.clear();

    const BeatDetection detection = detectIn(recording);

    EXPECT_EQ(detection.pulse.value().channel, 1);
    EXPECT_NEAR(analyse(detection).rates.value().heart, 70, 1);
}

using RealChannels = test::RealRecordings;

TEST_F(RealChannels, GiveTheSameIndexWithTheirNamesExchanged)
{
    std::size_t compared = 0;
    for (const char* folder : {"resting", "ward"}) {
        for (const auto& entry : std::filesystem::directory_iterator(data / folder)) {
            if (entry.path().extension() != ".hea") continue;
            SCOPED_TRACE(entry.path().filename());
            const Recording recording = sure(formats::readRecording(entry.path()));
            const auto right = sure(assess(baroreflex::BaroreflexInput::fromRecording(recording)));
            const auto exchanged =
                sure(assess(baroreflex::BaroreflexInput::fromRecording(withNamesExchanged(recording))));

            EXPECT_THAT(test::textOf(right.warnings), testing::Not(HasSubstr("has the shape")));
            EXPECT_THAT(test::textOf(exchanged.warnings), HasSubstr("swapped"));
            if (!right.response) continue;
            EXPECT_EQ(exchanged.response.value().indexMs.value, right.response->indexMs.value);
            ++compared;
        }
    }
    EXPECT_GE(compared, 40);
}

TEST_F(RealChannels, ThatAreSpareAndNoisyDisplaceNoSoundOnes)
{
    const BeatDetection detection = detectIn(sure(formats::readRecording(data / "icu/a123l.hea")));

    EXPECT_EQ(detection.recording->channels[detection.pulse.value().channel].name, "PLETH");
    EXPECT_EQ(test::textOf(detection.nameConflicts), "");
}

} // namespace
} // namespace sphygma::beats
