#include "core/beats/edits_file.h"
#include "core/formats/read_recording.h"
#include "core/formats/write_recording.h"
#include "device/simulator/heart_recording.h"
#include "tests/ui/cli/cli.h"

#include <gmock/gmock.h>

namespace sphygma::test {
namespace {

class BeatsCliTest : public CliTest {};

TEST_F(BeatsCliTest, ListsBeatsOrReportsNone)
{
    auto made = simulateRecording(simulator::HeartScenario());
    ASSERT_TRUE(formats::writeRecording(made.recording, scratch / "heart.edf"));
    for (Channel& channel : made.recording.channels)
        std::ranges::fill(channel.samples, 1.0F);
    ASSERT_TRUE(formats::writeRecording(made.recording, scratch / "flat.csv"));

    const CliResult result = call("beats heart.edf flat.csv --json");

    EXPECT_EQ(result.exitCode, 3);
    const auto& heart = result.lines.at(0);
    for (const char* list : {"r_s", "normal", "arrival_ms"})
        EXPECT_EQ(heart[list].size(), made.peaks.size()) << list;
    EXPECT_NEAR(heart["r_s"][9], made.peaks[9], 0.002);
    EXPECT_NEAR(heart["arrival_ms"][9], 1000 * (heart["foot_s"][9].get<double>() - made.peaks[9]), 2);
    EXPECT_NEAR(heart["heart_rate"], 70, 1);
    EXPECT_NEAR(heart["breathing_rate"], 14, 0.5);
    EXPECT_EQ(heart["simulated"], true);
    EXPECT_THAT(result.errors, testing::HasSubstr("no usable beats"));
    EXPECT_FALSE(result.lines.at(1).contains("heart_rate"));
    EXPECT_EQ(call("beats heart.edf --ecg absent").exitCode, 1);
}

TEST_F(BeatsCliTest, AppliesSavedEditsUnlessUnedited)
{
    const auto made = simulateRecording(simulator::HeartScenario());
    ASSERT_TRUE(formats::writeRecording(made.recording, scratch / "heart.hea"));
    beats::BeatEdits edits;
    edits.peaks.remove(made.peaks[4]);
    ASSERT_TRUE(saveEdits(edits, scratch / "heart.hea", formats::readRecording(scratch / "heart.hea").value()));

    EXPECT_EQ(call("beats heart.hea --json").lines.at(0)["r_s"].size(), made.peaks.size() - 1);
    EXPECT_EQ(call("beats heart.hea --unedited --json").lines.at(0)["r_s"].size(), made.peaks.size());
}

TEST_F(BeatsCliTest, ReportsClassesAndRhythm)
{
    const auto made = simulateRecording(
        simulator::HeartScenario{.ventricularEvery = 20, .atrialEvery = 31, .pauseAt = 38, .pauseLength = 4});
    ASSERT_TRUE(formats::writeRecording(made.recording, scratch / "heart.edf"));

    const auto all = call("beats heart.edf --json").lines.at(0);
    const auto peaks = call("beats heart.edf --only r-peaks --json").lines.at(0);
    const auto study = call("baroreflex heart.edf --json --report heart.pdf --csv heart.csv").lines.at(0);

    EXPECT_EQ(all["class"][18], "N");
    EXPECT_EQ(all["class"][19], "V");
    EXPECT_EQ(all["class"][30], "S");
    EXPECT_EQ(all["rhythm"]["v_count"], 3);
    EXPECT_EQ(all["rhythm"]["s_count"], 2);
    EXPECT_EQ(all["rhythm"]["af_burden_percent"], 0);
    EXPECT_NEAR(all["rhythm"]["pauses"].at(0)["t_s"], *std::ranges::lower_bound(made.peaks, 38), 0.01);
    EXPECT_NEAR(all["rhythm"]["pauses"].at(0)["duration_s"], 4, 0.01);
    EXPECT_EQ(peaks["r_s"], all["r_s"]);
    EXPECT_FALSE(peaks.contains("class"));
    EXPECT_EQ(study["rhythm"], all["rhythm"]);
    EXPECT_EQ(study["left_out"]["pause"], 1);
    EXPECT_THAT(scratch.read("heart.csv"),
                testing::ContainsRegex(",error,notes,.*left_out_pause,.*af_burden_percent,s_count,v_count\n"));
    EXPECT_THAT(extractPdfText(scratch / "heart.pdf"),
                testing::AllOf(testing::HasSubstr("The longest lasts 4.0 s"), testing::HasSubstr("Pause of 4.0 s"),
                               testing::HasSubstr("25 mm/s"), testing::HasSubstr("Mean rate")));
    EXPECT_EQ(call("beats heart.edf --only pulses").exitCode, 2);
}

} // namespace
} // namespace sphygma::test
