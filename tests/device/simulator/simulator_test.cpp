#include "device/simulator/cuff_recording.h"

#include <gtest/gtest.h>

#include <algorithm>

namespace sphygma::test {
namespace {

TEST(Artery, BeatsBetweenThePatientsPressuresAtThePatientsRate)
{
    simulator::Artery artery({.systolic = 150, .diastolic = 95, .pulse = 84}, 3);
    std::vector<MmHg> pressures(60'000);
    std::ranges::generate(pressures, [&artery] { return artery.advance(0.001); });
    int beats = 0;
    for (std::size_t i = 1; i < pressures.size(); ++i)
        if (pressures[i - 1] < 135 && pressures[i] >= 135) ++beats;
    EXPECT_NEAR(beats, 84, 1);
    EXPECT_NEAR(std::ranges::max(pressures), 150, 3);
    EXPECT_NEAR(std::ranges::min(pressures), 95, 3);
}

TEST(Arm, SettlesOnTheShellCuffsEquation)
{
    // With no pressure across its wall the lumen is 0.63, so at an actuator of 100 the pad reads 100 + 37 * 0.63.
    simulator::Arm arm(simulator::Cuff::Shell, {});
    EXPECT_NEAR(arm.advance(10, 100, 123.31), 123.31, 0.01);
    EXPECT_NEAR(arm.advance(10, 100, 1000), 137, 0.01);
    EXPECT_NEAR(arm.advance(10, 250, 100), 250, 0.01);
}

TEST(Arm, LeavesAnAirCuffPulsesOfAFewMmHg)
{
    simulator::Arm arm(simulator::Cuff::Air, {});
    const MmHg diastole = arm.advance(10, 93, 80);
    EXPECT_NEAR(arm.advance(10, 93, 120) - diastole, 2.5, 1.5);
}

} // namespace
} // namespace sphygma::test
