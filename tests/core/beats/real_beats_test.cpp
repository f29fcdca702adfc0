// A sample of what tests/bench/beat_accuracy.cpp measures in full.

#include "core/beats/beat_template.h"
#include "core/formats/read_recording.h"
#include "tests/support/beat_scores.h"
#include "tests/support/real_recordings.h"

#include <gtest/gtest.h>

#include <algorithm>

namespace sphygma::beats {
namespace {

class RealBeats : public test::RealRecordings {
protected:
    test::LabelledEcg minutesOf(const std::string& record) const
    {
        return test::labelledEcgIn(data / "mitdb" / (record + ".hea")).cut(0, 180);
    }
    static test::Tally tallyOf(const test::LabelledEcg& ecg)
    {
        return test::match(test::peaksOf(ecg.analysed()), ecg.beats);
    }
};

TEST_F(RealBeats, AreFoundInArrhythmiaInNoiseAndInShortPieces)
{
    test::Tally whole;
    for (const char* record : {"104", "200", "222", "232"})
        whole += tallyOf(minutesOf(record));
    EXPECT_GE(whole.f1Percent(), 99.5);

    const test::LabelledEcg clean = minutesOf("103");
    EXPECT_GE(tallyOf(withNoise(clean, test::muscleNoiseIn(data), 6, 0)).f1Percent(), 99);
    EXPECT_GE(tallyOf(withNoise(clean, test::electrodeMotionIn(data), 6, 0)).f1Percent(), 99);
    test::Tally pieces;
    for (int piece = 0; piece < 18; ++piece)
        pieces += tallyOf(clean.cut(10 * piece, 10));
    EXPECT_LE(pieces.extra + pieces.missed, 1);
}

TEST_F(RealBeats, AreNotFoundInMuscleNoiseOrWhereTheLeadIsOff)
{
    EXPECT_FALSE(test::labelledEcgIn(data / "noise/ma.hea").cut(0, 180).analysed().rates);

    const Recording recording = formats::readRecording(data / "icu/a123l.hea").value();
    const Channel& ecg = recording.channels.front();
    const BeatAnalysis analysis = test::LabelledEcg{ecg, {}, {}}.analysed();
    EXPECT_GT(analysis.ecgFlaws.totalDuration(Artifact::LeadOff), 10);
    ASSERT_GT(analysis.beats.size(), 100);
    for (const Beat& beat : analysis.beats) {
        std::array<float, 20> near{};
        sampleMeans(ecg, beat.r - 0.1, 0.01, near);
        EXPECT_GT(std::ranges::max(near) - std::ranges::min(near), 0.02) << beat.r;
    }
}

TEST_F(RealBeats, OfAWardMonitorArePairedAcrossItsDelay)
{
    const BeatAnalysis analysis = test::beatsIn(formats::readRecording(data / "ward/w21.hea").value());

    EXPECT_GE(test::matchDelayed(test::feetOf(analysis), test::peaksOf(analysis)).f1Percent(), 99);
    EXPECT_NEAR(analysis.delay.value(), 0.53, 0.08);
    EXPECT_NEAR(analysis.rates.value().breathing.value(), 17.9, 1);
}

} // namespace
} // namespace sphygma::beats
