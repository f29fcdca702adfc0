#include "core/beats/analysis.h"
#include "device/drivers/driver.h"
#include "device/worker/device_session.h"
#include "tests/support/matchers.h"

#include <gmock/gmock.h>

// Tests each codec against its emulator, through a session on a virtual clock.
namespace sphygma::test {
namespace {

device::TaskResult runOnEmulator(const device::Driver& driver, std::string_view options, const device::DeviceTask& task)
{
    constexpr Seconds tick = 0.02;
    device::OptionParser given(options);
    const device::DriverConfig config = driver.configure(given);
    const auto emulator = config.makeEmulator(simulator::parseSimulatorConfig(given).value());
    device::DeviceSession session(config.makeCodec(), 0);
    bool begun = false;
    for (int ticks = 1; ticks < 100'000; ++ticks) {
        const Seconds now = tick * ticks;
        session.tick(now);
        if (session.info() && !std::exchange(begun, true)) session.startTask(task, now);
        emulator->receive(session.takeOutput());
        emulator->advance(tick);
        session.receive(emulator->takeOutput(), now);
        if (auto outcome = session.takeResult()) return *outcome;
    }
    throw std::runtime_error("the task did not end");
}

void expectCuffReadings(const device::Driver& driver)
{
    const device::TaskResult read =
        runOnEmulator(driver, "systolic=150,diastolic=96,pulse=64", device::MeasurementPlan{});
    EXPECT_EQ(read.moduleReading, (clinical::Vitals{150, 96, 114, 64}));
    EXPECT_NEAR(read.peak, 175, 10);
    const device::TaskResult loose = runOnEmulator(driver, "fault=loose", device::MeasurementPlan{});
    EXPECT_FALSE(loose.moduleReading);
    EXPECT_EQ(loose.error.value().kind, ErrorKind::LooseCuff);
    const device::TaskResult child =
        runOnEmulator(driver, "systolic=220", device::MeasurementPlan{.age = device::AgeGroup::Child});
    EXPECT_EQ(child.error.value().kind, ErrorKind::PressureLimit);
    EXPECT_LT(child.peak, 210);
}

void expectBeats(const device::Driver& driver)
{
    using device::Capability;
    const auto recording =
        std::make_shared<const Recording>(runOnEmulator(driver, "pulse=80", device::RecordingPlan{30}).recording);
    const beats::BeatAnalysis found = beats::analyse(beats::detect(recording, {}).value(), {});
    EXPECT_NEAR(found.rates.value().heart, 80, 2);
    EXPECT_NEAR(toDouble(found.pulses.size()), 40, 2);
    EXPECT_EQ(found.delay.has_value(), driver.hasCapability(Capability::PulseArrival));
    EXPECT_EQ(joinWarningTexts(found.warnings).contains("separate clocks"),
              driver.hasCapability(Capability::Ecg) && !driver.hasCapability(Capability::PulseArrival));
    EXPECT_EQ(std::ranges::count(recording->channelNames(), "SpO2") == 1, driver.hasCapability(Capability::Spo2));
}

TEST(DeviceDriver, SupportsExactlyDeclaredCapabilities)
{
    using device::Capability;
    for (const device::Driver& driver : device::drivers()) {
        SCOPED_TRACE(driver.name);
        if (driver.hasCapability(Capability::Cuff))
            expectCuffReadings(driver);
        else
            EXPECT_THAT(runOnEmulator(driver, "", device::MeasurementPlan{}).error.value().message.english(),
                        testing::HasSubstr("no cuff"));
        if (driver.hasCapability(Capability::PulseWave)) expectBeats(driver);
        const device::TaskResult tested =
            runOnEmulator(driver, "leak=9", device::ServicePlan{.tests = {service::ServiceTest::Leak}});
        EXPECT_EQ(tested.error.has_value(), !driver.hasCapability(Capability::Service));
        if (!tested.error) EXPECT_NEAR(tested.check.value().findings.at(0).value.value(), 9, 1.2);
    }
}

TEST(DeviceDriver, KeepsSamplesReceivedWithGreeting)
{
    device::OptionParser none("");
    device::DeviceSession session(device::findDriver("bci")->configure(none).makeCodec(), 0);
    session.receive(device::Bytes{0x85, 0x32, 0x07, 0x48, 0x62, 0x85, 0x33, 0x07, 0x48, 0x62}, 0);
    session.startTask(device::RecordingPlan{0.02}, 0);
    EXPECT_THAT(session.takeResult().value().recording.channels.at(0).samples, testing::ElementsAre(50, 51));
}

TEST(DeviceDriver, RunsServiceTestsOnModule)
{
    using enum service::ServiceTest;
    const device::Driver& driver = *device::findDriver("suntech");
    const service::CheckResults check =
        runOnEmulator(driver, "", device::ServicePlan{.tests = {Zero, Exhaust, OverPressure, TimeLimit}}).check.value();
    EXPECT_EQ(check.findings.size(), 4U);
    EXPECT_TRUE(check.passed());
    EXPECT_FALSE(
        runOnEmulator(driver, "fault=valve-stuck", device::ServicePlan{.tests = {Exhaust}}).check.value().passed());
    EXPECT_EQ(runOnEmulator(driver, "", device::ServicePlan{.tests = {Static}, .adjust = true}).error.value().kind,
              ErrorKind::Usage);
}

TEST(DeviceDriver, AlignsPatOfHealthyPi4And5)
{
    const auto arrivalOn = [](const char* board) {
        const device::TaskResult outcome =
            runOnEmulator(*device::findDriver("healthypi"), board, device::RecordingPlan{40});
        return beats::analyse(beats::detect(std::make_shared<const Recording>(outcome.recording)).value())
            .delay.value();
    };

    EXPECT_NEAR(arrivalOn("board=4"), arrivalOn("board=5"), 0.01);
}

} // namespace
} // namespace sphygma::test
