// Runs a subset of the evaluation in tests/bench/beat_accuracy.cpp.

#include "core/baroreflex/assessment.h"
#include "core/beats/beat_template.h"
#include "core/formats/read_recording.h"
#include "tests/support/beat_class_scores.h"
#include "tests/support/beat_scores.h"
#include "tests/support/real_recordings.h"

#include <gtest/gtest.h>

#include <algorithm>

namespace sphygma::beats {
namespace {

class RealBeatsTest : public test::RealRecordingsTest {
protected:
    test::LabelledEcg loadFirstThreeMinutes(const std::string& record) const
    {
        return test::loadLabelledEcg(data / "mitdb" / (record + ".hea")).cut(0, 180);
    }
    static test::DetectionCounts scoreDetection(const test::LabelledEcg& ecg)
    {
        return test::matchBeatTimes(test::collectRPeakTimes(ecg.runAnalysis()), ecg.beats);
    }
};

TEST_F(RealBeatsTest, DetectsBeatsInArrhythmia)
{
    test::DetectionCounts whole;
    for (const char* record : {"104", "200", "222", "232"})
        whole += scoreDetection(loadFirstThreeMinutes(record));
    EXPECT_GE(whole.f1Percent(), 99.5);
}

TEST_F(RealBeatsTest, DetectsBeatsInNoisyOrShortEcg)
{
    const test::LabelledEcg clean = loadFirstThreeMinutes("103");
    EXPECT_GE(scoreDetection(withNoise(clean, test::loadMuscleNoise(data), 6, 0)).f1Percent(), 99);
    EXPECT_GE(scoreDetection(withNoise(clean, test::loadElectrodeMotionNoise(data), 6, 0)).f1Percent(), 99);
    test::DetectionCounts pieces;
    for (int piece = 0; piece < 18; ++piece)
        pieces += scoreDetection(clean.cut(10 * piece, 10));
    EXPECT_LE(pieces.falsePositives + pieces.falseNegatives, 1);
}

TEST_F(RealBeatsTest, FindsNoBeatsInMuscleNoise)
{
    EXPECT_FALSE(test::loadLabelledEcg(data / "noise/ma.hea").cut(0, 180).runAnalysis().rates);
}

TEST_F(RealBeatsTest, FindsNoBeatsDuringLeadOff)
{
    const Recording recording = formats::readRecording(data / "icu/a123l.hea").value();
    const Channel& ecg = recording.channels.front();
    const BeatAnalysis analysis = test::LabelledEcg{ecg, {}}.runAnalysis();
    EXPECT_GT(analysis.ecgFlaws.totalDuration(Artifact::LeadOff), 10);
    ASSERT_GT(analysis.beats.size(), 100);
    for (const Beat& beat : analysis.beats) {
        std::array<float, 20> near{};
        sampleMeans(ecg, beat.r - 0.1, 0.01, near);
        EXPECT_GT(std::ranges::max(near) - std::ranges::min(near), 0.02) << beat.r;
    }
}

TEST_F(RealBeatsTest, PairsPulsesAcrossMonitorDelay)
{
    const BeatAnalysis analysis = test::runBeatAnalysis(formats::readRecording(data / "ward/w21.hea").value());

    EXPECT_GE(
        test::matchDelayedPulses(test::collectPulseFootTimes(analysis), test::collectRPeakTimes(analysis)).f1Percent(),
        99);
    EXPECT_NEAR(analysis.delay.value(), 0.53, 0.08);
    EXPECT_NEAR(analysis.rates.value().breathing.value(), 17.9, 1);
}

TEST_F(RealBeatsTest, FindsNoBeatsInElectrodeMotion)
{
    const test::LabelledEcg motion = test::loadElectrodeMotionAsEcg(data, 0);

    // The second piece is the most regular part, and as long as a window of the live monitor.
    EXPECT_FALSE(motion.cut(0, 180).runAnalysis().rates);
    EXPECT_FALSE(motion.cut(125, 40).runAnalysis().rates);
}

TEST_F(RealBeatsTest, ClassifiesBeatsOnUnseenSubjects)
{
    test::BeatClassScore score;
    for (const char* name : {"100", "213", "232", "233"}) {
        const auto record = test::AnnotatedRecord::load(data / "mitdb" / (std::string(name) + ".hea"));
        score.add(record, analyse(record.detection).beats);
    }

    for (const BeatKind kind : {BeatKind::Premature, BeatKind::Aberrant}) {
        EXPECT_GT(score.sensitivity(kind), 88) << score.format();
        EXPECT_GT(score.positivePredictivity(kind), 80) << score.format();
    }
}

TEST_F(RealBeatsTest, FindsPausesAndFibrillationOnUnseenSubjects)
{
    const auto sickSinus = test::AnnotatedRecord::load(data / "mitdb/232.hea");
    const auto assessment = assess(baroreflex::BaroreflexInput::fromRecording(*sickSinus.detection.recording)).value();

    // One more interval is within a millisecond of 3 s.
    EXPECT_EQ(
        std::ranges::count_if(assessment.rhythm->pauses, [](const Episode& pause) { return pause.duration() > 3.01; }),
        31);
    EXPECT_NEAR(assessment.rhythm->longestPause().duration(), 5.87, 0.02);
    EXPECT_EQ(assessment.rhythm->fibrillationBurden, 0);
    EXPECT_TRUE(assessment.response.error().message.english().starts_with("Ectopic beats are so frequent"));
    EXPECT_GT(analyse(test::AnnotatedRecord::load(data / "mitdb/221.hea").detection).rhythm->fibrillationBurden, 90);
}

TEST_F(RealBeatsTest, ReportsNoPauseDuringLeadOff)
{
    const BeatAnalysis analysis = test::runBeatAnalysis(formats::readRecording(data / "icu/a123l.hea").value());

    EXPECT_GT(analysis.ecgFlaws.totalDuration(Artifact::Unreadable), 10);
    EXPECT_EQ(analysis.rhythm->longPauseCount(), 0);
}

TEST_F(RealBeatsTest, FindsFibrillationInAtMostOnePercentOfHealthyPeople)
{
    const std::vector<Series> subjects = test::loadHealthyIntervalsMs(data);

    EXPECT_EQ(subjects.size(), 424);
    EXPECT_LE(std::ranges::count_if(
                  subjects,
                  [](SeriesView intervals) { return !test::summariseIntervalList(intervals).fibrillation.empty(); }),
              2);
}

TEST_F(RealBeatsTest, CountsPulsesWithShoulderOrBigeminyWithoutEcg)
{
    for (const auto& [record, channel] : {std::pair("icu-pieces/p2_909.hea", "PLETH"), {"resting/c0376.hea", "ABP"}}) {
        Recording recording = formats::readRecording(data / record).value();
        for (Channel& each : recording.channels)
            each.truncate(nearestIndex(120 * each.rate));

        EXPECT_GT(test::matchDelayedPulses(test::collectPulseFootTimes(test::analyseChannelAlone(recording, channel)),
                                           test::collectRPeakTimes(test::analyseChannelAlone(recording, "ECG")))
                      .f1Percent(),
                  96)
            << record;
    }
}

TEST_F(RealBeatsTest, FindsRateOfFastVentricularTachycardia)
{
    // The annotators marked a run of 8 beats at 181 bpm, and one of 9 at 200 bpm.
    const Rhythm rhythm = test::loadLabelledEcg(data / "mitdb/205.hea").cut(240, 90).runAnalysis().rhythm.value();

    EXPECT_GT(rhythm.ventricular->longestTachycardia().value().rate(), 150);
}

} // namespace
} // namespace sphygma::beats
