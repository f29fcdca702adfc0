#include "core/signal/statistics.h"
#include "tests/support/clinic.h"
#include "tests/support/files.h"
#include "tests/support/matchers.h"
#include "tests/support/pressure_scores.h"
#include "tests/support/real_recordings.h"
#include "tests/support/tone_recording.h"

#include <numbers>

namespace sphygma::cuffless {
namespace {

using simulator::Circulation;
using simulator::ToneScene;
using test::observed;

/// 0 for two minutes, then rising to 1 over a minute.
Fraction changeAt(Seconds time)
{
    return std::clamp((time - 120) / 60, 0.0, 1.0);
}

Circulation stiffening(Seconds time)
{
    return {0.16 - 0.03 * changeAt(time)};
}

PressureSeries courseWith(const RecordingFeatures& seen, std::vector<CalibrationReading> calibrations,
                          const CufflessOptions& options = {})
{
    return test::sure(estimatePressures(seen, {{}, {}, std::move(calibrations)}, options));
}

PressureEstimate estimateAt(const PressureSeries& course, Seconds time)
{
    std::vector<BeatPressure> near;
    std::ranges::copy_if(course.beats, std::back_inserter(near),
                         [time](const auto& beat) { return std::abs(beat.state.t - time) < 15; });
    return medianEstimate(near);
}

TEST(Cuffless, EveryMethodKeepsItsCalibrationFollowsTheTransitTimeAndGrowsUnsure)
{
    const RecordingFeatures seen = observed(record(ToneScene{.course = stiffening}));
    for (const CufflessMethod method : enumValues<CufflessMethod>()) {
        const PressureSeries course = courseWith(seen, {{50, 120, 80}}, {.method = method});

        EXPECT_NEAR(estimateAt(course, 50).systolic, 120, 2);
        EXPECT_NEAR(estimateAt(course, 50).diastolic, 80, 1);
        // The reflected wave comes sooner too, and holds PK back.
        EXPECT_NEAR(estimateAt(course, 250).systolic, stiffening(250).systolic(),
                    method == CufflessMethod::Reflection ? 18 : 5);
        EXPECT_GT(estimateAt(course, 100).uncertainty, estimateAt(course, 50).uncertainty);
    }
    const PressureSeries steady = courseWith(observed(record(ToneScene{})), {{50, 120, 80}});
    EXPECT_GT(estimateAt(courseWith(seen, {{50, 120, 80}}), 250).uncertainty,
              estimateAt(steady, 250).uncertainty + 1.5);
}

TEST(Cuffless, TheToneCorrectionLowersTheErrorWhenThePreEjectionPeriodChanges)
{
    const auto arousal = [](Seconds time) { return Circulation{0.16, 1 - 0.8 * changeAt(time)}; };
    const RecordingFeatures seen = observed(record(ToneScene{.course = arousal}));
    const auto errorBy = [&seen](ToneFormula tone) {
        return std::abs(
            estimateAt(courseWith(seen, {{50, 120, 80}}, {.method = CufflessMethod::Tone, .tone = tone}), 250)
                .systolic -
            120);
    };

    EXPECT_GT(errorBy(ToneFormula::None), 8);
    EXPECT_LT(errorBy(ToneFormula::Median), 0.85 * errorBy(ToneFormula::None));
    EXPECT_LT(medianFeaturesAround(seen.states, 250)->vagalTone,
              medianFeaturesAround(seen.states, 50)->vagalTone - 0.3);
    EXPECT_GT(medianFeaturesAround(seen.states, 250)->sympatheticTone,
              medianFeaturesAround(seen.states, 50)->sympatheticTone);
    EXPECT_NEAR(medianFeaturesAround(seen.states, 50)->pulseBreathingQuotient(), 4, 0.2);
}

TEST(Cuffless, AFixedDelayChangesNoPressureAndHidesTheVelocities)
{
    const PressureSeries direct = courseWith(observed(record(ToneScene{.course = stiffening})), {{50, 120, 80}});
    for (const Seconds delay : {0.04, 0.32}) {
        const PressureSeries late =
            courseWith(observed(record(ToneScene{.course = stiffening, .delay = delay})), {{50, 120, 80}});

        EXPECT_NEAR(estimateAt(late, 250).systolic, estimateAt(direct, 250).systolic, 0.3);
        EXPECT_EQ(std::isnan(late.beats[20].velocities.pulseWave), delay > 0.1);
    }
    EXPECT_NEAR(direct.beats[20].velocities.pulseWave, 0.85 / 0.16, 0.9);
}

TEST(Cuffless, AJumpOfTheDelayIsNoChangeOfPressure)
{
    Recording recording = record(ToneScene{});
    const Recording late = record(ToneScene{.delay = 0.12});
    std::ranges::copy(std::span(late.channels[1].samples).subspan(37'500), &recording.channels[1].samples[37'500]);

    const PressureSeries course = courseWith(observed(recording), {{50, 120, 80}});

    EXPECT_NEAR(estimateAt(course, 220).systolic, 120, 3);
    EXPECT_GT(estimateAt(course, 180).uncertainty, estimateAt(course, 120).uncertainty + 5);
}

TEST(Cuffless, ACalibrationBeyondTheModelIsNamed)
{
    const auto collapse = [](Seconds time) {
        return Circulation{0.1 + 0.17 * std::clamp((time - 60) / 140, 0.0, 1.0)};
    };

    const PressureSeries course =
        courseWith(observed(record(ToneScene{.course = collapse})), {{20, 150, 90}, {270, 80, 50}});

    EXPECT_EQ(std::ranges::count_if(course.warnings,
                                    [](const Message& each) { return each.english().contains("was not used"); }),
              1);
}

TEST(Cuffless, SeveralReadingsMoveTheGainFromThePriorTowardTheirOwnAndSayHowWellTheyFit)
{
    const RecordingFeatures seen = observed(record(ToneScene{.course = stiffening}));
    const auto fitTo = [&seen](std::vector<CalibrationReading> calibrations) {
        return courseWith(seen, std::move(calibrations), {.method = CufflessMethod::Tone});
    };

    const PressureSeries one = fitTo({{50, 120, 80}});
    const PressureSeries steep = fitTo({{50, 120, 80}, {250, 165, 100}});
    const PressureSeries contrary = fitTo({{40, 120, 80}, {70, 170, 95}, {100, 110, 70}});

    EXPECT_FALSE(one.estimator.components().front().fit.heldOutError());
    EXPECT_NEAR(one.estimator.components().front().fit.gain().first, 1, 1e-6);
    EXPECT_THAT(steep.estimator.components().front().fit.gain().first,
                testing::AllOf(testing::Gt(1.4), testing::Lt(2.1)));
    EXPECT_NEAR(estimateAt(steep, 250).systolic, 165, 3);
    EXPECT_THAT(test::textOf(contrary.warnings), testing::HasSubstr("fit the model poorly"));
    EXPECT_GT(estimateAt(contrary, 70).uncertainty, 2 * estimateAt(one, 50).uncertainty);
}

TEST(Cuffless, TheParabolasGiveTheEstimate)
{
    const PressureSeries course = courseWith(observed(record(ToneScene{.course = stiffening})), {{50, 120, 80}},
                                             {.method = CufflessMethod::Tone});
    const auto [systolic, pulse] = course.estimator.components().front().fit.quadraticCoefficients();
    const BeatPressure& beat = course.beats.at(250);
    const auto transitAt = [&](const BeatFeatures& state) {
        return computeTransitTime(state, PulseTiming::ArrivalMinusPep, course.prior);
    };
    const MetresPerSecond v =
        10 * course.prior.path / (course.prior.transit + transitAt(beat.state) - transitAt(course.anchors[0].state));

    EXPECT_NEAR(systolic[0] + systolic[1] * v + systolic[2] * v * v, beat.estimate.systolic, 0.01);
    EXPECT_NEAR(pulse[0] + pulse[1] * v + pulse[2] * v * v, beat.pulsePressure(), 0.01);
}

TEST(Cuffless, TheModelOfTermsLearnsWhatAChannelAdds)
{
    Recording recording = record(ToneScene{.duration = 400});
    Channel skin{"Skin temp", "°C", 1, {}};
    for (int second = 0; second < 400; ++second)
        skin.samples.push_back(second / 100 % 2 == 0 ? 34 : 28);
    recording.channels.push_back(skin);
    const RecordingFeatures seen = observed(recording);
    const std::vector<CalibrationReading> readings{{40, 120, 80}, {150, 138, 86}, {240, 120, 80}};
    const CufflessOptions terms{.method = CufflessMethod::Tone,
                                .model = ModelKind::Terms,
                                .terms = {ModelTerm::Velocity, ModelTerm::Temperature, ModelTerm::Conductance}};

    EXPECT_NEAR(estimateAt(courseWith(seen, readings, terms), 350).systolic, 138, 4);
    EXPECT_EQ(courseWith(seen, readings, terms).estimator.components().front().fit.coefficients().size(), 2);
    EXPECT_LT(estimateAt(courseWith(seen, readings), 350).systolic, 128);
}

TEST(Cuffless, WithoutAReadingItSaysSoAndWithoutAnEcgItGoesByThePulse)
{
    Recording recording = record(ToneScene{.course = stiffening});
    const PressureSeries uncalibrated = courseWith(observed(recording), {});
    recording.channels.erase(recording.channels.begin());
    const RecordingFeatures pulseAlone = observed(recording);

    EXPECT_THAT(test::textOf(uncalibrated.warnings), testing::HasSubstr("Uncalibrated"));
    EXPECT_GT(estimateAt(uncalibrated, 50).uncertainty, 20);
    EXPECT_NEAR(estimateAt(courseWith(pulseAlone, {{50, 120, 80}}), 250).systolic, stiffening(250).systolic(), 9);
    EXPECT_TRUE(test::failedWith(estimatePressures(pulseAlone, {}, {.method = CufflessMethod::Tone}),
                                 ErrorKind::NoBeats, "needs an ECG"));
}

TEST(Cuffless, ACalibrationThatCannotHoldIsRefused)
{
    Recording recording = record(ToneScene{.duration = 120});
    std::ranges::fill(std::span(recording.channels[1].samples).subspan(12'500, 5000), NAN);
    const RecordingFeatures seen = observed(recording);
    const auto with = [&seen](CalibrationReading calibration) {
        return estimatePressures(seen, {{}, {}, {calibration}}, {});
    };

    EXPECT_TRUE(test::failedWith(with({121, 120, 80}), ErrorKind::Invalid, "outside the recording"));
    EXPECT_TRUE(test::failedWith(with({-1, 120, 80}), ErrorKind::Invalid, "outside the recording"));
    EXPECT_TRUE(test::failedWith(with({60, 120, 80}), ErrorKind::NoBeats, "in a gap"));
    EXPECT_TRUE(test::failedWith(with({20, 80, 120}), ErrorKind::Invalid, "systolic pressure comes first"));
    EXPECT_EQ(test::sure(parseCalibration("12.5:118.4/66")).systolic, 118.4);
    for (const char* wrong : {"120/80", "1:2:120/80", "5/120:80", "nan:120/80", "5:120", "5:120/80/70"})
        EXPECT_FALSE(parseCalibration(wrong)) << wrong;
}

TEST(Cuffless, ThePressuresOwnRhythmIsFound)
{
    const auto swaying = [](Seconds time) {
        return Circulation{0.16 + 0.006 * std::sin(2 * std::numbers::pi * time / 12)};
    };

    const PressureOscillation rhythm =
        findPressureOscillation(
            courseWith(observed(record(ToneScene{.course = swaying}), {.beats = 1}), {{50, 120, 80}}).beats)
            .value();

    EXPECT_NEAR(rhythm.rate, 5, 0.2);
    EXPECT_NEAR(rhythm.amplitude, 4, 1);
}

using RealCuffless = test::RealRecordings;

TEST_F(RealCuffless, BeatsRepeatingTheCuffInSurgeryAndIsNoWorseOnTheWard)
{
    test::PressureScore surgery;
    test::PressureScore ward;

    for (const auto& header : test::arterialRecordsIn(data / "surgery"))
        surgery.add(test::ArterialTrial(header).score(0, 1800));
    for (const auto& header : test::arterialRecordsIn(data / "ward"))
        ward.add(test::ArterialTrial(header).score(0));

    EXPECT_LT(surgery.rms(), surgery.baselineRms());
    EXPECT_THAT(surgery.covered(), testing::AllOf(testing::Ge(0.85), testing::Le(0.99)));
    EXPECT_GE(toDouble(surgery.errors.size()), 0.9 * toDouble(surgery.windows));
    EXPECT_LE(ward.rms(), ward.baselineRms() + 2);
}

} // namespace
} // namespace sphygma::cuffless
