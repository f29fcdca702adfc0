#include "device/procedures/automatic_measurement.h"

#include <gmock/gmock.h>

// Tests the host alone, against a controller that enforces no limits.
namespace sphygma::test {
namespace {

using device::AgeGroup;

/// When the host started and vented the cuff, and how its measurement ended.
struct HostRun {
    std::optional<Seconds> begunAt;
    std::optional<Seconds> ventedAt;
    device::ProcedureResult ending;
};

template <typename PressureAt>
HostRun runHostAgainstPressure(PressureAt pressureAt, AgeGroup age = AgeGroup::Adult, Seconds rest = 0)
{
    constexpr Hertz rate = 100;
    device::AutomaticMeasurement reading({.age = age}, rate);
    std::vector<float> cuff;
    HostRun run;
    for (int tick = 0; !reading.result(); ++tick) {
        const Seconds now = tick / rate;
        if (run.begunAt) cuff.push_back(static_cast<float>(pressureAt(now - *run.begunAt)));
        const device::CuffStatus status =
            run.begunAt ? device::CuffStatus{wire::ControllerState::Inflated, {}, 1} : device::CuffStatus{};
        const MmHg pressure = cuff.empty() ? 0 : cuff.back();
        for (const device::Command& command :
             reading.step({now, toDouble(cuff.size()) / rate, cuff, rate, pressure, 0, status, rest - now})) {
            if (std::holds_alternative<device::BeginInflationCommand>(command)) run.begunAt = now;
            if (std::holds_alternative<device::VentCommand>(command)) run.ventedAt = now;
        }
    }
    run.ending = *reading.result();
    return run;
}

TEST(AutomaticMeasurement, VentsBelowPressureLimit)
{
    const auto runaway = [](Seconds time) { return 40 * time; };
    const HostRun adult = runHostAgainstPressure(runaway);
    EXPECT_NEAR(runaway(adult.ventedAt.value()), 296, 1);
    EXPECT_EQ(adult.ending.error.value().kind, ErrorKind::PressureLimit);
    EXPECT_THAT(adult.ending.error->message.english(), testing::HasSubstr("take it off the arm"));
    EXPECT_NEAR(runaway(runHostAgainstPressure(runaway, AgeGroup::Child).ventedAt.value()), 196, 1);
}

TEST(AutomaticMeasurement, VentsWithinTimeLimit)
{
    const HostRun run = runHostAgainstPressure([](Seconds time) { return 100 + std::sin(time); });
    EXPECT_NEAR(run.ventedAt.value(), 165, 0.1);
    EXPECT_EQ(run.ending.error.value().kind, ErrorKind::TimeLimit);
}

TEST(AutomaticMeasurement, VentsOnStuckOrMissingPressure)
{
    for (const double blind : {80.0, missing}) {
        const HostRun run = runHostAgainstPressure([blind](Seconds time) { return time < 4 ? 20 * time : blind; });
        EXPECT_NEAR(run.ventedAt.value(), 5.2, 0.1);
        EXPECT_EQ(run.ending.error.value().kind, ErrorKind::SensorStuck);
    }
}

TEST(AutomaticMeasurement, WaitsForRestPeriod)
{
    EXPECT_NEAR(runHostAgainstPressure([](Seconds time) { return 40 * time; }, AgeGroup::Adult, 30).begunAt.value(), 30,
                0.02);
}

TEST(RampController, LimitsDurationOfInflationCommand)
{
    device::RampController ramp({});
    ramp.update(0, 0);
    EXPECT_LE(ramp.update(1.5, 31).value().duration.value(), 3);
    EXPECT_FALSE(ramp.update(10, 50)) << "with no new estimate there is no new command";
}

TEST(ManualInflationGuide, GuidesManualMeasurement)
{
    using device::InflationPrompt;
    device::ManualInflationGuide guide(AgeGroup::Adult);
    std::vector<float> samples{0};
    const auto adviceAfter = [&](MmHgPerSecond speed, Seconds time) {
        for (std::size_t i = 0; i < nearestIndex(100 * time); ++i)
            samples.push_back(samples.back() + static_cast<float>(speed / 100));
        return guide.nextPrompt(samples, 100);
    };
    EXPECT_EQ(adviceAfter(0, 5), InflationPrompt::Pump);
    EXPECT_EQ(adviceAfter(20, 6), InflationPrompt::Pump);
    EXPECT_EQ(adviceAfter(20, 3), InflationPrompt::OpenValve);
    EXPECT_EQ(adviceAfter(-9, 4), InflationPrompt::Slower);
    EXPECT_EQ(adviceAfter(-3, 10), InflationPrompt::GoodRate);
    EXPECT_EQ(adviceAfter(-0.7, 10), InflationPrompt::Faster);
    EXPECT_EQ(adviceAfter(0, 140), InflationPrompt::VentNow);
    EXPECT_FALSE(guide.isFinished());
    adviceAfter(-25, 4.2);
    EXPECT_TRUE(guide.isFinished());
}

} // namespace
} // namespace sphygma::test
