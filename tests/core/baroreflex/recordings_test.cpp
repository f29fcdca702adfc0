#include "core/baroreflex/acquisition_quality.h"
#include "device/simulator/heart_recording.h"
#include "tests/support/clinic.h"
#include "tests/support/matchers.h"
#include "tests/support/real_recordings.h"
#include "tests/support/reflex_scores.h"

namespace sphygma::baroreflex {
namespace {

BaroreflexAssessment assessedAtRest(Recording recording)
{
    return test::sure(assess(BaroreflexInput::fromRecording(std::move(recording))));
}

TEST(SimulatedReflex, TheIndexRisesWithTheGain)
{
    Milliseconds last = -1;
    for (const MsPerMmHg gain : {0, 5, 10, 20}) {
        const Milliseconds index = assessedAtRest(test::restingRecording(gain)).response.value().indexMs.value;
        EXPECT_GT(index, last + 2) << gain;
        last = index;
    }
}

TEST(SimulatedReflex, ThreeEctopicBeatsHardlyChangeTheFigures)
{
    const BaroreflexAssessment clean = assessedAtRest(test::restingRecording());
    const BaroreflexAssessment found = assessedAtRest(test::restingRecording(6, Series{60, 150, 240}));

    EXPECT_EQ(clean.beats.count(IntervalExclusion::Ectopic), 0);
    EXPECT_EQ(found.beats.count(IntervalExclusion::Ectopic), 6);
    EXPECT_NEAR(found.response->indexMs.value, clean.response->indexMs.value, 0.7);
    EXPECT_NEAR(found.variability->rmssd, clean.variability->rmssd, 0.5);
    EXPECT_NEAR(found.variability->sdnn, clean.variability->sdnn, 0.5);
    EXPECT_NEAR(*found.variability->high / *clean.variability->high, 1, 0.1);
}

TEST(SimulatedReflex, TheTwoIntervalsBesideEachEctopicBeatAreLeftOutAndNoOthers)
{
    const auto heart = simulator::simulateRecording(
        simulator::HeartScenario{.duration = 200, .ventricularEvery = 47, .atrialEvery = 61});
    const Tachogram beats = assessedAtRest(heart.recording).beats;

    ASSERT_GE(heart.ectopic.size(), 6);
    for (const std::size_t beat : heart.ectopic) {
        const auto after = std::ranges::lower_bound(beats.times, heart.peaks[beat] - 0.1) - beats.times.begin();
        EXPECT_THAT(std::span(beats.omissions.begin() + after - 1, 2), testing::Each(IntervalExclusion::Ectopic));
    }
    EXPECT_EQ(beats.count(IntervalExclusion::Ectopic), 2 * heart.ectopic.size());
}

TEST(SimulatedReflex, ASystolicPressureIsThePeakOfTheLineInMillimetres)
{
    Recording recording = test::restingRecording();
    Channel line{"ART", "kPa", recording.channels[1].rate, recording.channels[1].samples};
    for (float& sample : line.samples)
        sample = 10 + 6 * sample;
    recording.channels.push_back(line);

    const Tachogram beats = assessedAtRest(recording).beats;

    for (const std::size_t beat : {10U, 100U, 200U}) {
        const auto first = line.samples.begin() + std::lround(beats.times[beat] * line.rate);
        EXPECT_NEAR(beats.systolic.at(beat), 7.50062 * *std::max_element(first, first + 150), 0.3);
    }
}

TEST(SimulatedReflex, WhatIsMissingIsNamed)
{
    Recording ecg = test::restingRecording();
    Recording pulse = ecg;
    ecg.channels.pop_back();
    pulse.channels.erase(pulse.channels.begin());

    EXPECT_TRUE(test::failedWith(assess(BaroreflexInput::fromRecording(pulse)), ErrorKind::NoChannel, "needs an ECG"));
    EXPECT_TRUE(test::failedWith(assess(BaroreflexInput::fromRecording(ecg), {.source = AnchorSource::Pressure}),
                                 ErrorKind::NoChannel, "pressure"));
    EXPECT_TRUE(test::failedWith(assessedAtRest(ecg).response, ErrorKind::TooFewAnchors, "it takes a pulse"));
    EXPECT_TRUE(assessedAtRest(ecg).variability);
}

TEST(GrowingRecordings, CountUsableBeatsAndTellWhichSensorIsOff)
{
    Recording recording = test::restingRecording();
    const AcquisitionQuality sound = test::sure(assessAcquisitionQuality(std::make_shared<const Recording>(recording)));
    std::ranges::fill(std::span(recording.channels[1].samples).last(7500), 0.0F);
    const AcquisitionQuality off = test::sure(assessAcquisitionQuality(std::make_shared<const Recording>(recording)));

    EXPECT_NEAR(toDouble(sound.usable), 350, 3);
    EXPECT_NEAR(sound.heartRate.value(), 70, 3);
    EXPECT_FALSE(sound.ecgFlaw || sound.pulseFlaw || off.ecgFlaw);
    EXPECT_EQ(off.pulseFlaw, beats::Artifact::LeadOff);
    EXPECT_NEAR(toDouble(off.usable), 315, 5);
}

using RealReflex = test::RealRecordings;

TEST_F(RealReflex, TheCufflessIndexRanksPeopleAsThatFromPressureDoes)
{
    const test::RestingScore score = test::restingScoreOf(data, BaroreflexOptions().point);

    EXPECT_GE(test::spearman(score.fromTransit, score.fromPressure), 0.85);
    EXPECT_GE(toDouble(score.fromTransit.size()), 0.85 * toDouble(score.people));
}

TEST_F(RealReflex, NoBeatInAnnotatedFibrillationIsUsed)
{
    for (const char* record : {"202.hea", "210.hea", "219.hea", "221.hea"}) {
        const test::RhythmScore score = test::rhythmScoreOf(data / "mitdb" / record);
        EXPECT_GT(score.fibrillating, 1000) << record;
        EXPECT_EQ(score.fibrillatingUsed, 0) << record;
    }
    EXPECT_EQ(test::rhythmScoreOf(data / "mitdb/113.hea").otherTakenForFibrillation, 0) << "sinus arrhythmia";
}

} // namespace
} // namespace sphygma::baroreflex
