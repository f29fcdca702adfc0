#include "core/beats/analysis.h"
#include "core/formats/read_recording.h"
#include "core/formats/write_recording.h"
#include "core/reflection/pulses.h"
#include "core/signal/min_max_pyramid.h"
#include "device/simulator/heart_recording.h"
#include "tests/support/files.h"
#include "tests/support/matchers.h"

#include <fmt/core.h>

// Checks that the fast paths for long recordings give the same results as the plain ones.
namespace sphygma::beats {
namespace {

Recording recordingWithEctopicBeats()
{
    simulator::HeartScenario scene;
    scene.duration = 100;
    scene.ventricularEvery = 23;
    return simulateRecording(scene).recording;
}

std::string describeAnalysis(const BeatAnalysis& analysis)
{
    std::string text =
        fmt::format("{} {}\n", analysis.rates.value().heart, analysis.rates.value().breathing.value_or(0));
    for (const Beat& beat : analysis.beats)
        text += fmt::format("{} {} {} {}\n", beat.r, toString(beat.kind), beat.t.value_or(TWave{}).end,
                            beat.arrival.value_or(0));
    for (const Segment& stretch : analysis.ecgFlaws.all())
        text += fmt::format("{} {}\n", stretch.from, stretch.to);
    return text;
}

TEST(LongRecordingTest, GivesSameResultsMappedOrInMemory)
{
    const test::ScratchFolder scratch;
    Recording recording = recordingWithEctopicBeats();
    for (const char* name : {"a.edf", "b.hea"}) {
        Warnings ignored;
        ASSERT_TRUE(test::succeeded(formats::writeRecording(recording, scratch / name, ignored)));
        const auto mapped = std::make_shared<const Recording>(
            formats::openRecording(scratch / name, {}, {FileRetention::Mode::Mapping, 0}).value());
        const auto copied = std::make_shared<const Recording>(formats::readRecording(scratch / name).value());
        ASSERT_TRUE(mapped->channels.at(1).stored && mapped->channels.at(1).samples.empty()) << name;

        const std::array found{detect(mapped).value(), detect(copied).value()};

        EXPECT_EQ(test::joinWarningTexts(mapped->warnings), "");
        EXPECT_EQ(describeAnalysis(analyse(found[0])), describeAnalysis(analyse(found[1])));
        EXPECT_EQ(summarise(mapped->channels[0]).mean, summarise(copied->channels[0]).mean);
        const std::array pyramids{MinMaxPyramid(mapped->channels[0]), MinMaxPyramid(copied->channels[0])};
        for (const std::size_t first : {0, 31, 7990, 8001})
            for (const std::size_t count : {1, 40, 500, 20'000})
                EXPECT_EQ(pyramids[0].minMax(first, first + count), pyramids[1].minMax(first, first + count));
        const auto reflected = [](const BeatDetection& each) {
            return reflection::analyseReflections(each, analyse(each), {}).channels.channels.at(2).samples;
        };
        EXPECT_THAT(reflected(found[0]), testing::Pointwise(testing::NanSensitiveFloatEq(), reflected(found[1])));
        std::ranges::fill(std::span(recording.channels[0].samples).subspan(8000, 600), static_cast<float>(missing));
    }
}

TEST(LongRecordingTest, UnpacksFormat212FromAnyOffset)
{
    const test::ScratchFolder scratch;
    std::string bytes(45'000, '\0');
    for (std::size_t i = 0; i < bytes.size(); ++i)
        bytes[i] = static_cast<char>(i * i % 251);
    scratch.write("c.dat", bytes);
    const auto header = scratch.write("c.hea", "c 3 360\nc.dat 212 200\nc.dat 212 200\nc.dat 212 200\n");

    const Recording mapped = formats::openRecording(header, {}, {FileRetention::Mode::Copy, 0}).value();
    const Recording copied = formats::readRecording(header).value();

    for (const std::size_t first : {9001, 1000, 301, 0})
        for (std::size_t i = 0; i < 3; ++i)
            for (std::size_t k = first; k < first + 999; ++k)
                ASSERT_THAT(mapped.channels.at(i).at(k),
                            testing::NanSensitiveFloatEq(copied.channels.at(i).samples.at(k)));
}

TEST(LongRecordingTest, MatchesFullAnalysisAfterEachEdit)
{
    const BeatDetection detection = detect(std::make_shared<const Recording>(recordingWithEctopicBeats())).value();
    BeatEdits edits;
    BeatAnalysis analysis = reanalyse(detection, edits);
    const auto correct = [&](const std::function<void()>& change) {
        change();
        const std::string before = describeAnalysis(analysis);
        analysis = reanalyse(detection, edits, analysis);
        EXPECT_NE(describeAnalysis(analysis), before);
        EXPECT_EQ(describeAnalysis(analysis), describeAnalysis(analyse(detection, edits)));
    };

    correct([&] { edits.peaks.remove(analysis.beats.at(40).r); });
    correct([&] { edits.peaks.add(analysis.beats.at(70).r + 0.4); });
    correct([&] { edits.exclude(10, 62); });
    correct([&] { edits.include(20, 62); });
    correct([&] {
        edits.feet.remove(analysis.pulses.back().foot);
        edits.peaks.remove(analysis.beats.back().r);
    });
    correct([&] { edits = {}; });
}

} // namespace
} // namespace sphygma::beats
