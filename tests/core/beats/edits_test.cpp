#include "core/beats/edits_file.h"
#include "device/simulator/heart_recording.h"
#include "tests/support/beat_scores.h"
#include "tests/support/files.h"
#include "tests/support/matchers.h"

#include <gmock/gmock.h>

namespace sphygma::beats {
namespace {

TEST(ArtifactSegmentsTest, ResolvesOverlapsBySeverity)
{
    const ArtifactSegments artifacts(
        std::vector<Segment>{{4, 6, Artifact::Gap}, {1, 5, Artifact::Movement}, {5, 9, Artifact::Movement}});

    EXPECT_THAT(artifacts.all(), testing::ElementsAre(Segment{1, 4, Artifact::Movement}, Segment{4, 6, Artifact::Gap},
                                                      Segment{6, 9, Artifact::Movement}));
    EXPECT_EQ(artifacts.worstArtifactIn(0, 4.5), Artifact::Gap);
    EXPECT_EQ(artifacts.worstArtifactIn(9.5, 20), std::nullopt);
}

TEST(BeatEditsTest, UpdatesBeatsWithDerivedValues)
{
    const auto simulated = simulateRecording(simulator::HeartScenario());
    const BeatDetection detection = detect(std::make_shared<const Recording>(simulated.recording)).value();
    const BeatAnalysis before = analyse(detection);
    BeatEdits edits;

    edits.peaks.remove(simulated.peaks[3]);
    edits.peaks.remove(simulated.peaks[8]);
    edits.peaks.add(before.beats[8].r + 0.05);
    edits.exclude(20, 40);
    edits.include(30, 50);
    const BeatAnalysis after = analyse(detection, edits);

    EXPECT_NEAR(after.beats[3].interval.value(), simulated.peaks[4] - simulated.peaks[2], 0.002);
    EXPECT_NEAR(after.beats[7].arrival.value(), before.beats[8].arrival.value() - 0.05, 1e-9);
    const auto excluded = std::ranges::count_if(simulated.peaks, [](Seconds r) { return r > 20 && r < 30; });
    EXPECT_EQ(std::ssize(after.beats), std::ssize(simulated.peaks) - 1 - excluded);
    EXPECT_EQ(std::ranges::lower_bound(after.beats, 30, {}, &Beat::r)->interval, std::nullopt);
    edits.peaks.channel = "another";
    EXPECT_EQ(analyse(detection, edits).beats[3].r, before.beats[3].r);
    EXPECT_NEAR(snapToEcgPeak(simulated.recording.channels[0], simulated.peaks[3] + 0.04, 0.06), simulated.peaks[3],
                0.003);
    EXPECT_NEAR(snapToPulseFoot(detection, before.pulses[5].foot + 0.05), before.pulses[5].foot, 0.001);
}

TEST(BeatEditsTest, LoadsOnlyForMatchingRecording)
{
    const test::ScratchFolder scratch;
    simulator::HeartScenario scene;
    const Recording recording = simulateRecording(scene).recording;
    const BeatEdits edits{{{1.0 / 3}, {2}, "II"}, {{}, {5}, ""}, {{7, 9, Artifact::Excluded}}};
    ASSERT_TRUE(test::succeeded(saveEdits(edits, scratch / "a.hea", recording)));

    EXPECT_TRUE(loadEdits(scratch / "a.dat", recording).value() == edits);
    EXPECT_TRUE(loadEdits(scratch / "a.edf", recording).value() == BeatEdits());
    scene.seed = 2;
    EXPECT_TRUE(test::failedWith(loadEdits(scratch / "a.hea", simulateRecording(scene).recording), ErrorKind::Format,
                                 "another recording"));
    scratch.write("a.beats.json", scratch.read("a.beats.json").substr(0, 40));
    EXPECT_TRUE(test::failedWith(loadEdits(scratch / "a.hea", recording), ErrorKind::Format, "damaged"));
}

TEST(BeatEditsTest, StoresLabelsInFormatThatFirstReleaseRefuses)
{
    const test::ScratchFolder scratch;
    const Recording recording = simulateRecording(simulator::HeartScenario()).recording;
    BeatEdits edits;
    ASSERT_TRUE(test::succeeded(saveEdits(edits, scratch / "a.hea", recording)));
    EXPECT_THAT(scratch.read("a.beats.json"), testing::HasSubstr(R"("format": 1)"));

    edits.relabel(std::array{1.0, 3.0}, BeatKind::Aberrant);
    edits.relabel(std::array{2.0, 3.01}, BeatKind::Normal);
    ASSERT_TRUE(test::succeeded(saveEdits(edits, scratch / "a.hea", recording)));

    EXPECT_THAT(scratch.read("a.beats.json"), testing::HasSubstr(R"("format": 2)"));
    EXPECT_THAT(loadEdits(scratch / "a.hea", recording).value().labels,
                testing::ElementsAre(BeatLabel{1, BeatKind::Aberrant}, BeatLabel{2, BeatKind::Normal},
                                     BeatLabel{3.01, BeatKind::Normal}));
    EXPECT_TRUE(parseEdits(toJson(edits), 60).value() == edits);
}

} // namespace
} // namespace sphygma::beats
