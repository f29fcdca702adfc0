#include "core/signal/kernels.h"
#include "core/signal/series.h"

#include <gmock/gmock.h>

#include <numeric>
#include <random>

// Compares each SIMD kernel with a scalar reference, at lengths around the vector width.
namespace sphygma::kernels {
namespace {

class KernelsTest : public testing::Test {
protected:
    /// Returns random values from a small set, so that there are ties.
    template <typename T = float>
    std::vector<T> randomValues(std::size_t count)
    {
        std::vector<T> values(count);
        std::ranges::generate(values, [this] { return static_cast<T>(random() % 41) / 4 - 5; });
        return values;
    }

    std::seed_seq seed{1};
    std::mt19937 random{seed};
};

TEST_F(KernelsTest, AccumulatesFirOutput)
{
    for (const std::size_t length : {1, 2, 19, 65}) {
        const auto signal = randomValues(2 * blockSize + length - 1);
        const auto taps = randomValues(length);
        auto sums = randomValues(2 * blockSize);
        auto expected = sums;
        for (std::size_t i = 0; i < sums.size(); ++i)
            expected[i] += std::inner_product(taps.begin(), taps.end(), &signal[i], 0.0F);
        firAccumulate(signal, taps, sums);
        EXPECT_EQ(sums, expected);
    }
}

TEST_F(KernelsTest, ComputesQuadratureFilterEnergy)
{
    constexpr std::size_t start = 20;
    for (const std::size_t length : {1, 2, 19, 32}) {
        const std::array halves{randomValues(2 * blockSize + 2 * start), randomValues(2 * blockSize + 2 * start)};
        const auto sample = [&](std::size_t i) { return halves.at(i % 2).at(i / 2); };
        const auto even = randomValues(length);
        const auto odd = randomValues(length);
        std::vector<float> energies(2 * blockSize);

        quadratureEnergies({&halves[0][start], &halves[1][start]}, even, odd, energies);

        for (std::size_t i = 0; i < energies.size(); ++i) {
            const std::size_t centre = 2 * (start + i);
            std::complex<float> answer = even[0] * sample(centre);
            for (std::size_t k = 1; k < length; ++k)
                answer += std::complex(even[k], odd[k]) * sample(centre + k) +
                          std::complex(even[k], -odd[k]) * sample(centre - k);
            ASSERT_FLOAT_EQ(energies[i], std::norm(answer)) << length;
        }
    }
}

TEST_F(KernelsTest, AveragesFractionalWindows)
{
    // The start and the widths are in quarters of a sample.
    constexpr std::size_t start = 3;
    for (const std::size_t width : {1, 7, 30}) {
        for (std::size_t count = 1; count < 3 * laneCount; ++count) {
            auto samples = randomValues((start + count * width) / 4 + 2);
            std::vector<float> means(count);
            ASSERT_TRUE(boxcarDecimate(samples, start / 4.0F, static_cast<float>(width) / 4, means));
            for (std::size_t i = 0; i < count; ++i) {
                double sum = 0;
                for (std::size_t quarter = 0; quarter < width; ++quarter)
                    sum += samples[(start + i * width + quarter) / 4];
                ASSERT_NEAR(means[i], sum / toDouble(width), 1e-4) << width << ' ' << count;
            }
            samples[random() % samples.size()] = static_cast<float>(missing);
            EXPECT_FALSE(boxcarDecimate(samples, start / 4.0F, static_cast<float>(width) / 4, means));
        }
    }
}

TEST_F(KernelsTest, MatchesScalarSampleLookups)
{
    for (std::size_t count = 0; count < 5 * laneCount; ++count) {
        const auto signal = randomValues(2 * count + 2 * peakRadius + laneCount);
        std::vector<float> values(count);
        interpolate(signal, {4, 0.5, 1.75, 7}, values);
        for (std::size_t i = 0; i < count; ++i) {
            const std::size_t quarters = 2 + 7 * i;
            ASSERT_NEAR(values[i],
                        std::lerp(signal[quarters / 4], signal[quarters / 4 + 1], toDouble(quarters % 4) / 4), 1e-6);
        }

        std::size_t peak = 0;
        while (peak < count &&
               std::max_element(&signal[peak], &signal[peak + 2 * peakRadius + 1]) != &signal[peak + peakRadius])
            ++peak;
        EXPECT_EQ(findFirstPeak(&signal[peakRadius], count), peak);
    }
}

TEST_F(KernelsTest, RanksLikeStandardSort)
{
    constexpr std::size_t width = 2 * laneCount;
    for (std::size_t rows = 1; rows <= maxRankedValues; ++rows) {
        auto table = randomValues(rows * width);
        std::vector<float> column(rows);
        for (std::size_t row = 0; row < rows; ++row)
            column[row] = table[row * width + 9];
        auto sorted = column;
        std::ranges::sort(sorted);

        sortColumns(table, width);

        for (std::size_t place = 0; place < rows; ++place) {
            ASSERT_EQ(table[place * width + 9], sorted[place]) << rows;
            ASSERT_EQ(selectByRank(column, place), sorted[place]) << rows;
            ASSERT_EQ(selectByRank(Series(column.begin(), column.end()), place), sorted[place]) << rows;
        }
    }
}

TEST_F(KernelsTest, HandlesMissingValues)
{
    for (std::size_t count = 2; count < 3 * laneCount; ++count) {
        auto values = randomValues(count);
        std::vector<float> differences(count);
        ASSERT_TRUE(subtractOffsetChecked(values, 2, 5, differences));
        for (std::size_t i = 0; i < count; ++i)
            EXPECT_EQ(differences[i], values[i] - 2);

        const auto gap = static_cast<std::ptrdiff_t>(random() % count);
        auto holed = values;
        holed[static_cast<std::size_t>(gap)] = -6;
        EXPECT_FALSE(subtractOffsetChecked(holed, 2, 5, differences));
        holed[static_cast<std::size_t>(gap)] = static_cast<float>(missing);
        EXPECT_FALSE(subtractOffsetChecked(holed, 2, 5, differences));

        values.erase(values.begin() + gap);
        const auto [known, sum, lowest, highest] = summariseSamples(holed);
        EXPECT_EQ(known, count - 1);
        EXPECT_EQ(sum, std::reduce(values.begin(), values.end()));
        EXPECT_EQ(lowest, std::ranges::min(values));
        EXPECT_EQ(highest, std::ranges::max(values));
    }
}

TEST_F(KernelsTest, ScalesInt16Samples)
{
    for (std::size_t stride = 1; stride <= 3; ++stride) {
        for (std::size_t count = 1; count < 14; ++count) {
            std::vector<std::int16_t> words((count - 1) * stride + 1);
            std::ranges::generate(words, [this] { return static_cast<std::int16_t>(random()); });
            words[random() % count * stride] = INT16_MIN;
            std::vector<float> values(count);

            std::uint32_t sum = decodeInt16Samples({reinterpret_cast<const char*>(words.data()), 2 * words.size()},
                                                   stride, {7, 0.25, -3, INT16_MIN}, values);

            for (std::size_t i = 0; i < count; ++i) {
                const int word = words[i * stride];
                EXPECT_THAT(values[i], testing::NanSensitiveFloatEq(
                                           static_cast<float>(word == INT16_MIN ? missing : (word - 7) / 4.0 - 3)));
                sum -= static_cast<std::uint32_t>(word);
            }
            EXPECT_EQ(sum, 0);
        }
    }
}

TEST_F(KernelsTest, UnpacksFormat212)
{
    for (std::size_t count = 1; count < 30; ++count) {
        std::vector<std::uint8_t> bytes((3 * count + 1) / 2);
        std::ranges::generate(bytes, [this] { return static_cast<std::uint8_t>(random()); });
        std::vector<std::int16_t> values(count);

        unpackFormat212({reinterpret_cast<const char*>(bytes.data()), bytes.size()}, values);

        for (std::size_t i = 0; i < count; ++i) {
            const int middle = bytes[i / 2 * 3 + 1];
            const int bits = bytes[i / 2 * 3 + i % 2 * 2] + 256 * (i % 2 == 0 ? middle % 16 : middle / 16);
            EXPECT_EQ(values[i], bits < 2048 ? bits : bits - 4096);
        }
    }
}

TEST_F(KernelsTest, MatchesDirectFourierSums)
{
    constexpr double angle = 0.013;
    for (const std::size_t count : {1, 7, 8, 17, 431}) {
        const Series signal = randomValues<double>(count);
        const Series angles = randomValues<double>(count);
        std::vector<std::complex<double>> lines(45);
        Series powers(lines.size());
        Series added = signal;

        goertzel(signal, angle, lines);
        harmonicPowers(signal, angles, 10, powers);
        addSinusoid(std::polar(2.0, 0.7), std::polar(1.0, angle), added);

        for (std::size_t k = 0; k < lines.size(); ++k) {
            std::complex<double> line;
            std::complex<double> harmonic;
            for (std::size_t i = 0; i < count; ++i) {
                line += signal[i] * std::polar(1.0, -angle * toDouble(k * i));
                harmonic += signal[i] * std::polar(1.0, angles[i] * toDouble(10 + k));
            }
            EXPECT_LT(std::abs(lines[k] - line), 1e-7);
            EXPECT_NEAR(std::sqrt(powers[k]), std::abs(harmonic), 2e-3);
        }
        for (std::size_t i = 0; i < count; ++i)
            EXPECT_NEAR(added[i], signal[i] + 2 * std::cos(0.7 + angle * toDouble(i)), 1e-10);
    }
}

} // namespace
} // namespace sphygma::kernels
