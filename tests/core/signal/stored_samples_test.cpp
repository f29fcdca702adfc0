#include "core/signal/recording.h"

#include <gmock/gmock.h>

namespace sphygma::test {
namespace {

using testing::ElementsAre;

/// Returns a stored channel whose samples count up from `start`. The number of samples decoded is added to `decoded`.
Channel storedRamp(float start, const std::shared_ptr<std::size_t>& decoded = std::make_shared<std::size_t>())
{
    const auto decode = [start, decoded](std::size_t first, std::span<float> samples) {
        for (std::size_t i = 0; i < samples.size(); ++i)
            samples[i] = start + static_cast<float>(first + i);
        *decoded += samples.size();
    };
    return {"ramp", "", 100, {}, std::make_shared<const StoredSamples>(1'000'001, decode)};
}

TEST(StoredSamplesTest, KeepsViewValidAfterOtherViews)
{
    const Channel one = storedRamp(0);
    const Channel other = storedRamp(0.5);

    const auto first = one.view(10, 2);
    const auto ofOther = other.view(10, 2);
    const auto last = one.view(999'999, 2);
    const auto whole = one.view(0, one.size());
    EXPECT_EQ(one.at(500'000), 500'000);

    EXPECT_THAT(first, ElementsAre(10, 11));
    EXPECT_THAT(ofOther, ElementsAre(10.5, 11.5));
    EXPECT_THAT(last, ElementsAre(999'999, 1'000'000));
    EXPECT_THAT(whole.subspan(8191, 2), ElementsAre(8191, 8192));
    EXPECT_TRUE(one.view(one.size(), 0).empty());
}

TEST(StoredSamplesTest, KeepsBlockValidAfterOtherReads)
{
    const Channel one = storedRamp(0);
    const Channel other = storedRamp(0.5);

    const SampleBlock first = one.read(10, 2);
    const SampleBlock ofOther = other.read(10, 2);
    const SampleBlock last = one.read(999'999, 2);

    EXPECT_THAT(std::span(first), ElementsAre(10, 11));
    EXPECT_THAT(std::span(ofOther), ElementsAre(10.5, 11.5));
    EXPECT_THAT(std::span(last), ElementsAre(999'999, 1'000'000));
}

TEST(StoredSamplesTest, AllowsReadsDuringBlockIteration)
{
    const Channel channel = storedRamp(0);
    std::size_t visited = 0;
    channel.forEachBlock([&](std::size_t first, std::span<const float> samples) {
        EXPECT_EQ(channel.at(channel.size() - 1 - first), 1'000'000 - first);
        EXPECT_EQ(samples.front(), first);
        visited += samples.size();
    });
    EXPECT_EQ(visited, channel.size());
}

TEST(StoredSamplesTest, DecodesOnlyNearRequestedRange)
{
    const auto decoded = std::make_shared<std::size_t>();
    const Channel channel = storedRamp(0, decoded);

    for (std::size_t i = 500'000; i < 501'000; ++i)
        EXPECT_EQ(channel.view(i, 10).front(), channel.read(i, 10)[0]);

    EXPECT_LT(*decoded, 30'000);
}

} // namespace
} // namespace sphygma::test
