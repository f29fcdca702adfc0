#include "core/baroreflex/acquisition_quality.h"
#include "core/baroreflex/assessment.h"
#include "core/beats/channel_shape.h"
#include "core/cuffless/window_features.h"
#include "core/formats/read_recording.h"
#include "device/simulator/heart_recording.h"
#include "tests/support/matchers.h"
#include "tests/support/real_recordings.h"
#include "tests/support/records_helpers.h"

namespace sphygma::beats {
namespace {

using test::orThrow;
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
    return orThrow(detect(std::make_shared<const Recording>(std::move(recording)), names));
}

TEST(ChannelShapeTest, CorrectsSwappedChannelsWithWarning)
{
    // Manual corrections name only the channel they were made on, so either name may be empty.
    for (const ChannelNames& names : {ChannelNames{}, {"ECG", "PPG", ""}, {"PPG", "", ""}, {"", "ECG", ""}}) {
        const BeatDetection detection = detectIn(withNamesExchanged(heartRecording()), names);

        EXPECT_EQ(detection.ecg.value().channel, 0);
        EXPECT_EQ(detection.pulse.value().channel, 1);
        EXPECT_THAT(test::joinWarningTexts(detection.warnings), HasSubstr("swapped"));
    }
    EXPECT_EQ(test::joinWarningTexts(detectIn(heartRecording()).warnings), "");
}

TEST(ChannelShapeTest, CorrectsSwappedChannelsLive)
{
    const Recording exchanged = withNamesExchanged(heartRecording());

    const cuffless::WindowFeatures features = orThrow(cuffless::analyseWindow(exchanged, 0, {}));
    const baroreflex::AcquisitionQuality quality =
        orThrow(baroreflex::assessAcquisitionQuality(std::make_shared<const Recording>(exchanged)));

    EXPECT_THAT(test::joinWarningTexts(features.nameConflicts), HasSubstr("swapped"));
    EXPECT_THAT(test::joinWarningTexts(quality.nameConflicts), HasSubstr("swapped"));
    EXPECT_EQ(features.states.back().systolicTransit,
              orThrow(cuffless::analyseWindow(heartRecording(), 0, {})).states.back().systolicTransit);
}

TEST(ChannelShapeTest, RejectsEcgNamedAsPulse)
{
    Recording recording = heartRecording();
    recording.channels[1].samples = recording.channels[0].samples;

    const BeatDetection detection = detectIn(recording);

    EXPECT_FALSE(detection.pulse);
    EXPECT_THAT(test::joinWarningTexts(detection.warnings), HasSubstr("not used as a pulse"));
}

TEST(ChannelShapeTest, RejectsPulseNamedAsEcg)
{
    Recording recording = heartRecording();
    recording.channels[0].samples = recording.channels[1].samples;

    EXPECT_TRUE(test::failedWith(assess(baroreflex::BaroreflexInput::fromRecording(recording)), ErrorKind::NoChannel,
                                 "shape of a pulse wave"));
}

TEST(ChannelShapeTest, PrefersWaveNamedHrToCounter)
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

using RealChannelsTest = test::RealRecordingsTest;

TEST_F(RealChannelsTest, GivesSameIndexWithSwappedNames)
{
    std::size_t compared = 0;
    for (const char* folder : {"resting", "ward"}) {
        for (const auto& entry : std::filesystem::directory_iterator(data / folder)) {
            if (entry.path().extension() != ".hea") continue;
            SCOPED_TRACE(entry.path().filename());
            const Recording recording = orThrow(formats::readRecording(entry.path()));
            const auto original = orThrow(assess(baroreflex::BaroreflexInput::fromRecording(recording)));
            const auto exchanged =
                orThrow(assess(baroreflex::BaroreflexInput::fromRecording(withNamesExchanged(recording))));

            EXPECT_THAT(test::joinWarningTexts(original.warnings), testing::Not(HasSubstr("has the shape")));
            EXPECT_THAT(test::joinWarningTexts(exchanged.warnings), HasSubstr("swapped"));
            if (!original.response) continue;
            EXPECT_EQ(exchanged.response.value().indexMs.value, original.response->indexMs.value);
            ++compared;
        }
    }
    EXPECT_GE(compared, 40);
}

TEST_F(RealChannelsTest, IgnoresNoisySpareChannels)
{
    const BeatDetection detection = detectIn(orThrow(formats::readRecording(data / "icu/a123l.hea")));

    EXPECT_EQ(detection.recording->channels[detection.pulse.value().channel].name, "PLETH");
    EXPECT_EQ(test::joinWarningTexts(detection.nameConflicts), "");
}

} // namespace
} // namespace sphygma::beats
