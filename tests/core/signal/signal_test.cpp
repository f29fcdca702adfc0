#include "core/clinical/agreement.h"
#include "core/signal/curve.h"
#include "core/signal/filters.h"
#include "core/signal/statistics.h"

#include <gmock/gmock.h>
#include <rapidcheck.h>

#include <numbers>

namespace sphygma::test {
namespace {

TEST(LowPassTest, HasZeroPhaseButterworthResponse)
{
    for (const auto& [frequency, gain] : {std::pair(0.5, 1.0), {5.0, 0.5}, {10.0, 1.0 / 17}}) {
        Series sine(4000);
        for (std::size_t i = 0; i < sine.size(); ++i)
            sine[i] = std::sin(2 * std::numbers::pi * frequency * toDouble(i) / 1000);
        const Series filtered = lowPass(sine, 1000, 5);
        for (std::size_t i = 1500; i < 2500; i += 37)
            EXPECT_NEAR(filtered[i], gain * sine[i], 0.001) << frequency << " Hz";
    }
}

TEST(LowPassTest, PreservesRampAtEdges)
{
    const Series ramp = resample(Series{0, 499}, Series{160, 140}, 0, 1, 500).values;
    EXPECT_THAT(lowPass(ramp, 100, 2), testing::Pointwise(testing::DoubleNear(1e-3), ramp));
}

TEST(MovingWindowTest, MatchesNaiveImplementation)
{
    EXPECT_TRUE(rc::check([](const std::vector<std::int8_t>& values) {
        const auto radius = *rc::gen::inRange<std::size_t>(0, 9);
        const Series signal(values.begin(), values.end());
        const std::array results{movingMinimum(signal, radius), movingMedian(signal, radius),
                                 movingMaximum(signal, radius), movingMean(signal, radius)};
        for (std::size_t i = 0; i < signal.size(); ++i) {
            Series window;
            for (std::size_t j = i; j <= i + 2 * radius; ++j)
                window.push_back(signal[std::min(saturatingSub(j, radius), signal.size() - 1)]);
            std::ranges::sort(window);
            RC_ASSERT(results[0][i] == window.front());
            RC_ASSERT(results[1][i] == window[radius]);
            RC_ASSERT(results[2][i] == window.back());
            RC_ASSERT(std::abs(results[3][i] - mean(window)) < 1e-9);
        }
    }));
}

TEST(MorphologicalOpeningTest, RemovesPeaksButKeepsSteps)
{
    EXPECT_EQ(morphologicalOpening(Series{9, 9, 14, 9, 9, 9, 1, 1, 6, 5, 1, 1}, 1),
              (Series{9, 9, 9, 9, 9, 9, 1, 1, 1, 1, 1, 1}));
}

TEST(StatisticsTest, MatchesWorkedExamples)
{
    EXPECT_DOUBLE_EQ(quantile(Series{40, 10, 30, 20}, 0.25), 17.5);
    EXPECT_DOUBLE_EQ(correlation(Series{1, 2, 3}, Series{1, 3, 2}), 0.5);
    EXPECT_DOUBLE_EQ(fitLine(Series{0, 1, 2}, Series{1, 2, 6})->at(3), 8);
    EXPECT_FALSE(fitLine(Series{1, 1}, Series{1, 2}));
    EXPECT_DOUBLE_EQ(refinePeak(Series{-1.5625, -0.0625, -0.5625}, 1), 1.25);
}

TEST(AgreementTest, ComputesErrorStatistics)
{
    const Agreement agreement = computeAgreement(Series{-2, 1, 4});
    EXPECT_DOUBLE_EQ(*agreement.bias, 1);
    EXPECT_DOUBLE_EQ(*agreement.standardDeviation, 3);
    EXPECT_DOUBLE_EQ(*agreement.meanAbsoluteError, 7.0 / 3);
    EXPECT_FALSE(computeAgreement(Series{5}).standardDeviation);
    EXPECT_FALSE(computeAgreement({}).bias);
}

} // namespace
} // namespace sphygma::test
