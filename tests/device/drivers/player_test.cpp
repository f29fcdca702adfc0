#include "core/beats/analysis.h"
#include "device/drivers/driver.h"
#include "device/station/session.h"
#include "tests/support/matchers.h"

#include <gmock/gmock.h>

// Each codec against its own player, through a session on a virtual clock.
namespace sphygma::test {
namespace {

device::Outcome played(const device::Driver& driver, std::string_view options, const device::Task& task)
{
    constexpr Seconds tick = 0.02;
    device::Options given(options);
    const device::Wiring wiring = driver.wire(given);
    const auto player = wiring.makePlayer(simulator::parseSetup(given).value());
    device::Session session(wiring.makeCodec(), 0);
    bool begun = false;
    for (int ticks = 1; ticks < 100'000; ++ticks) {
        const Seconds now = tick * ticks;
        session.tick(now);
        if (session.info() && !std::exchange(begun, true)) session.begin(task, now);
        player->receive(session.takeOutput());
        player->advance(tick);
        session.receive(player->takeOutput(), now);
        if (auto outcome = session.takeOutcome()) return *outcome;
    }
    throw std::runtime_error("the task did not end");
}

void expectCuffReadings(const device::Driver& driver)
{
    const device::Outcome read = played(driver, "systolic=150,diastolic=96,pulse=64", device::ReadingPlan{});
    EXPECT_EQ(read.moduleReading, (clinical::Vitals{150, 96, 114, 64}));
    EXPECT_NEAR(read.peak, 175, 10);
    const device::Outcome loose = played(driver, "fault=loose", device::ReadingPlan{});
    EXPECT_FALSE(loose.moduleReading);
    EXPECT_EQ(loose.abort.value().kind, ErrorKind::Loose);
    const device::Outcome child = played(driver, "systolic=220", device::ReadingPlan{.age = device::AgeGroup::Child});
    EXPECT_EQ(child.abort.value().kind, ErrorKind::PressureLimit);
    EXPECT_LT(child.peak, 210);
}

void expectBeats(const device::Driver& driver)
{
    using device::Ability;
    const auto recording =
        std::make_shared<const Recording>(played(driver, "pulse=80", device::RecordingPlan{30}).recording);
    const beats::Analysis found = beats::analyse(beats::detect(recording, {}).value(), {});
    EXPECT_NEAR(found.rates.value().heart, 80, 2);
    EXPECT_NEAR(real(found.pulses.size()), 40, 2);
    EXPECT_EQ(found.delay.has_value(), driver.can(Ability::Transit));
    EXPECT_EQ(textOf(found.warnings).contains("separate clocks"),
              driver.can(Ability::Ecg) && !driver.can(Ability::Transit));
    EXPECT_EQ(std::ranges::count(recording->channelNames(), "SpO2") == 1, driver.can(Ability::Spo2));
}

TEST(Drivers, DoWhatTheyDeclareAndRefuseTheRest)
{
    using device::Ability;
    for (const device::Driver& driver : device::drivers()) {
        SCOPED_TRACE(driver.name);
        if (driver.can(Ability::Cuff))
            expectCuffReadings(driver);
        else
            EXPECT_THAT(played(driver, "", device::ReadingPlan{}).abort.value().message.english(),
                        testing::HasSubstr("no cuff"));
        if (driver.can(Ability::PulseWave)) expectBeats(driver);
        const device::Outcome tested = played(driver, "leak=9", device::ServicePlan{.tests = {service::Test::Leak}});
        EXPECT_EQ(tested.abort.has_value(), !driver.can(Ability::Service));
        if (!tested.abort) EXPECT_NEAR(tested.check.value().findings.at(0).value.value(), 9, 1.2);
    }
}

TEST(Drivers, ARecordingKeepsTheSamplesThatCameWithTheGreeting)
{
    device::Options none("");
    device::Session session(device::driverNamed("bci")->wire(none).makeCodec(), 0);
    session.receive(device::Bytes{0x85, 0x32, 0x07, 0x48, 0x62, 0x85, 0x33, 0x07, 0x48, 0x62}, 0);
    session.begin(device::RecordingPlan{0.02}, 0);
    EXPECT_THAT(session.takeOutcome().value().recording.channels.at(0).samples, testing::ElementsAre(50, 51));
}

TEST(Drivers, AModulesOwnLimitsAndValvesCanBeTested)
{
    using enum service::Test;
    const device::Driver& driver = *device::driverNamed("suntech");
    const service::Check check =
        played(driver, "", device::ServicePlan{.tests = {Zero, Exhaust, OverPressure, TimeLimit}}).check.value();
    EXPECT_EQ(check.findings.size(), 4U);
    EXPECT_TRUE(check.passed());
    EXPECT_FALSE(played(driver, "fault=valve-stuck", device::ServicePlan{.tests = {Exhaust}}).check.value().passed());
    EXPECT_EQ(played(driver, "", device::ServicePlan{.tests = {Static}, .adjust = true}).abort.value().kind,
              ErrorKind::Usage);
}

TEST(Drivers, HealthyPiFourGivesTheSameArrivalTimeAsFive)
{
    const auto arrivalOn = [](const char* board) {
        const device::Outcome outcome = played(*device::driverNamed("healthypi"), board, device::RecordingPlan{40});
        return beats::analyse(beats::detect(std::make_shared<const Recording>(outcome.recording)).value())
            .delay.value();
    };

    EXPECT_NEAR(arrivalOn("board=4"), arrivalOn("board=5"), 0.01);
}

} // namespace
} // namespace sphygma::test
