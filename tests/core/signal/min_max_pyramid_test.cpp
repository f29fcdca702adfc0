#include "core/signal/min_max_pyramid.h"

#include <gtest/gtest.h>

#include <random>

namespace sphygma {
namespace {

TEST(MinMaxPyramidTest, MatchesLinearScan)
{
    std::seed_seq seed{7};
    std::mt19937 random(seed);
    std::vector<float> samples(5003);
    for (float& sample : samples)
        sample = random() % 9 == 0 ? std::nanf("") : static_cast<float>(random() % 100'000);
    const MinMaxPyramid pyramid(samples);

    for (int trial = 0; trial < 500; ++trial) {
        const std::size_t first = random() % samples.size();
        const std::size_t end = first + random() % (trial % 2 == 0 ? 20 : 6000);
        MinMax plain;
        for (std::size_t i = first; i < std::min(end, samples.size()); ++i)
            if (!std::isnan(samples[i])) plain = {std::min(plain.low, samples[i]), std::max(plain.high, samples[i])};
        ASSERT_EQ(pyramid.minMax(first, end), plain) << first << ' ' << end;
    }
}

} // namespace
} // namespace sphygma
