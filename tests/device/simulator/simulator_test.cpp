#include "core/signal/statistics.h"
#include "device/simulator/cuff_recording.h"

#include <gtest/gtest.h>

#include <algorithm>

namespace sphygma::test {
namespace {

TEST(CirculationModel, MatchesPatientPressuresAndRate)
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

struct ObservedBeats {
    Series intervalsMs;
    Series systolic;
    Series arrivalMs;
};

/// Measures beats from the model's outputs alone: R peaks and PPG upstrokes by thresholds, and the highest pressure
/// between R peaks.
ObservedBeats observeSimulatedBeats(const simulator::PatientParameters& patient)
{
    simulator::CirculationModel body(patient, 5);
    ObservedBeats beats;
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

TEST(CirculationModel, HasConfiguredBaroreflexGain)
{
    for (const double gain : {0, 5, 15}) {
        const ObservedBeats beats =
            observeSimulatedBeats({.rrVariability = 0, .baroreflexMsPerMmHg = gain, .sinusArrhythmia = 0});
        EXPECT_NEAR(fitLine(beats.systolic, beats.intervalsMs).value().slope, gain, 0.6);
    }
}

TEST(CirculationModel, ShortensPatAtHigherPressure)
{
    EXPECT_GT(median(observeSimulatedBeats({}).arrivalMs),
              median(observeSimulatedBeats({.systolic = 170, .diastolic = 100}).arrivalMs) + 20);
}

TEST(ArmModel, SettlesOnShellCuffEquation)
{
    // At zero transmural pressure the lumen is 0.63, so at an actuator pressure of 100 the pad reads 100 + 37 * 0.63.
    simulator::ArmModel arm(simulator::SimulatedCuffType::Shell, {});
    EXPECT_NEAR(arm.advance(10, 100, 123.31), 123.31, 0.01);
    EXPECT_NEAR(arm.advance(10, 100, 1000), 137, 0.01);
    EXPECT_NEAR(arm.advance(10, 250, 100), 250, 0.01);
}

TEST(ArmModel, GivesSmallOscillationsInAirCuff)
{
    simulator::ArmModel arm(simulator::SimulatedCuffType::Air, {});
    arm.advance(100, 88, 95);
    const MmHg diastole = arm.advance(0.5, 88, 80);
    EXPECT_NEAR(arm.advance(0.3, 88, 120) - diastole, 2.5, 1.5);
}

} // namespace
} // namespace sphygma::test
