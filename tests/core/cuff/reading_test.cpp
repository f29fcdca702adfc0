#include "core/cuff/profile/builtin_profiles.h"
#include "tests/support/matchers.h"
#include "tests/support/scenes.h"

// From the simulator's signal to the reading, against the simulator's truth.
namespace sphygma::test {
namespace {

using simulator::SimulatedCuffType;

void expectReading(const cuff::CuffAnalysis& analysis, MmHg systolic, MmHg diastolic, MmHg within)
{
    ASSERT_TRUE(succeeded(analysis.reading));
    EXPECT_NEAR(analysis.reading->pressures.systolic, systolic, within);
    EXPECT_NEAR(analysis.reading->pressures.diastolic, diastolic, within);
}

void expectSameReading(const cuff::CuffAnalysis& analysis, const cuff::CuffAnalysis& model, MmHg within)
{
    expectReading(analysis, model.reading.value().pressures.systolic, model.reading.value().pressures.diastolic,
                  within);
}

TEST(Reading, ComesFromRisingFallingAndSteppedRamps)
{
    for (const auto& course :
         {simulator::makeInflationProgram(165, 3), simulator::makeInflationProgram(170, 8),
          simulator::makeDeflationProgram(165, 40, 3), simulator::makeSteppedProgram(165, 37, 8, 2.2),
          simulator::makeSteppedProgram(37, 165, 8, 2.2)}) {
        simulator::CuffScenario scene = plainScene();
        scene.program = course;
        const auto [recording, trueMean] = simulator::simulateRecording(scene);
        const cuff::CuffAnalysis analysis = analysed(recording);
        expectReading(analysis, 120, 80, 6);
        EXPECT_NEAR(analysis.reading.value().pressures.mean, trueMean, 6);
        EXPECT_EQ(textOf(collectRemarks(analysis)), "");
    }
}

TEST(Reading, FollowsThePatient)
{
    for (std::uint32_t subject = 0; subject < 12; ++subject) {
        const simulator::CuffScenario scene = sceneOfSubject(subject, SimulatedCuffType::Shell);
        expectReading(analysed(scene), scene.patient.systolic, scene.patient.diastolic, 8);
    }
}

TEST(Reading, PicksTheProfileByTheSizeOfThePulsesAndDoubtsTheWrongOne)
{
    EXPECT_EQ(analysed(plainScene(SimulatedCuffType::Shell)).profileName, "shell");
    EXPECT_EQ(analysed(plainScene(SimulatedCuffType::Air)).profileName, "air");
    const auto mismatched = analysed(plainScene(SimulatedCuffType::Air), cuff::builtInProfile(CuffKind::Shell));
    EXPECT_THAT(textOf(mismatched.reading.value().doubts), testing::HasSubstr("another kind of cuff"));
}

TEST(Rhythm, IsNeitherHalvedNorDoubledFrom40To180)
{
    for (const SimulatedCuffType cuff : {SimulatedCuffType::Shell, SimulatedCuffType::Air}) {
        for (const PerMinute pulse : {40, 55, 75, 100, 135, 180}) {
            for (const Fraction dicroticWave : {0.1, 0.5}) {
                simulator::CuffScenario scene = plainScene(cuff);
                scene.patient.pulse = pulse;
                scene.patient.dicroticWave = dicroticWave;
                const cuff::PulseRhythm rhythm = analysed(scene).reading.value().rhythm;
                EXPECT_NEAR(rhythm.rate, pulse, 0.02 * pulse);
                EXPECT_FALSE(rhythm.irregular) << pulse;
            }
        }
    }
}

TEST(Rhythm, FlagsFibrillation)
{
    for (std::uint32_t seed = 0; seed < 8; ++seed) {
        simulator::CuffScenario scene = plainScene(seed % 2 == 0 ? SimulatedCuffType::Shell : SimulatedCuffType::Air);
        scene.patient.pulse = 90;
        scene.patient.rrVariability = 0.2;
        scene.seed = seed;
        const cuff::CuffReading reading = analysed(scene).reading.value();
        EXPECT_TRUE(reading.rhythm.irregular);
        EXPECT_EQ(reading.quality(), cuff::ReadingQuality::LowConfidence);
        EXPECT_NEAR(reading.rhythm.rate, 90, 12);
    }
}

/// An air cuff falling from 165 to 40 mmHg, whose beats follow a repeating pattern of lengths and strengths.
cuff::PulseRhythm rhythmOfPattern(const std::vector<std::pair<Seconds, Fraction>>& pattern)
{
    Channel channel{"cuff", "mmHg", 100, {}};
    for (std::size_t beat = 0; channel.samples.size() < 5000; ++beat) {
        const auto [length, strength] = pattern[beat % pattern.size()];
        for (std::size_t i = 0; i < nearestIndex(length * 100); ++i) {
            const MmHg clamp = 165 - toDouble(channel.samples.size()) / 40;
            const double wave = std::pow(toDouble(i) / 12, 2) * std::exp(2 - toDouble(i) / 6);
            channel.samples.push_back(
                static_cast<float>(clamp + 3 * strength * wave * std::exp(-std::pow((clamp - 95) / 35, 2))));
        }
    }
    return analysed(Recording{.channels = {channel}}).reading.value().rhythm;
}

TEST(Rhythm, CountsAndFlagsPairedAndDroppedBeats)
{
    const cuff::PulseRhythm paired = rhythmOfPattern({{0.55, 1}, {1.15, 0.55}});
    EXPECT_NEAR(paired.rate, 70.6, 4);
    EXPECT_TRUE(paired.irregular);
    EXPECT_TRUE(rhythmOfPattern({{0.8, 1}, {0.8, 1}, {0.8, 1}, {1.6, 1}}).irregular);
    EXPECT_FALSE(rhythmOfPattern({{0.8, 1}}).irregular);
}

TEST(Reading, ComesFromTheSecondAttemptAfterOneThatWasTooLow)
{
    simulator::CuffScenario scene = plainScene(SimulatedCuffType::Air);
    scene.program = {{0, 20}, {105, 4}, {75, 10}, {165, 3}, {40, 125.0 / 3}, {0, 1}, {0, 30}};
    const cuff::CuffAnalysis analysis = analysed(scene);
    expectSameReading(analysis, analysed(plainScene(SimulatedCuffType::Air)), 2);
    EXPECT_NEAR(analysis.train->pressure.start, 37, 1);
}

TEST(Reading, IsTheSameUnderPumpNoiseAndGlitches)
{
    const Recording clean = simulator::simulateRecording(plainScene(SimulatedCuffType::Air)).recording;
    Recording noisy = clean;
    auto& samples = noisy.channels[0].samples;
    for (std::size_t i = 0; i < samples.size(); ++i)
        samples[i] += static_cast<float>(2 * std::sin(toDouble(i) * 0.9) + (i % 1500 == 700 ? 90 : 0));
    expectSameReading(analysed(noisy), analysed(clean), 1);
}

TEST(Reading, IsTheSameInKilopascalsAndAtAnyRate)
{
    const cuff::CuffAnalysis model = analysed(plainScene());
    Recording recording = simulator::simulateRecording(plainScene()).recording;
    recording.channels[0].unit = "kPa";
    for (float& sample : recording.channels[0].samples)
        sample *= 0.1333224F;
    expectSameReading(analysed(recording), model, 0.01);

    for (const Hertz rate : {40, 128, 1000}) {
        simulator::CuffScenario scene = plainScene();
        scene.rate = rate;
        expectSameReading(analysed(scene), model, 1.5);
    }
}

TEST(Reading, LeavesOutThePulsesInAGap)
{
    Recording recording = simulator::simulateRecording(plainScene()).recording;
    std::fill_n(recording.channels[0].samples.begin() + 6500, 300, std::nanf(""));
    const cuff::CuffAnalysis analysis = analysed(recording);
    expectSameReading(analysis, analysed(plainScene()), 2);
    EXPECT_GE(std::ranges::count(analysis.train->pulses, cuff::PulseRejection::Gap, &cuff::Pulse::fault), 1);
    EXPECT_FALSE(analysis.reading->rhythm.irregular);
}

TEST(PressureChannel, IsFoundByNameThenUnitThenShape)
{
    const Channel ramp = simulator::simulateRecording(plainScene()).recording.channels[0];
    const auto recordingOf = [&ramp](std::pair<const char*, const char*> flat,
                                     std::pair<const char*, const char*> ramping) {
        return Recording{.channels = {{flat.first, flat.second, 250, std::vector<float>(999, 90)},
                                      {ramping.first, ramping.second, 250, ramp.samples}}};
    };
    const auto chosen = [](const Recording& recording, std::string_view wanted = {}) {
        return cuff::extractFeatures(recording, wanted).value()->channelName;
    };
    EXPECT_EQ(chosen(recordingOf({"Cuff", ""}, {"p", "mmHg"})), "Cuff");
    EXPECT_EQ(chosen(recordingOf({"ABP", "mmHg"}, {"A1", "mmHg"})), "A1");
    EXPECT_EQ(chosen(recordingOf({"A1", ""}, {"A2", ""})), "A2");
    EXPECT_EQ(chosen(recordingOf({"left_mmHg", "mmHg"}, {"cuff", ""}), "LEFT"), "left_mmHg");
    EXPECT_TRUE(failedWith(cuff::extractFeatures(recordingOf({"ECG", "mV"}, {"ABP", "mmHg"})), ErrorKind::NoChannel,
                           "ECG, ABP"));
    EXPECT_TRUE(failedWith(cuff::extractFeatures(recordingOf({"a", ""}, {"cuff", "V"})), ErrorKind::NoChannel,
                           "no unit of pressure"));
}

} // namespace
} // namespace sphygma::test
