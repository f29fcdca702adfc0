#include "core/beats/edits_file.h"
#include "device/simulator/heart_recording.h"
#include "tests/support/beat_scores.h"
#include "tests/support/files.h"
#include "tests/support/matchers.h"

#include <gmock/gmock.h>

namespace sphygma::beats {
namespace {

TEST(Stretches, GiveWayToTheWorseFlaw)
{
    const Stretches flaws(std::vector<Stretch>{{4, 6, Flaw::Gap}, {1, 5, Flaw::Movement}, {5, 9, Flaw::Movement}});

    EXPECT_THAT(flaws.all(), testing::ElementsAre(Stretch{1, 4, Flaw::Movement}, Stretch{4, 6, Flaw::Gap},
                                                  Stretch{6, 9, Flaw::Movement}));
    EXPECT_EQ(flaws.flawIn(0, 4.5), Flaw::Gap);
    EXPECT_EQ(flaws.flawIn(9.5, 20), std::nullopt);
}

TEST(Edits, ChangeTheBeatsAndAllThatFollowsFromThem)
{
    const auto made = record(simulator::HeartScene());
    const Detection detection = detect(std::make_shared<const Recording>(made.recording)).value();
    const Analysis before = analyse(detection);
    Edits edits;

    edits.peaks.remove(made.peaks[3]);
    edits.peaks.remove(made.peaks[8]);
    edits.peaks.add(before.beats[8].r + 0.05);
    edits.exclude(20, 40);
    edits.include(30, 50);
    const Analysis after = analyse(detection, edits);

    EXPECT_NEAR(after.beats[3].interval.value(), made.peaks[4] - made.peaks[2], 0.002);
    EXPECT_NEAR(after.beats[7].arrival.value(), before.beats[8].arrival.value() - 0.05, 1e-9);
    const auto excluded = std::ranges::count_if(made.peaks, [](Seconds r) { return r > 20 && r < 30; });
    EXPECT_EQ(std::ssize(after.beats), std::ssize(made.peaks) - 1 - excluded);
    EXPECT_EQ(std::ranges::lower_bound(after.beats, 30, {}, &Beat::r)->interval, std::nullopt);
    edits.peaks.channel = "another";
    EXPECT_EQ(analyse(detection, edits).beats[3].r, before.beats[3].r);
    EXPECT_NEAR(tipNear(made.recording.channels[0], made.peaks[3] + 0.04, 0.06), made.peaks[3], 0.003);
    EXPECT_NEAR(footNear(detection, before.pulses[5].foot + 0.05), before.pulses[5].foot, 0.001);
}

TEST(Edits, AreKeptBesideTheirOwnRecordingOnly)
{
    const test::Scratch scratch;
    simulator::HeartScene scene;
    const Recording recording = record(scene).recording;
    const Edits edits{{{1.0 / 3}, {2}, "II"}, {{}, {5}, ""}, {{7, 9, Flaw::Excluded}}};
    ASSERT_TRUE(test::succeeded(saveEdits(edits, scratch / "a.hea", recording)));

    EXPECT_TRUE(loadEdits(scratch / "a.dat", recording).value() == edits);
    EXPECT_TRUE(loadEdits(scratch / "a.edf", recording).value() == Edits());
    scene.seed = 2;
    EXPECT_TRUE(test::failedWith(loadEdits(scratch / "a.hea", record(scene).recording), ErrorKind::Format,
                                 "another recording"));
    scratch.write("a.beats.json", scratch.read("a.beats.json").substr(0, 40));
    EXPECT_TRUE(test::failedWith(loadEdits(scratch / "a.hea", recording), ErrorKind::Format, "damaged"));
}

} // namespace
} // namespace sphygma::beats
