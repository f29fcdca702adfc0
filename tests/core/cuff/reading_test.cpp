#include "core/cuff/profile/builtin_profiles.h"
#include "tests/support/matchers.h"
#include "tests/support/scenes.h"

// Tests the whole path from a simulated cuff signal to the reading, against the simulator's true pressures.
namespace sphygma::test {
namespace {

using simulator::SimulatedCuffType;

void expectReading(const cuff::CuffAnalysis& analysis, MmHg systolic, MmHg diastolic, MmHg tolerance)
{
    ASSERT_TRUE(succeeded(analysis.reading));
    EXPECT_NEAR(analysis.reading->pressures.systolic, systolic, tolerance);
    EXPECT_NEAR(analysis.reading->pressures.diastolic, diastolic, tolerance);
}

void expectSameReading(const cuff::CuffAnalysis& analysis, const cuff::CuffAnalysis& expected, MmHg tolerance)
{
    expectReading(analysis, expected.reading.value().pressures.systolic, expected.reading.value().pressures.diastolic,
                  tolerance);
}

TEST(CuffReadingTest, SupportsEveryRampType)
{
    for (const auto& course :
         {simulator::makeInflationProgram(165, 3), simulator::makeInflationProgram(170, 8),
          simulator::makeDeflationProgram(165, 40, 3), simulator::makeSteppedProgram(165, 37, 8, 2.2),
          simulator::makeSteppedProgram(37, 165, 8, 2.2)}) {
        simulator::CuffScenario scene = makeDefaultScene();
        scene.program = course;
        const auto [recording, trueMean] = simulator::simulateRecording(scene);
        const cuff::CuffAnalysis analysis = analyseCuffSignal(recording);
        expectReading(analysis, 120, 80, 6);
        EXPECT_NEAR(analysis.reading.value().pressures.mean, trueMean, 6);
        EXPECT_EQ(joinWarningTexts(collectRemarks(analysis)), "");
    }
}

TEST(CuffReadingTest, TracksSimulatedPressure)
{
    for (std::uint32_t subject = 0; subject < 12; ++subject) {
        const simulator::CuffScenario scene = makeSubjectScene(subject, SimulatedCuffType::Shell);
        expectReading(analyseCuffSignal(scene), scene.patient.systolic, scene.patient.diastolic, 8);
    }
}

TEST(CuffReadingTest, SelectsProfileByPulseAmplitude)
{
    EXPECT_EQ(analyseCuffSignal(makeDefaultScene(SimulatedCuffType::Shell)).profileName, "shell");
    EXPECT_EQ(analyseCuffSignal(makeDefaultScene(SimulatedCuffType::Air)).profileName, "air");
}

TEST(CuffReadingTest, FlagsMismatchedProfile)
{
    const auto mismatched =
        analyseCuffSignal(makeDefaultScene(SimulatedCuffType::Air), cuff::builtInProfile(CuffKind::Shell));
    EXPECT_THAT(joinWarningTexts(mismatched.reading.value().doubts), testing::HasSubstr("another cuff type"));
}

TEST(CuffRhythmTest, MeasuresRateFrom40To180Bpm)
{
    for (const SimulatedCuffType cuff : {SimulatedCuffType::Shell, SimulatedCuffType::Air}) {
        for (const PerMinute pulse : {40, 55, 75, 100, 135, 180}) {
            for (const Fraction dicroticWave : {0.1, 0.5}) {
                simulator::CuffScenario scene = makeDefaultScene(cuff);
                scene.patient.pulse = pulse;
                scene.patient.dicroticWave = dicroticWave;
                const cuff::PulseRhythm rhythm = analyseCuffSignal(scene).reading.value().rhythm;
                EXPECT_NEAR(rhythm.rate, pulse, 0.02 * pulse);
                EXPECT_FALSE(rhythm.irregular) << pulse;
            }
        }
    }
}

TEST(CuffRhythmTest, FlagsFibrillation)
{
    for (std::uint32_t seed = 0; seed < 8; ++seed) {
        simulator::CuffScenario scene =
            makeDefaultScene(seed % 2 == 0 ? SimulatedCuffType::Shell : SimulatedCuffType::Air);
        scene.patient.pulse = 90;
        scene.patient.rrVariability = 0.2;
        scene.seed = seed;
        const cuff::CuffReading reading = analyseCuffSignal(scene).reading.value();
        EXPECT_TRUE(reading.rhythm.irregular);
        EXPECT_EQ(reading.quality(), cuff::ReadingQuality::LowConfidence);
        EXPECT_NEAR(reading.rhythm.rate, 90, 12);
    }
}

/// Returns the rhythm found in an air cuff that deflates from 165 to 40 mmHg, with beats that repeat `pattern`, a list
/// of lengths and relative amplitudes.
cuff::PulseRhythm analyseBeatPattern(const std::vector<std::pair<Seconds, Fraction>>& pattern)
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
    return analyseCuffSignal(Recording{.channels = {channel}}).reading.value().rhythm;
}

TEST(CuffRhythmTest, FlagsBigeminyOrDroppedBeats)
{
    const cuff::PulseRhythm paired = analyseBeatPattern({{0.55, 1}, {1.15, 0.55}});
    EXPECT_NEAR(paired.rate, 70.6, 4);
    EXPECT_TRUE(paired.irregular);
    EXPECT_TRUE(analyseBeatPattern({{0.8, 1}, {0.8, 1}, {0.8, 1}, {1.6, 1}}).irregular);
    EXPECT_FALSE(analyseBeatPattern({{0.8, 1}}).irregular);
}

TEST(CuffReadingTest, UsesSecondInflationIfFirstWasTooLow)
{
    simulator::CuffScenario scene = makeDefaultScene(SimulatedCuffType::Air);
    scene.program = {{0, 20}, {105, 4}, {75, 10}, {165, 3}, {40, 125.0 / 3}, {0, 1}, {0, 30}};
    const cuff::CuffAnalysis analysis = analyseCuffSignal(scene);
    expectSameReading(analysis, analyseCuffSignal(makeDefaultScene(SimulatedCuffType::Air)), 2);
    EXPECT_NEAR(analysis.train->pressure.start, 37, 1);
}

TEST(CuffReadingTest, ToleratesPumpNoiseWithSpikes)
{
    const Recording clean = simulator::simulateRecording(makeDefaultScene(SimulatedCuffType::Air)).recording;
    Recording noisy = clean;
    auto& samples = noisy.channels[0].samples;
    for (std::size_t i = 0; i < samples.size(); ++i)
        samples[i] += static_cast<float>(2 * std::sin(toDouble(i) * 0.9) + (i % 1500 == 700 ? 90 : 0));
    expectSameReading(analyseCuffSignal(noisy), analyseCuffSignal(clean), 1);
}

TEST(CuffReadingTest, IgnoresUnitOrSamplingRate)
{
    const cuff::CuffAnalysis expected = analyseCuffSignal(makeDefaultScene());
    Recording recording = simulator::simulateRecording(makeDefaultScene()).recording;
    recording.channels[0].unit = "kPa";
    for (float& sample : recording.channels[0].samples)
        sample *= 0.1333224F;
    expectSameReading(analyseCuffSignal(recording), expected, 0.01);

    for (const Hertz rate : {40, 128, 1000}) {
        simulator::CuffScenario scene = makeDefaultScene();
        scene.rate = rate;
        expectSameReading(analyseCuffSignal(scene), expected, 1.5);
    }
}

TEST(CuffReadingTest, ExcludesPulsesInGap)
{
    Recording recording = simulator::simulateRecording(makeDefaultScene()).recording;
    std::fill_n(recording.channels[0].samples.begin() + 6500, 300, std::nanf(""));
    const cuff::CuffAnalysis analysis = analyseCuffSignal(recording);
    expectSameReading(analysis, analyseCuffSignal(makeDefaultScene()), 2);
    EXPECT_GE(std::ranges::count(analysis.train->pulses, cuff::PulseRejection::Gap, &cuff::Pulse::fault), 1);
    EXPECT_FALSE(analysis.reading->rhythm.irregular);
}

TEST(PressureChannelTest, SelectsByNameThenUnitThenShape)
{
    const Channel ramp = simulator::simulateRecording(makeDefaultScene()).recording.channels[0];
    const auto makeRecording = [&ramp](std::pair<const char*, const char*> flat,
                                       std::pair<const char*, const char*> ramping) {
        return Recording{.channels = {{flat.first, flat.second, 250, std::vector<float>(999, 90)},
                                      {ramping.first, ramping.second, 250, ramp.samples}}};
    };
    const auto chosen = [](const Recording& recording, std::string_view wanted = {}) {
        return cuff::extractFeatures(recording, wanted).value()->channelName;
    };
    EXPECT_EQ(chosen(makeRecording({"Cuff", ""}, {"p", "mmHg"})), "Cuff");
    EXPECT_EQ(chosen(makeRecording({"ABP", "mmHg"}, {"A1", "mmHg"})), "A1");
    EXPECT_EQ(chosen(makeRecording({"A1", ""}, {"A2", ""})), "A2");
    EXPECT_EQ(chosen(makeRecording({"left_mmHg", "mmHg"}, {"cuff", ""}), "LEFT"), "left_mmHg");
    EXPECT_TRUE(failedWith(cuff::extractFeatures(makeRecording({"ECG", "mV"}, {"ABP", "mmHg"})), ErrorKind::NoChannel,
                           "ECG, ABP"));
    EXPECT_TRUE(failedWith(cuff::extractFeatures(makeRecording({"a", ""}, {"cuff", "V"})), ErrorKind::NoChannel,
                           "not a unit of pressure"));
}

} // namespace
} // namespace sphygma::test
