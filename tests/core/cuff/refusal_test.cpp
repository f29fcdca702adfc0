#include "tests/support/matchers.h"
#include "tests/support/scenes.h"

namespace sphygma::test {
namespace {

Result<cuff::CuffReading> readingUnder(simulator::SimulatedCuffType cuff, simulator::PressureProgram course)
{
    simulator::CuffScenario scene = plainScene(cuff);
    scene.program = std::move(course);
    return analysed(scene).reading;
}

simulator::CuffScenario emptyCuff(MmHg noise, std::uint32_t seed = 1)
{
    simulator::CuffScenario scene = plainScene();
    scene.patient.systolic = scene.patient.diastolic;
    scene.arm.coupling = 0;
    scene.noise = noise;
    scene.seed = seed;
    return scene;
}

TEST(Refusal, NamesTheEndOfTheRampThatIsMissing)
{
    for (const auto cuff : {simulator::SimulatedCuffType::Shell, simulator::SimulatedCuffType::Air}) {
        for (const auto& course :
             {simulator::makeDeflationProgram(165, 95, 3), simulator::PressureProgram{{165, 5}, {100, 22}},
              simulator::PressureProgram{{95, 2}, {170, 25}}})
            EXPECT_TRUE(failedWith(readingUnder(cuff, course), ErrorKind::DiastolicNotReached, "before the diastolic"));
        for (const auto& course : {simulator::makeDeflationProgram(100, 30, 3), simulator::makeInflationProgram(105, 3),
                                   simulator::makeInflationProgram(85, 3)})
            EXPECT_TRUE(
                failedWith(readingUnder(cuff, course), ErrorKind::SystolicNotReached, "never reached the systolic"));
    }
}

TEST(Refusal, DoesNotFallBackOnTheFastWayUp)
{
    EXPECT_TRUE(failedWith(readingUnder(simulator::SimulatedCuffType::Air, {{170, 15}, {105, 22}}),
                           ErrorKind::DiastolicNotReached, "diastolic"));
}

TEST(Refusal, TellsAFlatLineFromNoiseFromAHeldCuff)
{
    simulator::CuffScenario scene = emptyCuff(0);
    scene.program = {{0, 30}};
    EXPECT_TRUE(failedWith(analysed(scene).reading, ErrorKind::FlatLine, "flat line"));
    for (const MmHg noise : {1, 30}) {
        scene.noise = noise;
        Recording recording = simulator::simulateRecording(scene).recording;
        for (float& sample : recording.channels[0].samples)
            sample += 100;
        EXPECT_TRUE(failedWith(analysed(recording).reading, ErrorKind::Noise, "noise")) << noise;
    }
    EXPECT_TRUE(failedWith(readingUnder(simulator::SimulatedCuffType::Air, {{100, 3}, {100, 40}, {0, 1}}),
                           ErrorKind::NoRamp, "held"));
}

TEST(Refusal, FindsNoPulseInACuffOnNoArm)
{
    for (const MmHg noise : {0.0, 0.05, 0.3})
        EXPECT_TRUE(failedWith(analysed(emptyCuff(noise)).reading, ErrorKind::NoPulse, "on an arm"));

    Recording rippling = simulator::simulateRecording(emptyCuff(0.02)).recording;
    auto& samples = rippling.channels[0].samples;
    for (std::size_t i = 0; i < samples.size(); ++i)
        samples[i] += static_cast<float>(std::sin(toDouble(i) * 0.04));
    EXPECT_TRUE(failedWith(analysed(rippling).reading, ErrorKind::NoPulse, "on an arm"));
}

TEST(Refusal, NeverReadsAPressureFromNoiseOnARamp)
{
    for (std::uint32_t seed = 0; seed < 60; ++seed) {
        simulator::CuffScenario scene = emptyCuff(0.5 * (1 + seed % 10), seed);
        scene.rate = seed % 3 == 0 ? 25 : 100;
        scene.program = seed % 2 == 0 ? simulator::makeInflationProgram(180, 3 + seed % 7)
                                      : simulator::makeDeflationProgram(180, 40, 2 + seed % 7);
        EXPECT_FALSE(analysed(scene).reading) << seed;
    }
}

TEST(Refusal, LetsNoMovingArmPassAsGoodWithAWrongPressure)
{
    const PerPressure<MmHg> still = analysed(plainScene(simulator::SimulatedCuffType::Air)).reading.value().pressures;
    const Recording clean = simulator::simulateRecording(plainScene(simulator::SimulatedCuffType::Air)).recording;
    for (std::uint32_t seed = 0; seed < 60; ++seed) {
        std::mt19937 random(seed);
        std::uniform_real_distribution share;
        Recording moving = clean;
        auto& samples = moving.channels[0].samples;
        for (std::uint32_t jolt = 0; jolt <= seed % 12; ++jolt) {
            const double at = share(random) * toDouble(samples.size());
            const double width = 25 + 100 * share(random);
            const MmHg size = 24 * share(random) - 8;
            for (std::size_t i = 0; i < samples.size(); ++i)
                samples[i] += static_cast<float>(size * std::exp(-std::pow((toDouble(i) - at) / width, 2)));
        }
        const auto reading = analysed(moving).reading;
        if (!reading || reading->quality() == cuff::ReadingQuality::LowConfidence) continue;
        EXPECT_NEAR(reading->pressures.systolic, still.systolic, 10) << seed;
        EXPECT_NEAR(reading->pressures.diastolic, still.diastolic, 10) << seed;
    }
}

TEST(Refusal, DoesNotTakeASaturatedSensorForTheSystolicPressure)
{
    Recording recording = simulator::simulateRecording(plainScene()).recording;
    for (float& sample : recording.channels[0].samples)
        sample = std::min(sample, 108.0F);
    const cuff::CuffAnalysis analysis = analysed(recording);
    EXPECT_TRUE(failedWith(analysis.reading, ErrorKind::SystolicNotReached, "never reached"));
    EXPECT_THAT(textOf(analysis.warnings), testing::HasSubstr("nothing above 108 mmHg"));
}

TEST(Refusal, DoubtsASecondHillOfPulses)
{
    Recording recording = simulator::simulateRecording(plainScene(simulator::SimulatedCuffType::Air)).recording;
    for (std::size_t i = 0; i < 1500; ++i)
        recording.channels[0].samples[1700 + i] +=
            static_cast<float>(1.6 * std::sin(toDouble(i) * 0.0293) * std::sin(toDouble(i) / 477));
    const auto reading = analysed(recording).reading;
    EXPECT_TRUE(!reading || reading->quality() == cuff::ReadingQuality::LowConfidence);
}

TEST(Refusal, DoesNotBridgeALongGap)
{
    Recording recording = simulator::simulateRecording(plainScene()).recording;
    std::fill_n(recording.channels[0].samples.begin() + 5000, 3500, std::nanf(""));
    EXPECT_TRUE(failedWith(analysed(recording).reading, ErrorKind::TooFewPulses, "lost samples"));
}

TEST(Refusal, SuspectsTheUnitOfValuesThatNoCuffHas)
{
    Recording recording = simulator::simulateRecording(plainScene()).recording;
    for (float& sample : recording.channels[0].samples)
        sample *= 20;
    EXPECT_TRUE(failedWith(analysed(recording).reading, ErrorKind::Implausible, "unit"));
    for (float& sample : recording.channels[0].samples)
        sample /= 150;
    EXPECT_TRUE(failedWith(analysed(recording).reading, ErrorKind::NoRamp, "kPa"));
}

TEST(Refusal, HoldsForARecordingCutAfterAnyFewSamples)
{
    const Recording whole = simulator::simulateRecording(plainScene()).recording;
    for (std::size_t length = 1; length < 4000; length += 1 + length / 4) {
        Recording cut = whole;
        cut.channels[0].samples.resize(length);
        EXPECT_FALSE(analysed(cut).reading) << length;
    }
}

} // namespace
} // namespace sphygma::test
