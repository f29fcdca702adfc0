#include "core/signal/statistics.h"
#include "tests/support/pressure_scores.h"
#include "tests/support/tone_recording.h"

#include <gmock/gmock.h>

#include <numbers>

namespace sphygma::reflection {
namespace {

/// Returns one beat of 0.8 s at 250 Hz, including the first sample of the next beat.
Series harmonicPulse(SeriesView amplitudes)
{
    Series beat(201);
    for (std::size_t i = 0; i < beat.size(); ++i)
        for (std::size_t k = 1; k <= amplitudes.size(); ++k)
            beat[i] += amplitudes[k - 1] * std::sin(toDouble(k) * (2 * std::numbers::pi * toDouble(i) / 200 - 0.6));
    return beat;
}

TEST(ReflectionTest, ChoosesCutoffHarmonicByThreshold)
{
    for (const auto& [third, kept] : {std::pair(0.25, 2U), {0.5 / 2.79, 2U}, {0.5 / 2.81, 3U}, {0.1, 3U}}) {
        const Series amplitudes{1, 0.5, third, 0.08, 0.04};
        Series expected = harmonicPulse(std::span(amplitudes).first(kept));
        expected.pop_back();

        const BeatCorrection found = correctBeat(harmonicPulse(amplitudes), 250, {}).value();

        EXPECT_NEAR(found.q, 0.5 / third, 1e-9);
        EXPECT_EQ(found.activated, kept == 3);
        EXPECT_NEAR(found.cut, 1.25 * kept, 1e-9);
        EXPECT_THAT(found.corrected, testing::Pointwise(testing::DoubleNear(1e-9), expected));
        EXPECT_NEAR(found.steepest, 0.8 * 0.6 / (2 * std::numbers::pi), 1e-4);
    }
    EXPECT_FALSE(correctBeat(harmonicPulse(Series{1, 0.5, 0.17}), 250, {.threshold = 3}).value().activated);
}

TEST(ReflectionTest, CutsPaddedSpectrumAtLocalMaximum)
{
    const Series beat = harmonicPulse(Series{1, 0.5, 0.25});
    for (const SpectralPeakMode maxima : {SpectralPeakMode::Padded, SpectralPeakMode::PaddedFromZero}) {
        const BeatCorrection found = correctBeat(beat, 250, {.maxima = maxima}).value();
        const Series& amplitudes = found.spectrum.values;
        std::vector<std::size_t> localMaxima(maxima == SpectralPeakMode::PaddedFromZero ? 1 : 0);
        for (std::size_t i = 1; i + 1 < amplitudes.size(); ++i)
            if (amplitudes[i] > std::max(amplitudes[i - 1], amplitudes[i + 1])) localMaxima.push_back(i);

        EXPECT_EQ(found.spectrum.step, 0.5);
        EXPECT_EQ(found.q, amplitudes[localMaxima.at(1)] / amplitudes[localMaxima.at(2)]);
        EXPECT_EQ(found.cut, 0.5 * toDouble(localMaxima[found.q > 2.8 ? 2 : 1]));
    }
    EXPECT_FALSE(correctBeat(Series(200, 1.0), 250, {}));
}

TEST(ReflectionTest, ComponentsSumToMeasuredPulse)
{
    Recording recording = simulator::record(simulator::ToneScene{.duration = 40});
    std::ranges::fill(std::span(recording.channels[1].samples).subspan(5000, 750), NAN);

    const auto channels = test::computeCufflessFeatures(recording).reflections.channels.channels;

    std::size_t corrected = 0;
    for (std::size_t i = 0; i < channels[0].samples.size(); ++i) {
        if (std::isnan(channels[1].samples[i])) continue;
        ++corrected;
        ASSERT_NEAR(channels[1].samples[i] + channels[2].samples[i], recording.channels[1].samples[i], 1e-6);
    }
    EXPECT_NEAR(toDouble(corrected) / 250, 34.5, 2);
}

TEST(ReflectionTest, TracksTransitTimeWithOrWithoutEcg)
{
    const auto mediansAt = [](Seconds transit, bool withEcg) {
        Recording recording = simulator::record(simulator::ToneScene{
            .stateAt = [transit](Seconds) { return simulator::CirculationState{transit}; }, .duration = 40});
        if (!withEcg) recording.channels.erase(recording.channels.begin());
        return cuffless::medianFeaturesAround(test::computeCufflessFeatures(recording).states, 20).value();
    };
    const cuffless::BeatFeatures slow = mediansAt(0.17, true);
    const cuffless::BeatFeatures fast = mediansAt(0.14, true);

    EXPECT_NEAR(slow.arrival - fast.arrival, 30, 1);
    // The corrected pulse wave (PK) keeps the lowest harmonics of the reflected wave, which shift its timing.
    EXPECT_NEAR(slow.systolicTransit - fast.systolicTransit, 30, 13);
    const Recording later = record(simulator::ToneScene{
        .stateAt = [](Seconds) { return simulator::CirculationState{0.17}; }, .duration = 40, .delay = 0.03});
    EXPECT_NEAR(
        cuffless::medianFeaturesAround(test::computeCufflessFeatures(later).states, 20).value().systolicTransit -
            slow.systolicTransit,
        30, 1);
    EXPECT_NEAR(slow.diastolicTransit - fast.diastolicTransit, 30, 10);
    EXPECT_NEAR(slow.ecgFreeTransit - fast.ecgFreeTransit, 30, 8);
    EXPECT_NEAR(slow.ecgFreeTransit, 170, 40);
    EXPECT_NEAR(mediansAt(0.17, false).ecgFreeTransit, slow.ecgFreeTransit, 1);
    EXPECT_TRUE(std::isnan(mediansAt(0.17, false).systolicTransit));
}

} // namespace
} // namespace sphygma::reflection
