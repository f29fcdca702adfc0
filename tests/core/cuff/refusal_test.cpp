#include "tests/support/matchers.h"
#include "tests/support/scenes.h"

namespace sphygma::test {
namespace {

Result<cuff::CuffReading> readingForRamp(simulator::SimulatedCuffType cuff, simulator::PressureProgram course)
{
    simulator::CuffScenario scene = makeDefaultScene(cuff);
    scene.program = std::move(course);
    return analyseCuffSignal(scene).reading;
}

simulator::CuffScenario emptyCuff(MmHg noise, std::uint32_t seed = 1)
{
    simulator::CuffScenario scene = makeDefaultScene();
    scene.patient.systolic = scene.patient.diastolic;
    scene.arm.coupling = 0;
    scene.noise = noise;
    scene.seed = seed;
    return scene;
}

TEST(CuffRejectionTest, NamesMissingEndOfRamp)
{
    for (const auto cuff : {simulator::SimulatedCuffType::Shell, simulator::SimulatedCuffType::Air}) {
        for (const auto& course :
             {simulator::makeDeflationProgram(165, 95, 3), simulator::PressureProgram{{165, 5}, {100, 22}},
              simulator::PressureProgram{{95, 2}, {170, 25}}})
            EXPECT_TRUE(failedWith(readingForRamp(cuff, course), ErrorKind::DiastolicNotReached,
                                   "does not reach the diastolic"));
        for (const auto& course : {simulator::makeDeflationProgram(100, 30, 3), simulator::makeInflationProgram(105, 3),
                                   simulator::makeInflationProgram(85, 3)})
            EXPECT_TRUE(failedWith(readingForRamp(cuff, course), ErrorKind::SystolicNotReached,
                                   "not inflated far enough above the systolic"));
    }
}

TEST(CuffRejectionTest, DoesNotFallBackOnFastInflation)
{
    EXPECT_TRUE(failedWith(readingForRamp(simulator::SimulatedCuffType::Air, {{170, 15}, {105, 22}}),
                           ErrorKind::DiastolicNotReached, "diastolic"));
}

TEST(CuffRejectionTest, DistinguishesFlatLineFromNoise)
{
    simulator::CuffScenario scene = emptyCuff(0);
    scene.program = {{0, 30}};
    EXPECT_TRUE(failedWith(analyseCuffSignal(scene).reading, ErrorKind::FlatLine, "flat line"));
    for (const MmHg noise : {1, 30}) {
        scene.noise = noise;
        Recording recording = simulator::simulateRecording(scene).recording;
        for (float& sample : recording.channels[0].samples)
            sample += 100;
        EXPECT_TRUE(failedWith(analyseCuffSignal(recording).reading, ErrorKind::Noise, "noise")) << noise;
    }
}

TEST(CuffRejectionTest, RejectsConstantPressure)
{
    EXPECT_TRUE(failedWith(readingForRamp(simulator::SimulatedCuffType::Air, {{100, 3}, {100, 40}, {0, 1}}),
                           ErrorKind::NoRamp, "was constant"));
}

TEST(CuffRejectionTest, FindsNoPulseInUnwornCuff)
{
    for (const MmHg noise : {0.0, 0.05, 0.3})
        EXPECT_TRUE(failedWith(analyseCuffSignal(emptyCuff(noise)).reading, ErrorKind::NoPulse, "on the arm"));

    Recording rippling = simulator::simulateRecording(emptyCuff(0.02)).recording;
    auto& samples = rippling.channels[0].samples;
    for (std::size_t i = 0; i < samples.size(); ++i)
        samples[i] += static_cast<float>(std::sin(toDouble(i) * 0.04));
    EXPECT_TRUE(failedWith(analyseCuffSignal(rippling).reading, ErrorKind::NoPulse, "on the arm"));
}

TEST(CuffRejectionTest, RejectsRampWithOnlyNoise)
{
    for (std::uint32_t seed = 0; seed < 60; ++seed) {
        simulator::CuffScenario scene = emptyCuff(0.5 * (1 + seed % 10), seed);
        scene.rate = seed % 3 == 0 ? 25 : 100;
        scene.program = seed % 2 == 0 ? simulator::makeInflationProgram(180, 3 + seed % 7)
                                      : simulator::makeDeflationProgram(180, 40, 2 + seed % 7);
        EXPECT_FALSE(analyseCuffSignal(scene).reading) << seed;
    }
}

TEST(CuffRejectionTest, FlagsReadingsDistortedByMovement)
{
    const PerPressure<MmHg> still =
        analyseCuffSignal(makeDefaultScene(simulator::SimulatedCuffType::Air)).reading.value().pressures;
    const Recording clean = simulator::simulateRecording(makeDefaultScene(simulator::SimulatedCuffType::Air)).recording;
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
        const auto reading = analyseCuffSignal(moving).reading;
        if (!reading || reading->quality() == cuff::ReadingQuality::LowConfidence) continue;
        EXPECT_NEAR(reading->pressures.systolic, still.systolic, 10) << seed;
        EXPECT_NEAR(reading->pressures.diastolic, still.diastolic, 10) << seed;
    }
}

TEST(CuffRejectionTest, DetectsSensorSaturation)
{
    Recording recording = simulator::simulateRecording(makeDefaultScene()).recording;
    for (float& sample : recording.channels[0].samples)
        sample = std::min(sample, 108.0F);
    const cuff::CuffAnalysis analysis = analyseCuffSignal(recording);
    EXPECT_TRUE(failedWith(analysis.reading, ErrorKind::SystolicNotReached, "not inflated far enough"));
    EXPECT_THAT(joinWarningTexts(analysis.warnings), testing::HasSubstr("saturates at 108 mmHg"));
}

TEST(CuffRejectionTest, FlagsSecondEnvelopePeak)
{
    Recording recording = simulator::simulateRecording(makeDefaultScene(simulator::SimulatedCuffType::Air)).recording;
    for (std::size_t i = 0; i < 1500; ++i)
        recording.channels[0].samples[1700 + i] +=
            static_cast<float>(1.6 * std::sin(toDouble(i) * 0.0293) * std::sin(toDouble(i) / 477));
    const auto reading = analyseCuffSignal(recording).reading;
    EXPECT_TRUE(!reading || reading->quality() == cuff::ReadingQuality::LowConfidence);
}

TEST(CuffRejectionTest, RejectsLongGap)
{
    Recording recording = simulator::simulateRecording(makeDefaultScene()).recording;
    std::fill_n(recording.channels[0].samples.begin() + 5000, 3500, std::nanf(""));
    EXPECT_TRUE(failedWith(analyseCuffSignal(recording).reading, ErrorKind::TooFewPulses, "lost samples"));
}

TEST(CuffRejectionTest, SuggestsWrongUnitForImplausibleValues)
{
    Recording recording = simulator::simulateRecording(makeDefaultScene()).recording;
    for (float& sample : recording.channels[0].samples)
        sample *= 20;
    EXPECT_TRUE(failedWith(analyseCuffSignal(recording).reading, ErrorKind::Implausible, "unit"));
    for (float& sample : recording.channels[0].samples)
        sample /= 150;
    EXPECT_TRUE(failedWith(analyseCuffSignal(recording).reading, ErrorKind::NoRamp, "kPa"));
}

TEST(CuffRejectionTest, RejectsTruncatedRecording)
{
    const Recording whole = simulator::simulateRecording(makeDefaultScene()).recording;
    for (std::size_t length = 1; length < 4000; length += 1 + length / 4) {
        Recording cut = whole;
        cut.channels[0].samples.resize(length);
        EXPECT_FALSE(analyseCuffSignal(cut).reading) << length;
    }
}

} // namespace
} // namespace sphygma::test
