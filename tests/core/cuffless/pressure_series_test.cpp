#include "core/signal/statistics.h"
#include "tests/support/files.h"
#include "tests/support/matchers.h"
#include "tests/support/pressure_scores.h"
#include "tests/support/real_recordings.h"
#include "tests/support/records_helpers.h"
#include "tests/support/tone_recording.h"

#include <numbers>

namespace sphygma::cuffless {
namespace {

using simulator::CirculationState;
using simulator::ToneScene;
using test::computeCufflessFeatures;

/// Returns 0 for the first two minutes, and then rises linearly to 1 over one minute.
Fraction changeAt(Seconds time)
{
    return std::clamp((time - 120) / 60, 0.0, 1.0);
}

CirculationState stiffening(Seconds time)
{
    return {0.16 - 0.03 * changeAt(time)};
}

PressureSeries estimateWithCalibrations(const RecordingFeatures& features, std::vector<CalibrationReading> calibrations,
                                        const CufflessOptions& options = {})
{
    return test::orThrow(estimatePressures(features, {{}, {}, std::move(calibrations)}, options));
}

PressureEstimate estimateAt(const PressureSeries& series, Seconds time)
{
    std::vector<BeatPressure> near;
    std::ranges::copy_if(series.beats, std::back_inserter(near),
                         [time](const auto& beat) { return std::abs(beat.state.t - time) < 15; });
    return medianEstimate(near);
}

TEST(PressureSeriesTest, TracksPressureWithEveryMethod)
{
    const RecordingFeatures features = computeCufflessFeatures(record(ToneScene{.stateAt = stiffening}));
    for (const CufflessMethod method : enumValues<CufflessMethod>()) {
        const PressureSeries series = estimateWithCalibrations(features, {{50, 120, 80}}, {.method = method});

        EXPECT_NEAR(estimateAt(series, 50).systolic, 120, 2);
        EXPECT_NEAR(estimateAt(series, 50).diastolic, 80, 1);
        // The reflected wave also arrives earlier, which damps the change in the corrected pulse wave (PK).
        EXPECT_NEAR(estimateAt(series, 250).systolic, stiffening(250).systolic(),
                    method == CufflessMethod::Reflection ? 18 : 5);
        EXPECT_GT(estimateAt(series, 100).uncertainty, estimateAt(series, 50).uncertainty);
    }
    const PressureSeries steady =
        estimateWithCalibrations(computeCufflessFeatures(record(ToneScene{})), {{50, 120, 80}});
    EXPECT_GT(estimateAt(estimateWithCalibrations(features, {{50, 120, 80}}), 250).uncertainty,
              estimateAt(steady, 250).uncertainty + 1.5);
}

TEST(PressureSeriesTest, CompensatesPreEjectionPeriodByTone)
{
    const auto arousal = [](Seconds time) { return CirculationState{0.16, 1 - 0.8 * changeAt(time)}; };
    const RecordingFeatures features = computeCufflessFeatures(record(ToneScene{.stateAt = arousal}));
    const auto errorBy = [&features](ToneFormula tone) {
        return std::abs(estimateAt(estimateWithCalibrations(features, {{50, 120, 80}},
                                                            {.method = CufflessMethod::Tone, .tone = tone}),
                                   250)
                            .systolic -
                        120);
    };

    EXPECT_GT(errorBy(ToneFormula::None), 8);
    EXPECT_LT(errorBy(ToneFormula::Median), 0.85 * errorBy(ToneFormula::None));
    EXPECT_LT(medianFeaturesAround(features.states, 250)->vagalTone,
              medianFeaturesAround(features.states, 50)->vagalTone - 0.3);
    EXPECT_GT(medianFeaturesAround(features.states, 250)->sympatheticTone,
              medianFeaturesAround(features.states, 50)->sympatheticTone);
    EXPECT_NEAR(medianFeaturesAround(features.states, 50)->pulseBreathingQuotient(), 4, 0.2);
}

TEST(PressureSeriesTest, ToleratesFixedSensorDelay)
{
    const PressureSeries direct =
        estimateWithCalibrations(computeCufflessFeatures(record(ToneScene{.stateAt = stiffening})), {{50, 120, 80}});
    for (const Seconds delay : {0.04, 0.32}) {
        const PressureSeries late = estimateWithCalibrations(
            computeCufflessFeatures(record(ToneScene{.stateAt = stiffening, .delay = delay})), {{50, 120, 80}});

        EXPECT_NEAR(estimateAt(late, 250).systolic, estimateAt(direct, 250).systolic, 0.3);
        EXPECT_EQ(std::isnan(late.beats[20].velocities.pulseWave), delay > 0.1);
    }
    EXPECT_NEAR(direct.beats[20].velocities.pulseWave, 0.85 / 0.16, 0.9);
}

TEST(PressureSeriesTest, IgnoresJumpInSensorDelay)
{
    Recording recording = record(ToneScene{});
    const Recording late = record(ToneScene{.delay = 0.12});
    std::ranges::copy(std::span(late.channels[1].samples).subspan(37'500), &recording.channels[1].samples[37'500]);

    const PressureSeries course = estimateWithCalibrations(computeCufflessFeatures(recording), {{50, 120, 80}});

    EXPECT_NEAR(estimateAt(course, 220).systolic, 120, 3);
    EXPECT_GT(estimateAt(course, 180).uncertainty, estimateAt(course, 120).uncertainty + 5);
}

TEST(PressureSeriesTest, ReportsCalibrationOutsideModelRange)
{
    const auto collapse = [](Seconds time) {
        return CirculationState{0.1 + 0.17 * std::clamp((time - 60) / 140, 0.0, 1.0)};
    };

    const PressureSeries course = estimateWithCalibrations(
        computeCufflessFeatures(record(ToneScene{.stateAt = collapse})), {{20, 150, 90}, {270, 80, 50}});

    EXPECT_EQ(std::ranges::count_if(course.warnings,
                                    [](const Message& each) { return each.english().contains("was not used"); }),
              1);
}

TEST(PressureSeriesTest, AdaptsGainToSeveralCalibrations)
{
    const RecordingFeatures features = computeCufflessFeatures(record(ToneScene{.stateAt = stiffening}));
    const auto fitTo = [&features](std::vector<CalibrationReading> calibrations) {
        return estimateWithCalibrations(features, std::move(calibrations), {.method = CufflessMethod::Tone});
    };

    const PressureSeries one = fitTo({{50, 120, 80}});
    const PressureSeries steep = fitTo({{50, 120, 80}, {250, 165, 100}});
    const PressureSeries contrary = fitTo({{40, 120, 80}, {70, 170, 95}, {100, 110, 70}});

    EXPECT_FALSE(one.estimator.components().front().fit.heldOutError());
    EXPECT_NEAR(one.estimator.components().front().fit.gain().first, 1, 1e-6);
    EXPECT_THAT(steep.estimator.components().front().fit.gain().first,
                testing::AllOf(testing::Gt(1.4), testing::Lt(2.1)));
    EXPECT_NEAR(estimateAt(steep, 250).systolic, 165, 3);
    EXPECT_THAT(test::joinWarningTexts(contrary.warnings), testing::HasSubstr("fit the model poorly"));
    EXPECT_GT(estimateAt(contrary, 70).uncertainty, 2 * estimateAt(one, 50).uncertainty);
}

TEST(PressureSeriesTest, ReproducesEstimateFromParabolas)
{
    const PressureSeries course =
        estimateWithCalibrations(computeCufflessFeatures(record(ToneScene{.stateAt = stiffening})), {{50, 120, 80}},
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

TEST(PressureSeriesTest, LearnsEffectOfAuxiliaryChannel)
{
    Recording recording = record(ToneScene{.duration = 400});
    Channel skin{"Skin temp", "°C", 1, {}};
    for (int second = 0; second < 400; ++second)
        skin.samples.push_back(second / 100 % 2 == 0 ? 34 : 28);
    recording.channels.push_back(skin);
    const RecordingFeatures features = computeCufflessFeatures(recording);
    const std::vector<CalibrationReading> readings{{40, 120, 80}, {150, 138, 86}, {240, 120, 80}};
    const CufflessOptions terms{.method = CufflessMethod::Tone,
                                .model = ModelKind::Terms,
                                .terms = {ModelTerm::Velocity, ModelTerm::Temperature, ModelTerm::Conductance}};

    EXPECT_NEAR(estimateAt(estimateWithCalibrations(features, readings, terms), 350).systolic, 138, 4);
    EXPECT_EQ(
        estimateWithCalibrations(features, readings, terms).estimator.components().front().fit.coefficients().size(),
        2);
    EXPECT_LT(estimateAt(estimateWithCalibrations(features, readings), 350).systolic, 128);
}

TEST(PressureSeriesTest, WorksWithoutCalibrationOrEcg)
{
    Recording recording = record(ToneScene{.stateAt = stiffening});
    const PressureSeries uncalibrated = estimateWithCalibrations(computeCufflessFeatures(recording), {});
    recording.channels.erase(recording.channels.begin());
    const RecordingFeatures pulseAlone = computeCufflessFeatures(recording);

    EXPECT_THAT(test::joinWarningTexts(uncalibrated.warnings), testing::HasSubstr("Uncalibrated"));
    EXPECT_GT(estimateAt(uncalibrated, 50).uncertainty, 20);
    EXPECT_NEAR(estimateAt(estimateWithCalibrations(pulseAlone, {{50, 120, 80}}), 250).systolic,
                stiffening(250).systolic(), 9);
    EXPECT_TRUE(test::failedWith(estimatePressures(pulseAlone, {}, {.method = CufflessMethod::Tone}),
                                 ErrorKind::NoBeats, "needs an ECG"));
}

TEST(PressureSeriesTest, RejectsInvalidCalibration)
{
    Recording recording = record(ToneScene{.duration = 120});
    std::ranges::fill(std::span(recording.channels[1].samples).subspan(12'500, 5000), NAN);
    const RecordingFeatures features = computeCufflessFeatures(recording);
    const auto with = [&features](CalibrationReading calibration) {
        return estimatePressures(features, {{}, {}, {calibration}}, {});
    };

    EXPECT_TRUE(test::failedWith(with({121, 120, 80}), ErrorKind::Invalid, "outside the recording"));
    EXPECT_TRUE(test::failedWith(with({-1, 120, 80}), ErrorKind::Invalid, "outside the recording"));
    EXPECT_TRUE(test::failedWith(with({60, 120, 80}), ErrorKind::NoBeats, "in a gap"));
    EXPECT_TRUE(test::failedWith(with({20, 80, 120}), ErrorKind::Invalid, "systolic pressure comes first"));
}

TEST(PressureSeriesTest, ParsesCalibrationText)
{
    EXPECT_EQ(test::orThrow(parseCalibration("12.5:118.4/66")).systolic, 118.4);
    for (const char* wrong : {"120/80", "1:2:120/80", "5/120:80", "nan:120/80", "5:120", "5:120/80/70"})
        EXPECT_FALSE(parseCalibration(wrong)) << wrong;
}

TEST(PressureSeriesTest, FindsPressureOscillation)
{
    const auto oscillating = [](Seconds time) {
        return CirculationState{0.16 + 0.006 * std::sin(2 * std::numbers::pi * time / 12)};
    };

    const PressureOscillation rhythm =
        findPressureOscillation(
            estimateWithCalibrations(computeCufflessFeatures(record(ToneScene{.stateAt = oscillating}), {.beats = 1}),
                                     {{50, 120, 80}})
                .beats)
            .value();

    EXPECT_NEAR(rhythm.rate, 5, 0.2);
    EXPECT_NEAR(rhythm.amplitude, 4, 1);
}

using RealCufflessTest = test::RealRecordingsTest;

TEST_F(RealCufflessTest, HoldsUpAgainstLastCuffReading)
{
    test::PressureScore surgery;
    test::PressureScore ward;

    for (const auto& header : test::listArterialRecords(data / "surgery"))
        surgery.add(test::ArterialTrial(header).score(0, 1800));
    for (const auto& header : test::listArterialRecords(data / "ward"))
        ward.add(test::ArterialTrial(header).score(0));

    EXPECT_LT(surgery.rms(), surgery.baselineRms());
    EXPECT_THAT(surgery.coverage(), testing::AllOf(testing::Ge(0.85), testing::Le(0.99)));
    EXPECT_GE(toDouble(surgery.errors.size()), 0.9 * toDouble(surgery.windows));
    EXPECT_LE(ward.rms(), ward.baselineRms() + 2);
}

} // namespace
} // namespace sphygma::cuffless
