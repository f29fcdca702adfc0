#include "core/signal/statistics.h"
#include "device/simulator/cuff_recording.h"

#include <gtest/gtest.h>

#include <algorithm>

namespace sphygma::test {
namespace {

TEST(Body, BeatsBetweenThePatientsPressuresAtThePatientsRate)
{
    simulator::CirculationModel body({.systolic = 150, .diastolic = 95, .pulse = 84}, 3);
    std::vector<MmHg> pressures(60'000);
    std::ranges::generate(pressures, [&body] {
        body.advance(0.001);
        return body.arterialPressure();
    });
    int beats = 0;
    for (std::size_t i = 1; i < pressures.size(); ++i)
        if (pressures[i - 1] < 135 && pressures[i] >= 135) ++beats;
    EXPECT_NEAR(beats, 84, 1);
    EXPECT_NEAR(std::ranges::max(pressures), 150, 3);
    EXPECT_NEAR(std::ranges::min(pressures), 95, 3);
}

struct Beats {
    Series intervalsMs;
    Series systolic;
    Series arrivalMs;
};

/// As seen from outside: R peaks and the finger's upstroke by thresholds, and the highest pressure between R peaks.
Beats beatsOf(const simulator::PatientParameters& patient)
{
    simulator::CirculationModel body(patient, 5);
    Beats beats;
    std::optional<int> lastPeak;
    MmHg highest = 0;
    for (int ms = 0; ms < 60'000; ++ms) {
        const std::pair before{body.ecgMillivolts(), body.fingerPpg()};
        body.advance(0.001);
        highest = std::max(highest, body.arterialPressure());
        if (lastPeak && before.second < 0.5 && body.fingerPpg() >= 0.5 && ms - *lastPeak < 350)
            beats.arrivalMs.push_back(ms - *lastPeak);
        if (before.first >= 0.7 || body.ecgMillivolts() < 0.7) continue;
        if (lastPeak) {
            beats.intervalsMs.push_back(ms - *lastPeak);
            beats.systolic.push_back(highest);
        }
        lastPeak = ms;
        highest = 0;
    }
    return beats;
}

TEST(Body, HasTheBaroreflexGainThatItWasGiven)
{
    for (const double gain : {0, 5, 15}) {
        const Beats beats = beatsOf({.rrVariability = 0, .baroreflexMsPerMmHg = gain, .sinusArrhythmia = 0});
        EXPECT_NEAR(fitLine(beats.systolic, beats.intervalsMs).value().slope, gain, 0.6);
    }
}

TEST(Body, SendsThePulseToTheFingerSoonerAtAHigherPressure)
{
    EXPECT_GT(median(beatsOf({}).arrivalMs), median(beatsOf({.systolic = 170, .diastolic = 100}).arrivalMs) + 20);
}

TEST(Arm, SettlesOnTheShellCuffsEquation)
{
    // With no pressure across its wall the lumen is 0.63, so at an actuator of 100 the pad reads 100 + 37 * 0.63.
    simulator::ArmModel arm(simulator::SimulatedCuffType::Shell, {});
    EXPECT_NEAR(arm.advance(10, 100, 123.31), 123.31, 0.01);
    EXPECT_NEAR(arm.advance(10, 100, 1000), 137, 0.01);
    EXPECT_NEAR(arm.advance(10, 250, 100), 250, 0.01);
}

TEST(Arm, LeavesAnAirCuffPulsesOfAFewMmHg)
{
    simulator::ArmModel arm(simulator::SimulatedCuffType::Air, {});
    arm.advance(100, 88, 95);
    const MmHg diastole = arm.advance(0.5, 88, 80);
    EXPECT_NEAR(arm.advance(0.3, 88, 120) - diastole, 2.5, 1.5);
}

} // namespace
} // namespace sphygma::test
