#include "device/simulator/heart_recording.h"
#include "tests/support/beat_scores.h"
#include "tests/support/matchers.h"

#include <gmock/gmock.h>

#include <random>

namespace sphygma::beats {
namespace {

using simulator::HeartScenario;
using test::collectRPeakTimes;
using test::runBeatAnalysis;
using testing::DoubleNear;
using testing::Pointwise;

TEST(RPeakTest, GivesSameTimingAtAnySamplingRate)
{
    HeartScenario scene;
    scene.duration = 30;
    scene.noise = 0;
    const BeatAnalysis usual = runBeatAnalysis(simulateRecording(scene).recording);

    for (const Hertz rate : {125, 360, 500, 1000}) {
        scene.rate = rate;
        const auto simulated = simulateRecording(scene);
        const BeatAnalysis analysis = runBeatAnalysis(simulated.recording);
        ASSERT_THAT(collectRPeakTimes(analysis), Pointwise(DoubleNear(0.0015), simulated.peaks)) << rate;
        for (std::size_t i = 0; i + 1 < simulated.peaks.size(); ++i)
            EXPECT_NEAR(analysis.beats[i].arrival.value(), usual.beats.at(i).arrival.value(), 0.004) << rate;
    }
}

TEST(RPeakTest, DetectsFrom30To200Bpm)
{
    for (const PerMinute pulse : {30, 45, 120, 160, 200}) {
        HeartScenario scene;
        scene.pulse = pulse;
        scene.noise = 0.02;
        const auto simulated = simulateRecording(scene);
        const BeatAnalysis analysis = runBeatAnalysis(simulated.recording);
        const test::DetectionCounts tally = test::matchBeatTimes(collectRPeakTimes(analysis), simulated.peaks);
        EXPECT_EQ(tally.falsePositives + tally.falseNegatives, 0) << pulse;
        EXPECT_EQ(std::ranges::count(analysis.beats, BeatKind::Normal, &Beat::kind), simulated.peaks.size()) << pulse;
    }
}

TEST(RPeakTest, IgnoresPolarityGainOrOffset)
{
    HeartScenario scene;
    scene.ventricularEvery = 9;
    const Recording recording = simulateRecording(scene).recording;
    const Series usual = collectRPeakTimes(runBeatAnalysis(recording));

    for (const auto& [gain, offset] : {std::pair(-1.0F, 0.0F), {1e-3F, 0.0F}, {1000.0F, 32768.0F}}) {
        Recording other = recording;
        for (float& sample : other.channels[0].samples)
            sample = gain * sample + offset;
        EXPECT_THAT(collectRPeakTimes(runBeatAnalysis(other)), Pointwise(DoubleNear(1e-4), usual)) << gain;
    }
}

TEST(RPeakTest, StreamsSamePeaksWithinFourSeconds)
{
    HeartScenario scene;
    scene.noise = 0.1;
    const Channel ecg = simulateRecording(scene).recording.channels[0];
    RPeakDetector detector(ecg.rate);
    std::vector<RPeak> streamed;

    for (std::size_t first = 0, count = 1; first < ecg.samples.size(); first += count, count = count % 23 + 1)
        for (const RPeak& peak :
             detector.push(std::span(ecg.samples).subspan(first, std::min(count, ecg.samples.size() - first)))) {
            EXPECT_LT(toDouble(first) / ecg.rate, std::max(peak.at + 4, 10.0));
            streamed.push_back(peak);
        }
    std::ranges::copy(detector.finish(), std::back_inserter(streamed));

    EXPECT_GT(streamed.size(), 65);
    EXPECT_TRUE(streamed == findRPeaks(ecg));
}

TEST(RPeakTest, DistinguishesTallTWaves)
{
    HeartScenario scene;
    scene.pulse = 60;
    scene.tHeight = 1.5;
    scene.tDelay = 0.3;
    const auto simulated = simulateRecording(scene);

    const BeatAnalysis analysis = runBeatAnalysis(simulated.recording);

    ASSERT_THAT(collectRPeakTimes(analysis), Pointwise(DoubleNear(0.004), simulated.peaks));
    EXPECT_NEAR(analysis.rates.value().heart, 60, 0.5);
    const Beat& beat = analysis.beats[10];
    EXPECT_NEAR(beat.t.value().peak - beat.r, 0.3, 0.005);
    // The steepest tangent of a Gaussian meets the baseline two standard deviations from the peak.
    EXPECT_NEAR(beat.t.value().end - beat.r, 0.3 + 2 * 0.042, 0.012);
}

TEST(RPeakTest, IgnoresTallTWavesOfAnyWidth)
{
    const auto bell = [](Seconds t, Seconds width) { return std::exp(-0.5 * t * t / (width * width)); };
    for (const Seconds width : {0.03, 0.04, 0.05, 0.07}) {
        Recording recording;
        recording.channels = {{"ECG", "mV", 250, std::vector<float>(5000)}};
        for (std::size_t i = 0; i < 5000; ++i) {
            const Seconds t = toDouble(i % 250) / 250;
            recording.channels[0].samples[i] = static_cast<float>(bell(t - 0.3, 0.01) + 1.5 * bell(t - 0.6, width));
        }
        const BeatAnalysis analysis = runBeatAnalysis(recording);
        EXPECT_EQ(analysis.beats.size(), 20) << width;
        EXPECT_NEAR(analysis.beats.at(5).r, 5.3, 0.001) << width;
    }
}

TEST(RPeakTest, ClassifiesEctopicBeats)
{
    HeartScenario scene;
    scene.ventricularEvery = 10;
    scene.atrialEvery = 24;
    const auto simulated = simulateRecording(scene);

    const BeatAnalysis analysis = runBeatAnalysis(simulated.recording);

    ASSERT_EQ(analysis.beats.size(), simulated.peaks.size());
    for (std::size_t number = 1; number < simulated.peaks.size(); ++number) {
        const BeatKind unlessVentricular = number % 24 == 0 ? BeatKind::Premature : BeatKind::Normal;
        EXPECT_EQ(analysis.beats[number - 1].kind, number % 10 == 0 ? BeatKind::Aberrant : unlessVentricular) << number;
    }
}

TEST(RPeakTest, ToleratesGapsOrLeadOff)
{
    auto simulated = simulateRecording(HeartScenario());
    std::vector<float>& ecg = simulated.recording.channels[0].samples;
    ecg[nearestIndex(simulated.peaks[5] * 250)] = std::nanf("");
    simulated.recording.channels[1].samples[3000] = std::nanf("");
    EXPECT_THAT(collectRPeakTimes(runBeatAnalysis(simulated.recording)), Pointwise(DoubleNear(0.005), simulated.peaks));
    EXPECT_TRUE(runBeatAnalysis(simulated.recording).pulseFlaws.all().empty());

    std::ranges::fill(std::span(ecg).subspan(5000, 2500), 4.0F);
    std::ranges::fill(std::span(ecg).subspan(10'000, 1250), std::nanf(""));
    const BeatAnalysis analysis = runBeatAnalysis(simulated.recording);

    std::erase_if(simulated.peaks, [](Seconds r) { return (r > 19.9 && r < 30.1) || (r > 39.95 && r < 45.05); });
    const test::DetectionCounts tally = test::matchBeatTimes(collectRPeakTimes(analysis), simulated.peaks);
    EXPECT_EQ(tally.falsePositives, 0);
    EXPECT_LE(tally.falseNegatives, 2);
    EXPECT_EQ(analysis.ecgFlaws.worstArtifactIn(25, 25), Artifact::LeadOff);
    EXPECT_EQ(analysis.ecgFlaws.worstArtifactIn(42, 42), Artifact::Gap);
    EXPECT_NEAR(analysis.rates.value().heart, 70, 1);
}

TEST(BeatDetectionTest, FindsNoBeatsInUnusableSignals)
{
    HeartScenario scene;
    scene.pulse = 0.5;
    const Recording single = simulateRecording(scene).recording;
    Recording flat = single;
    Recording noise = single;
    Recording tiny = single;
    std::seed_seq seed{3};
    std::mt19937 random(seed);
    for (std::size_t channel = 0; channel < 2; ++channel) {
        std::ranges::fill(flat.channels[channel].samples, 0.3F);
        std::ranges::generate(noise.channels[channel].samples,
                              [&random] { return std::normal_distribution<float>()(random); });
        tiny.channels[channel].samples.resize(channel);
    }

    for (const Recording& recording : {single, flat, noise, tiny}) {
        const BeatAnalysis analysis = runBeatAnalysis(recording);
        EXPECT_TRUE(test::failedWith(analysis.rates, ErrorKind::NoBeats, "no usable beats"));
        EXPECT_TRUE(analysis.beats.empty() && analysis.pulses.empty());
    }
}

TEST(BeatDetectionTest, SelectsCorrectChannels)
{
    Recording recording = simulateRecording(HeartScenario()).recording;
    const auto foundIn = [&recording](const char* first, const char* second, const ChannelNames& names = {}) {
        recording.channels[0].name = first;
        recording.channels[1].name = second;
        const BeatDetection found = detect(std::make_shared<const Recording>(recording), names).value();
        return std::pair(found.ecg ? static_cast<int>(found.ecg->channel) : -1,
                         found.pulse ? static_cast<int>(found.pulse->channel) : -1);
    };

    for (const char* lead : {"MLII", "aVF", "V5", "II [mV]", "ecg_mV", "Lead II", "ECG1"})
        EXPECT_EQ(foundIn(lead, "Pleth"), std::pair(0, 1)) << lead;
    EXPECT_EQ(foundIn("EEG Fpz", "ART"), std::pair(-1, 1));
    EXPECT_EQ(foundIn("column 1", "column 2"), std::pair(0, 1));
    EXPECT_EQ(foundIn("EMG", "Resp", {"emg", "resp", {}}), std::pair(0, 1));
}

} // namespace
} // namespace sphygma::beats
