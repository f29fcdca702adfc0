#include "core/baroreflex/acquisition_quality.h"
#include "device/simulator/heart_recording.h"
#include "tests/support/baroreflex_scores.h"
#include "tests/support/matchers.h"
#include "tests/support/real_recordings.h"
#include "tests/support/records_helpers.h"

namespace sphygma::baroreflex {
namespace {

BaroreflexAssessment assessRecording(Recording recording)
{
    return test::orThrow(assess(BaroreflexInput::fromRecording(std::move(recording))));
}

TEST(BaroreflexAssessmentTest, IndexRisesWithSimulatedGain)
{
    Milliseconds last = -1;
    for (const MsPerMmHg gain : {0, 5, 10, 20}) {
        const Milliseconds index = assessRecording(test::makeRestingRecording(gain)).response.value().indexMs.value;
        EXPECT_GT(index, last + 2) << gain;
        last = index;
    }
}

TEST(BaroreflexAssessmentTest, ToleratesThreeEctopicBeats)
{
    const BaroreflexAssessment clean = assessRecording(test::makeRestingRecording());
    const BaroreflexAssessment found = assessRecording(test::makeRestingRecording(6, Series{60, 150, 240}));

    EXPECT_EQ(clean.beats.count(IntervalExclusion::Ectopic), 0);
    EXPECT_EQ(found.beats.count(IntervalExclusion::Ectopic), 6);
    EXPECT_NEAR(found.response->indexMs.value, clean.response->indexMs.value, 0.7);
    EXPECT_NEAR(found.variability->rmssd, clean.variability->rmssd, 0.5);
    EXPECT_NEAR(found.variability->sdnn, clean.variability->sdnn, 0.5);
    EXPECT_NEAR(*found.variability->high / *clean.variability->high, 1, 0.1);
}

TEST(BaroreflexAssessmentTest, ExcludesOnlyIntervalsAroundEctopicBeats)
{
    const auto heart = simulator::simulateRecording(
        simulator::HeartScenario{.duration = 200, .ventricularEvery = 47, .atrialEvery = 61});
    const Tachogram beats = assessRecording(heart.recording).beats;

    ASSERT_GE(heart.ectopic.size(), 6);
    for (const std::size_t beat : heart.ectopic) {
        const auto after = std::ranges::lower_bound(beats.times, heart.peaks[beat] - 0.1) - beats.times.begin();
        EXPECT_THAT(std::span(beats.omissions.begin() + after - 1, 2), testing::Each(IntervalExclusion::Ectopic));
    }
    EXPECT_EQ(beats.count(IntervalExclusion::Ectopic), 2 * heart.ectopic.size());
}

TEST(BaroreflexAssessmentTest, ConvertsArterialPeakToMmHg)
{
    Recording recording = test::makeRestingRecording();
    Channel line{"ART", "kPa", recording.channels[1].rate, recording.channels[1].samples};
    for (float& sample : line.samples)
        sample = 10 + 6 * sample;
    recording.channels.push_back(line);

    const Tachogram beats = assessRecording(recording).beats;

    for (const std::size_t beat : {10U, 100U, 200U}) {
        const auto first = line.samples.begin() + std::lround(beats.times[beat] * line.rate);
        EXPECT_NEAR(beats.systolic.at(beat), 7.50062 * *std::max_element(first, first + 150), 0.3);
    }
}

TEST(BaroreflexAssessmentTest, NamesMissingSignal)
{
    Recording ecg = test::makeRestingRecording();
    Recording pulse = ecg;
    ecg.channels.pop_back();
    pulse.channels.erase(pulse.channels.begin());

    EXPECT_FALSE(test::orThrow(assess(BaroreflexInput::fromRecording(pulse))).response);
    EXPECT_TRUE(test::failedWith(assess(BaroreflexInput::fromRecording(ecg), {.source = AnchorSource::Pressure}),
                                 ErrorKind::NoChannel, "pressure"));
    EXPECT_TRUE(
        test::failedWith(assessRecording(ecg).response, ErrorKind::TooFewAnchors, "A pulse wave or a pressure signal"));
    EXPECT_TRUE(assessRecording(ecg).variability);
}

TEST(AcquisitionQualityTest, ReflectsDetachedPulseSensor)
{
    Recording recording = test::makeRestingRecording();
    const AcquisitionQuality intact =
        test::orThrow(assessAcquisitionQuality(std::make_shared<const Recording>(recording)));
    std::ranges::fill(std::span(recording.channels[1].samples).last(7500), 0.0F);
    const AcquisitionQuality detached =
        test::orThrow(assessAcquisitionQuality(std::make_shared<const Recording>(recording)));

    EXPECT_NEAR(toDouble(intact.usable), 350, 3);
    EXPECT_NEAR(intact.heartRate.value(), 70, 3);
    EXPECT_FALSE(intact.ecgFlaw || intact.pulseFlaw || detached.ecgFlaw);
    EXPECT_EQ(detached.pulseFlaw, beats::Artifact::LeadOff);
    EXPECT_NEAR(toDouble(detached.usable), 315, 5);
}

using RealBaroreflexTest = test::RealRecordingsTest;

TEST_F(RealBaroreflexTest, RanksPeopleLikePressureBasedIndex)
{
    const test::RestingScore score = test::scoreRestingRecordings(data, BaroreflexOptions().point);

    EXPECT_GE(test::spearman(score.fromTransit, score.fromPressure), 0.85);
    EXPECT_GE(toDouble(score.fromTransit.size()), 0.85 * toDouble(score.subjectCount));
}

TEST_F(RealBaroreflexTest, ExcludesAnnotatedFibrillation)
{
    for (const char* record : {"202.hea", "210.hea", "219.hea", "221.hea"}) {
        const test::RhythmScore score = test::scoreFibrillationExclusion(data / "mitdb" / record);
        EXPECT_GT(score.fibrillating, 1000) << record;
        EXPECT_EQ(score.fibrillatingUsed, 0) << record;
    }
    EXPECT_EQ(test::scoreFibrillationExclusion(data / "mitdb/113.hea").otherTakenForFibrillation, 0)
        << "sinus arrhythmia";
}

} // namespace
} // namespace sphygma::baroreflex
