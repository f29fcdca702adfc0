#include "core/trigger/oximetry.h"
#include "tests/support/oximetry_scores.h"
#include "tests/support/real_recordings.h"

#include <algorithm>
#include <numbers>
#include <random>

namespace sphygma::trigger {
namespace {

/// Scores one hour in which SpO2 falls by `depth` percentage points once a minute.
OximetrySummary scoreSwings(double depth, double noise, double resolution)
{
    std::seed_seq seed{3};
    std::mt19937 random(seed);
    std::normal_distribution normal;
    std::vector<float> trace(3600);
    for (std::size_t second = 0; second < trace.size(); ++second) {
        const double value =
            96 - depth * std::pow(std::sin(std::numbers::pi * toDouble(second) / 60), 2) + noise * normal(random);
        trace[second] = static_cast<float>(resolution * std::round(value / resolution));
    }
    return analyseOximetry(trace).value();
}

TEST(DesaturationTest, MeasuresEachDropFromItsPeak)
{
    for (const double resolution : {1.0, 0.1}) {
        EXPECT_EQ(scoreSwings(3.2, 0, resolution).dipsOf3, 60);
        EXPECT_EQ(scoreSwings(3.2, 0, resolution).dipsOf4, 0);
        EXPECT_EQ(scoreSwings(2, 0, resolution).dipsOf3, 0);
    }
}

TEST(DesaturationTest, ToleratesNoise)
{
    for (const double noise : {0.3, 0.7, 1.0}) {
        EXPECT_EQ(scoreSwings(0, noise, 1).dipsOf3, 0) << noise;
        EXPECT_LE(scoreSwings(1, noise, 1).dipsOf3, 2) << noise;
        EXPECT_NEAR(scoreSwings(5, noise, 1).dipsOf3, 60, 2) << noise;
    }
}

using RealOximetryTest = test::RealRecordingsTest;

TEST_F(RealOximetryTest, SeparatesPatientsFromControls)
{
    const test::OximetryScores scores = test::scoreOximetry(data);
    const auto shareFrom15 = [](const Series& indices) {
        return static_cast<double>(std::ranges::count_if(indices, [](double odi) { return odi >= 15; })) /
               toDouble(indices.size());
    };

    EXPECT_GE(shareFrom15(scores.patients), 0.85);
    EXPECT_LE(shareFrom15(scores.controls), 0.05);
}

TEST_F(RealOximetryTest, TracksScoredEventRate)
{
    for (const char* night : {"nights/night1.hea", "nights/night5.hea"}) {
        const double ratio = test::computeOdi3(data / night) / test::loadEventsPerHour(data / night);
        EXPECT_GE(ratio, 0.5) << night;
        EXPECT_LE(ratio, 1.6) << night;
    }
}

} // namespace
} // namespace sphygma::trigger
