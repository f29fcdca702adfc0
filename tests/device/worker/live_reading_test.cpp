#include "core/formats/text/table_writer.h"
#include "core/formats/write_recording.h"
#include "tests/support/files.h"
#include "tests/support/live.h"
#include "tests/support/matchers.h"
#include "tests/support/scenes.h"

#include <fmt/core.h>

namespace sphygma::test {
namespace {

using device::MeasurementMode;
using device::MeasurementPlan;

constexpr std::array bothCuffs{"shell", "air"};

std::string simulated(const std::string& options)
{
    return "sim:speed=max," + options;
}

TEST(LiveReading, ReadsEveryPatientInTheRange)
{
    for (const char* cuff : bothCuffs) {
        const RangeTrial trial = overTheRange(cuff, MeasurementMode::Full, 1);
        EXPECT_EQ(trial.errors.systolic.count, trial.count) << cuff;
        EXPECT_LE(trial.meanPeakAboveSystolic, 30) << cuff;
        for (const Pressure pressure : allPressures) {
            EXPECT_NEAR(*trial.errors[pressure].bias, 0, 3) << cuff << ' ' << toString(pressure);
            EXPECT_LE(*trial.errors[pressure].standardDeviation, 5) << cuff << ' ' << toString(pressure);
        }
    }
}

TEST(LiveReading, IsRightOrMarkedOrRefusedByNameUnderEveryFault)
{
    for (const char* fault : faults) {
        for (const char* cuff : bothCuffs) {
            const FaultTrial trial = underFault(fault, cuff, 4);
            EXPECT_THAT(trial.failures, testing::IsEmpty());
            EXPECT_LE(trial.highestPeak, 330) << fault;
            EXPECT_LE(trial.longestInflation, 180) << fault;
            EXPECT_LT(trial.highestFinal, 15) << fault;
        }
    }
}

TEST(LiveReading, QuickModeEndsOnTheWayUp)
{
    for (const std::string cuff : bothCuffs) {
        const device::TaskResult outcome =
            measured(simulated("cuff=" + cuff), MeasurementPlan{.mode = MeasurementMode::Quick});
        EXPECT_NEAR(readingOf(outcome).value().pressures.systolic, 120, 8);
        EXPECT_EQ(outcome.analysis->train->direction, cuff::Direction::Rising);
        EXPECT_LE(outcome.recording.duration(), 25);
    }
}

TEST(LiveReading, PutsAbout25PulsesOnTheWayDown)
{
    const cuff::CuffAnalysis analysis = measured(simulated("pulse=90")).analysis.value();
    const auto between = [](const cuff::Pulse& pulse) { return pulse.spot.lower < 120 && pulse.spot.lower > 72; };
    EXPECT_NEAR(std::ranges::count_if(analysis.train->pulses, between), 25, 4);
}

TEST(LiveReading, PumpsHigherOnceAfterATopThatWasTooLow)
{
    for (const std::string cuff : bothCuffs) {
        const MeasurementPlan plan{.mode = MeasurementMode::DeflationOnly};
        EXPECT_NEAR(measured(simulated("cuff=" + cuff), plan).peak, 172, 5);
        const device::TaskResult high = measured(simulated("systolic=195,diastolic=110,cuff=" + cuff), plan);
        EXPECT_NEAR(readingOf(high).value().pressures.systolic, 195, 8);
        EXPECT_NEAR(high.peak, 250, 12);

        const device::TaskResult higher = measured(simulated("systolic=275,diastolic=150,cuff=" + cuff), plan);
        EXPECT_FALSE(readingOf(higher));
        EXPECT_LT(higher.peak, 270);
    }
}

TEST(LiveReading, StaysBelowTheCeilingAndSaysThatItWasNotEnough)
{
    for (const std::string cuff : bothCuffs) {
        const device::TaskResult adult = measured(simulated("systolic=310,diastolic=170,cuff=" + cuff));
        const device::TaskResult child = measured(simulated("systolic=210,diastolic=120,cuff=" + cuff),
                                                  MeasurementPlan{.age = device::AgeGroup::Child});
        EXPECT_NEAR(adult.truth->peak, 285, 10);
        EXPECT_LE(child.truth->peak, 200);
        EXPECT_TRUE(failedWith(readingOf(adult), ErrorKind::SystolicNotReached, "limit of 295"));
        EXPECT_TRUE(failedWith(readingOf(child), ErrorKind::SystolicNotReached, "limit of 195"));
    }
}

TEST(LiveReading, HasTheSwitchAgainstASensorThatReadsFarTooLow)
{
    const device::TaskResult outcome = measured(simulated("gain=0.5,cuff=air,systolic=320,diastolic=200"));
    EXPECT_TRUE(failedWith(readingOf(outcome), ErrorKind::PressureLimit, "switch"));
    EXPECT_LE(outcome.truth->peak, 330);
}

TEST(LiveReading, DoubtsASensorThatDoesNotReadZero)
{
    EXPECT_THAT(textOf(readingOf(measured(simulated("offset=6"))).value().doubts),
                testing::HasSubstr("read 6 mmHg instead of 0"));
    for (const char* far : {"offset=20", "offset=-20"})
        EXPECT_TRUE(failedWith(readingOf(measured(simulated(far))), ErrorKind::SensorStuck, "empty cuff"));
    const device::TaskResult low =
        measured(simulated("offset=-14,systolic=210,diastolic=120"), MeasurementPlan{.age = device::AgeGroup::Child});
    EXPECT_LE(low.truth->peak, 200);
    EXPECT_LT(low.truth->last, 15);
}

TEST(LiveReading, IsWhatItsSavedRecordingGives)
{
    const Scratch scratch;
    // Pulses this small would pass for an air cuff's, had the device not said what it is.
    const device::TaskResult outcome = measured(simulated("systolic=72,diastolic=48,fault=noisy-line"));
    for (const auto& [name, within] : {std::pair("a.csv", 1e-9), {"a.hea", 0.1}}) {
        ASSERT_TRUE(succeeded(formats::writeRecording(outcome.recording, scratch / name)));
        const cuff::CuffAnalysis stored = cuff::analyse(cuff::loadFeatures(scratch / name).value());
        EXPECT_EQ(stored.evidence->origin, Origin::Simulated);
        for (const Pressure pressure : allPressures)
            EXPECT_NEAR(stored.reading.value().pressures[pressure], readingOf(outcome).value().pressures[pressure],
                        within)
                << name;
    }
}

TEST(LiveReading, KeepsItsAbortAndItsDoubtWhenSaved)
{
    const Scratch scratch;
    const auto reopened = [&scratch](const char* options) {
        formats::writeRecording(measured(simulated(options)).recording, scratch / "a.csv").value();
        return cuff::analyse(cuff::loadFeatures(scratch / "a.csv").value()).reading;
    };
    EXPECT_TRUE(failedWith(reopened("fault=valve-stuck"), ErrorKind::Aborted, "aborted"));
    EXPECT_THAT(textOf(reopened("offset=-10").value().doubts), testing::HasSubstr("read -10 mmHg"));
}

TEST(LiveReading, ByHandNotesAWrongZeroAndABrokenLimit)
{
    const Scratch scratch;
    simulator::CuffScenario scene = plainScene();
    scene.program = {{10, 0.01}, {10, 2}, {230, 6}, {50, 40}};
    const auto file = scratch.write("a.csv", csvOf(scene));
    const auto outcome = measured("replay:" + file.string(), MeasurementPlan{.age = device::AgeGroup::Child});
    for (const char* words : {"read 10 mmHg instead of 0", "pumped too high", "before the cuff was empty"})
        EXPECT_THAT(textOf(collectRemarks(outcome.analysis.value())), testing::HasSubstr(words));
}

TEST(LiveReading, IsTheSameForTheSameSeed)
{
    EXPECT_EQ(measured(simulated("seed=7")).recording.channels[0].samples,
              measured(simulated("seed=7")).recording.channels[0].samples);
}

TEST(Address, NamesWhatIsWrongWithIt)
{
    const std::vector<std::pair<const char*, const char*>> cases{{"/dev/ttyUSB0", "is no device"},
                                                                 {"sphygma:", "A port must follow"},
                                                                 {"text:/dev/x", "rate=200"},
                                                                 {"text:/dev/x,rate=0", "from 1 to"},
                                                                 {"sim:puls=70", "This device has: sys"},
                                                                 {"sim:cuff=wrist", "one of: shell air"},
                                                                 {"sim:systolic=70", "above the diastolic"},
                                                                 {"sim:seed=1.5", "whole number"},
                                                                 {"sim:air", "name=value"}};
    for (const auto& [address, words] : cases)
        EXPECT_TRUE(failedWith(device::parseAddress(address), ErrorKind::Usage, words));
}

TEST(LiveReading, QuickIsRightOrMarkedAcrossPulsePressures)
{
    int seed = 0;
    for (const char* cuff : {"air", "shell"}) {
        for (const int pulsePressure : {15, 20, 25, 30, 40, 60, 80, 100, 115, 130}) {
            for (const auto& [diastolic, pulse] : {std::pair(85, 90), {60, 50}}) {
                const std::string patient = fmt::format("cuff={},systolic={},diastolic={},pulse={},seed={}", cuff,
                                                        diastolic + pulsePressure, diastolic, pulse, ++seed);
                const auto outcome =
                    measured(simulated(patient), MeasurementPlan{.mode = device::MeasurementMode::Quick});
                const cuff::CuffReading reading = readingOf(outcome).value();
                if (reading.quality() == cuff::ReadingQuality::LowConfidence) continue;
                for (const Pressure pressure : {Pressure::Systolic, Pressure::Diastolic})
                    EXPECT_NEAR(reading.pressures[pressure], outcome.truth->pressures[pressure], 10) << patient;
            }
        }
    }
}

TEST(LiveReading, QuickGoesOnToTheDeflationIfThePulsePressureIsNarrow)
{
    const auto directionFor = [](const char* patient) {
        return measured(simulated(patient), MeasurementPlan{.mode = device::MeasurementMode::Quick})
            .analysis.value()
            .train->direction;
    };

    EXPECT_EQ(directionFor("cuff=air,systolic=100,diastolic=85,pulse=90,seed=3"), cuff::Direction::Falling);
    EXPECT_EQ(directionFor("cuff=air,systolic=130,diastolic=80"), cuff::Direction::Rising);
}

TEST(LiveReading, ReadsAPulseOf30)
{
    for (const char* patient : {"cuff=air,pulse=30", "cuff=shell,pulse=30"}) {
        const cuff::CuffReading reading = readingOf(measured(simulated(patient))).value();

        EXPECT_NEAR(reading.rhythm.rate, 30, 1) << patient;
        EXPECT_NEAR(reading.pressures.systolic, 120, 10) << patient;
        EXPECT_NEAR(reading.pressures.diastolic, 80, 10) << patient;
    }
}

TEST(LiveReading, ReadsAWidePulsePressure)
{
    for (int seed = 1; seed <= 8; ++seed) {
        const std::string patient = fmt::format("cuff=air,systolic=180,diastolic=50,pulse=60,seed={}", seed);
        EXPECT_NEAR(readingOf(measured(simulated(patient))).value().pressures.systolic, 180, 12) << seed;
    }
}

} // namespace
} // namespace sphygma::test
