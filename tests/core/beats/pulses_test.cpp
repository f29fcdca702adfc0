#include "core/signal/statistics.h"
#include "device/simulator/heart_recording.h"
#include "tests/support/beat_scores.h"
#include "tests/support/matchers.h"

#include <gmock/gmock.h>

namespace sphygma::beats {
namespace {

using simulator::HeartScenario;
using test::runBeatAnalysis;

/// The simulated pulse is x³ exp(-3x), where x is the time in units of the rise time (0.13 s at 60 bpm).
TEST(PulseDetectionTest, LocatesFiducialPoints)
{
    HeartScenario scene;
    scene.pulse = 60;
    scene.dicroticHeight = 0;
    const auto simulated = simulateRecording(scene);

    const BeatAnalysis analysis = runBeatAnalysis(simulated.recording);

    const auto meanDelayTo = [&](Seconds PulseWave::* point) {
        Series delays;
        for (std::size_t i = 0; i < 50; ++i)
            delays.push_back(analysis.pulses.at(i).*point - simulated.peaks[i] - scene.delay);
        EXPECT_LT(standardDeviation(delays), 0.003);
        return mean(delays);
    };
    // Smoothing shifts the foot slightly earlier.
    EXPECT_NEAR(meanDelayTo(&PulseWave::foot), 0.13 * 0.139, 0.012);
    EXPECT_NEAR(meanDelayTo(&PulseWave::fittedFoot), 0.13 * 0.139, 0.012);
    EXPECT_NEAR(meanDelayTo(&PulseWave::steepest), 0.13 * 0.423, 0.006);
    EXPECT_NEAR(meanDelayTo(&PulseWave::peak), 0.13, 0.004);
}

TEST(PulseDetectionTest, ToleratesDicroticWaveWithMovement)
{
    for (const PerMinute rate : {40, 70, 110, 150, 180}) {
        HeartScenario scene;
        scene.pulse = rate;
        scene.dicroticHeight = 0.6;
        auto simulated = simulateRecording(scene);
        simulated.recording.channels.erase(simulated.recording.channels.begin());
        for (std::size_t i = 0; i < 500; ++i)
            simulated.recording.channels[0].samples[7250 + i] +=
                static_cast<float>(4 * std::sin(toDouble(i) / 13) * std::sin(toDouble(i) / 159.2));

        Series feet = test::collectPulseFootTimes(runBeatAnalysis(simulated.recording));

        Series starts = toSeries(simulated.peaks, [&scene](Seconds r) { return r + scene.delay; });
        for (Series* times : {&feet, &starts})
            std::erase_if(*times, [](Seconds t) { return (t > 28 && t < 32) || t > 59.5; });
        const test::DetectionCounts tally = test::matchBeatTimes(feet, starts);
        EXPECT_LE(tally.falsePositives + tally.falseNegatives, 1) << rate << ": " << tally.falsePositives << " extra";
    }
}

TEST(PulseDetectionTest, IgnoresLateWaveInBradycardia)
{
    const auto bell = [](double phase) { return std::exp(-0.5 * phase * phase / (0.07 * 0.07)); };
    Recording recording;
    recording.channels = {{"PPG", "", 100, std::vector<float>(6000)}};
    for (std::size_t i = 0; i < 6000; ++i) {
        const double phase = toDouble(i % 150) / 150;
        const double burst = i >= 3000 && i < 3200 ? 4 * std::sin(toDouble(i - 3000) * 0.1885) : 0;
        recording.channels[0].samples[i] = static_cast<float>(bell(phase - 0.25) + 0.6 * bell(phase - 0.62) + burst);
    }

    EXPECT_NEAR(runBeatAnalysis(recording).rates.value().heart, 40, 1);
}

TEST(PulseDetectionTest, PairsEveryPulseInBigeminy)
{
    HeartScenario scene;
    scene.atrialEvery = 2;
    scene.dicroticHeight = 0.1;
    const auto simulated = simulateRecording(scene);

    const BeatAnalysis analysis = runBeatAnalysis(simulated.recording);

    EXPECT_NEAR(toDouble(analysis.pulses.size()), toDouble(simulated.peaks.size()), 1);
    EXPECT_NEAR(analysis.delay.value(), scene.delay, 0.02);
}

TEST(PulseDetectionTest, CorrectsInvertedSignalWithWarning)
{
    Recording recording = simulateRecording(HeartScenario()).recording;
    const Series usual = test::collectPulseFootTimes(runBeatAnalysis(recording));
    for (float& sample : recording.channels[1].samples)
        sample = -sample;

    const BeatAnalysis analysis = runBeatAnalysis(recording);

    EXPECT_THAT(test::collectPulseFootTimes(analysis), testing::Pointwise(testing::DoubleNear(1e-6), usual));
    EXPECT_THAT(test::joinWarningTexts(analysis.warnings), testing::HasSubstr("so it was inverted"));
}

TEST(PulsePairingTest, FindsDelayLongerThanOneBeat)
{
    for (const Seconds delay : {0.15, 0.6, 0.9, 1.3}) {
        HeartScenario scene;
        scene.pulse = 90;
        scene.delay = delay;
        const BeatAnalysis analysis = runBeatAnalysis(simulateRecording(scene).recording);
        EXPECT_NEAR(analysis.delay.value(), delay, 0.02);
        EXPECT_LE(std::ranges::count_if(analysis.beats, [](const Beat& beat) { return !beat.arrival; }), 3) << delay;
        EXPECT_EQ(test::joinWarningTexts(analysis.warnings), "");
    }
}

TEST(PulsePairingTest, GivesNoPatForUnrelatedPulse)
{
    HeartScenario scene;
    Recording recording = simulateRecording(scene).recording;
    scene.pulse = 103;
    recording.channels[1] = simulateRecording(scene).recording.channels[1];

    const BeatAnalysis analysis = runBeatAnalysis(recording);

    EXPECT_EQ(analysis.delay, std::nullopt);
    EXPECT_THAT(test::joinWarningTexts(analysis.warnings), testing::HasSubstr("do not follow"));
}

TEST(PulsePairingTest, ReportsTimeOfPatJump)
{
    HeartScenario scene;
    scene.duration = 130;
    scene.delay = 0.5;
    scene.laterDelay = 0.2;

    const BeatAnalysis analysis = runBeatAnalysis(simulateRecording(scene).recording);

    ASSERT_EQ(analysis.jumps.size(), 1);
    EXPECT_NEAR(analysis.jumps[0].to - analysis.jumps[0].from, 0.2, 0.005);
    EXPECT_THAT(test::joinWarningTexts(analysis.warnings),
                testing::ContainsRegex("At 6[56] s the pulse arrival time \\(PAT\\) jumps"));
}

TEST(RespirationTest, FindsRateOnlyWhenBreathing)
{
    HeartScenario scene;
    scene.duration = 100;
    for (const PerMinute rate : {8, 15, 26}) {
        scene.respiratoryRate = rate;
        for (const int dropped : {0, 1}) {
            Recording recording = simulateRecording(scene).recording;
            recording.channels.erase(recording.channels.begin() + dropped);
            EXPECT_NEAR(runBeatAnalysis(recording).rates.value().breathing.value_or(0), rate, 0.5);
        }
    }
    scene.respiratoryRate = 0;
    EXPECT_EQ(runBeatAnalysis(simulateRecording(scene).recording).rates.value().breathing, std::nullopt);
}

} // namespace
} // namespace sphygma::beats
