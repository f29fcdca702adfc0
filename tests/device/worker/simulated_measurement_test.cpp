#include "core/formats/text/table_writer.h"
#include "core/formats/write_recording.h"
#include "tests/support/files.h"
#include "tests/support/matchers.h"
#include "tests/support/scenes.h"
#include "tests/support/simulated_measurements.h"

#include <fmt/core.h>

namespace sphygma::test {
namespace {

using device::MeasurementMode;
using device::MeasurementPlan;

constexpr std::array bothCuffs{"shell", "air"};

std::string makeSimulatorAddress(const std::string& options)
{
    return "sim:speed=max," + options;
}

TEST(SimulatedMeasurement, IsAccurateAcrossPressureRange)
{
    for (const char* cuff : bothCuffs) {
        const RangeTrial trial = runRangeTrial(cuff, MeasurementMode::Full, 1);
        EXPECT_EQ(trial.errors.systolic.count, trial.count) << cuff;
        EXPECT_LE(trial.meanPeakAboveSystolic, 30) << cuff;
        for (const Pressure pressure : allPressures) {
            EXPECT_NEAR(*trial.errors[pressure].bias, 0, 3) << cuff << ' ' << toString(pressure);
            EXPECT_LE(*trial.errors[pressure].standardDeviation, 5) << cuff << ' ' << toString(pressure);
        }
    }
}

TEST(SimulatedMeasurement, GivesNoUnflaggedErrorUnderFaults)
{
    for (const char* fault : simulatedFaults) {
        for (const char* cuff : bothCuffs) {
            const FaultTrial trial = runFaultTrial(fault, cuff, 4);
            EXPECT_THAT(trial.failures, testing::IsEmpty());
            EXPECT_LE(trial.highestPeak, 330) << fault;
            EXPECT_LE(trial.longestInflation, 180) << fault;
            EXPECT_LT(trial.highestFinal, 15) << fault;
        }
    }
}

TEST(SimulatedMeasurement, EndsQuickModeDuringInflation)
{
    for (const std::string cuff : bothCuffs) {
        const device::TaskResult outcome =
            runDeviceTask(makeSimulatorAddress("cuff=" + cuff), MeasurementPlan{.mode = MeasurementMode::Quick});
        EXPECT_NEAR(extractCuffReading(outcome).value().pressures.systolic, 120, 8);
        EXPECT_EQ(outcome.analysis->train->direction, cuff::Direction::Rising);
        EXPECT_LE(outcome.recording.duration(), 25);
    }
}

TEST(SimulatedMeasurement, DeflatesOverAbout25Pulses)
{
    const cuff::CuffAnalysis analysis = runDeviceTask(makeSimulatorAddress("pulse=90")).analysis.value();
    const auto between = [](const cuff::Pulse& pulse) { return pulse.spot.lower < 120 && pulse.spot.lower > 72; };
    EXPECT_NEAR(std::ranges::count_if(analysis.train->pulses, between), 25, 4);
}

TEST(SimulatedMeasurement, ReinflatesOnceAfterLowPeak)
{
    for (const std::string cuff : bothCuffs) {
        const MeasurementPlan plan{.mode = MeasurementMode::DeflationOnly};
        EXPECT_NEAR(runDeviceTask(makeSimulatorAddress("cuff=" + cuff), plan).peak, 172, 5);
        const device::TaskResult high =
            runDeviceTask(makeSimulatorAddress("systolic=195,diastolic=110,cuff=" + cuff), plan);
        EXPECT_NEAR(extractCuffReading(high).value().pressures.systolic, 195, 8);
        EXPECT_NEAR(high.peak, 250, 12);

        const device::TaskResult higher =
            runDeviceTask(makeSimulatorAddress("systolic=275,diastolic=150,cuff=" + cuff), plan);
        EXPECT_FALSE(extractCuffReading(higher));
        EXPECT_LT(higher.peak, 270);
    }
}

TEST(SimulatedMeasurement, ReportsSystolicAboveCeiling)
{
    for (const std::string cuff : bothCuffs) {
        const device::TaskResult adult = runDeviceTask(makeSimulatorAddress("systolic=310,diastolic=170,cuff=" + cuff));
        const device::TaskResult child = runDeviceTask(makeSimulatorAddress("systolic=210,diastolic=120,cuff=" + cuff),
                                                       MeasurementPlan{.age = device::AgeGroup::Child});
        EXPECT_NEAR(adult.truth->peak, 285, 10);
        EXPECT_LE(child.truth->peak, 200);
        EXPECT_TRUE(failedWith(extractCuffReading(adult), ErrorKind::SystolicNotReached, "limit: 295 mmHg"));
        EXPECT_TRUE(failedWith(extractCuffReading(child), ErrorKind::SystolicNotReached, "limit: 195 mmHg"));
    }
}

TEST(SimulatedMeasurement, TripsSwitchWhenSensorReadsLow)
{
    const device::TaskResult outcome =
        runDeviceTask(makeSimulatorAddress("gain=0.5,cuff=air,systolic=320,diastolic=200"));
    EXPECT_TRUE(failedWith(extractCuffReading(outcome), ErrorKind::PressureLimit, "switch"));
    EXPECT_LE(outcome.truth->peak, 330);
}

TEST(SimulatedMeasurement, FlagsSmallZeroOffset)
{
    EXPECT_THAT(joinWarningTexts(extractCuffReading(runDeviceTask(makeSimulatorAddress("offset=6"))).value().doubts),
                testing::HasSubstr("read 6 mmHg instead of 0"));
}

TEST(SimulatedMeasurement, RejectsLargeZeroOffset)
{
    for (const char* far : {"offset=20", "offset=-20"})
        EXPECT_TRUE(failedWith(extractCuffReading(runDeviceTask(makeSimulatorAddress(far))), ErrorKind::SensorStuck,
                               "empty cuff"));
}

TEST(SimulatedMeasurement, KeepsChildLimitDespiteZeroOffset)
{
    const device::TaskResult low = runDeviceTask(makeSimulatorAddress("offset=-14,systolic=210,diastolic=120"),
                                                 MeasurementPlan{.age = device::AgeGroup::Child});
    EXPECT_LE(low.truth->peak, 200);
    EXPECT_LT(low.truth->last, 15);
}

TEST(SimulatedMeasurement, MatchesAnalysisOfSavedRecording)
{
    const ScratchFolder scratch;
    // Pulses this small would be taken for those of an air cuff if the device did not report its cuff type.
    const device::TaskResult outcome = runDeviceTask(makeSimulatorAddress("systolic=72,diastolic=48,fault=noisy-line"));
    for (const auto& [name, within] : {std::pair("a.csv", 1e-9), {"a.hea", 0.1}}) {
        ASSERT_TRUE(succeeded(formats::writeRecording(outcome.recording, scratch / name)));
        const cuff::CuffAnalysis stored = cuff::analyse(cuff::loadFeatures(scratch / name).value());
        EXPECT_EQ(stored.evidence->origin, Origin::Simulated);
        for (const Pressure pressure : allPressures)
            EXPECT_NEAR(stored.reading.value().pressures[pressure],
                        extractCuffReading(outcome).value().pressures[pressure], within)
                << name;
    }
}

TEST(SimulatedMeasurement, SavesAbortAndWarningsWithRecording)
{
    const ScratchFolder scratch;
    const auto reopened = [&scratch](const char* options) {
        formats::writeRecording(runDeviceTask(makeSimulatorAddress(options)).recording, scratch / "a.csv").value();
        return cuff::analyse(cuff::loadFeatures(scratch / "a.csv").value()).reading;
    };
    EXPECT_TRUE(failedWith(reopened("fault=valve-stuck"), ErrorKind::Aborted, "aborted"));
    EXPECT_THAT(joinWarningTexts(reopened("offset=-10").value().doubts), testing::HasSubstr("read -10 mmHg"));
}

TEST(SimulatedMeasurement, WarnsAboutFaultyManualMeasurement)
{
    const ScratchFolder scratch;
    simulator::CuffScenario scene = makeDefaultScene();
    scene.program = {{10, 0.01}, {10, 2}, {230, 6}, {50, 40}};
    const auto file = scratch.write("a.csv", recordSceneAsCsv(scene));
    const auto outcome = runDeviceTask("replay:" + file.string(), MeasurementPlan{.age = device::AgeGroup::Child});
    for (const char* words : {"read 10 mmHg instead of 0", "inflated too high", "before the cuff was empty"})
        EXPECT_THAT(joinWarningTexts(collectRemarks(outcome.analysis.value())), testing::HasSubstr(words));
}

TEST(SimulatedMeasurement, IsDeterministicForSameSeed)
{
    EXPECT_EQ(runDeviceTask(makeSimulatorAddress("seed=7")).recording.channels[0].samples,
              runDeviceTask(makeSimulatorAddress("seed=7")).recording.channels[0].samples);
}

TEST(DeviceAddress, ExplainsInvalidAddress)
{
    const std::vector<std::pair<const char*, const char*>> cases{{"/dev/ttyUSB0", "is not a valid device address"},
                                                                 {"sphygma:", "needs a serial port"},
                                                                 {"text:/dev/x", "Specify the sample rate"},
                                                                 {"text:/dev/x,rate=0", "from 1 to"},
                                                                 {"sim:puls=70", "This device accepts: sys"},
                                                                 {"sim:cuff=wrist", "one of: shell air"},
                                                                 {"sim:systolic=70", "above the diastolic"},
                                                                 {"sim:seed=1.5", "whole number"},
                                                                 {"sim:air", "name=value"}};
    for (const auto& [address, words] : cases)
        EXPECT_TRUE(failedWith(device::parseAddress(address), ErrorKind::Usage, words));
}

TEST(SimulatedMeasurement, GivesNoUnflaggedErrorInQuickMode)
{
    int seed = 0;
    for (const char* cuff : {"air", "shell"}) {
        for (const int pulsePressure : {15, 20, 25, 30, 40, 60, 80, 100, 115, 130}) {
            for (const auto& [diastolic, pulse] : {std::pair(85, 90), {60, 50}}) {
                const std::string patient = fmt::format("cuff={},systolic={},diastolic={},pulse={},seed={}", cuff,
                                                        diastolic + pulsePressure, diastolic, pulse, ++seed);
                const auto outcome = runDeviceTask(makeSimulatorAddress(patient),
                                                   MeasurementPlan{.mode = device::MeasurementMode::Quick});
                const cuff::CuffReading reading = extractCuffReading(outcome).value();
                if (reading.quality() == cuff::ReadingQuality::LowConfidence) continue;
                for (const Pressure pressure : {Pressure::Systolic, Pressure::Diastolic})
                    EXPECT_NEAR(reading.pressures[pressure], outcome.truth->pressures[pressure], 10) << patient;
            }
        }
    }
}

TEST(SimulatedMeasurement, DeflatesOnNarrowPulsePressure)
{
    const auto directionFor = [](const char* patient) {
        return runDeviceTask(makeSimulatorAddress(patient), MeasurementPlan{.mode = device::MeasurementMode::Quick})
            .analysis.value()
            .train->direction;
    };

    EXPECT_EQ(directionFor("cuff=air,systolic=100,diastolic=85,pulse=90,seed=3"), cuff::Direction::Falling);
    EXPECT_EQ(directionFor("cuff=air,systolic=130,diastolic=80"), cuff::Direction::Rising);
}

TEST(SimulatedMeasurement, MeasuresAtPulseRateOf30)
{
    for (const char* patient : {"cuff=air,pulse=30", "cuff=shell,pulse=30"}) {
        const cuff::CuffReading reading = extractCuffReading(runDeviceTask(makeSimulatorAddress(patient))).value();

        EXPECT_NEAR(reading.rhythm.rate, 30, 1) << patient;
        EXPECT_NEAR(reading.pressures.systolic, 120, 10) << patient;
        EXPECT_NEAR(reading.pressures.diastolic, 80, 10) << patient;
    }
}

TEST(SimulatedMeasurement, MeasuresWidePulsePressure)
{
    for (int seed = 1; seed <= 8; ++seed) {
        const std::string patient = fmt::format("cuff=air,systolic=180,diastolic=50,pulse=60,seed={}", seed);
        EXPECT_NEAR(extractCuffReading(runDeviceTask(makeSimulatorAddress(patient))).value().pressures.systolic, 180,
                    12)
            << seed;
    }
}

} // namespace
} // namespace sphygma::test
