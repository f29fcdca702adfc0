#pragma once

#include <array>
#include <complex>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <span>
#include <string_view>

// The innermost loops, in vector instructions. The processor's widest are chosen when the program starts, and all give
// the same bits. Each has a plain twin in the tests.
namespace sphygma::kernels {

inline constexpr std::size_t lanes = 8;
inline constexpr std::size_t block = 5 * lanes;

constexpr std::size_t roundedUp(std::size_t count, std::size_t step)
{
    return (count + step - 1) / step * step;
}

/// Adds the sum of `taps[k] * signal[i + k]` to each `sums[i]`, of which there are whole blocks.
void addFiltered(std::span<const float> signal, std::span<const float> taps, std::span<float> sums);

/// A signal's samples at even places, and those at odd ones, each from the same pair on.
using Alternate = std::array<const float*, 2>;

/// At every second sample, the sum of the squared answers of two centred filters: one that is even, and one that is
/// odd. Their taps are given from the centre on. There are whole blocks of `energies`.
void pairEnergies(Alternate signal, std::span<const float> evenTaps, std::span<const float> oddTaps,
                  std::span<float> energies);

inline constexpr std::size_t mostAveraged = 2040;
/// The means of stretches of one `width` that follow each other from `start`, where sample i lasts from i to i + 1.
/// They end before the last of the `samples`, of which there are `mostAveraged` at most. False if one is not finite.
bool meansOfStretches(std::span<const float> samples, float start, float width, std::span<float> means);

/// The i-th lies at `start + (first + i) * step - origin`, counted in samples.
struct Places {
    double first = 0;
    double start = 0;
    double step = 1;
    double origin = 0;
};

/// On straight lines between the samples. Each place has one at or before it, and one after.
void interpolate(std::span<const float> signal, const Places& places, std::span<float> values);

inline constexpr std::size_t peakReach = 8;
/// The first of `count` values that tops those within reach before it, and is not topped within reach after it; or
/// `count`. There are `peakReach` more values before them, and `peakReach + lanes` after.
std::size_t firstPeak(const float* values, std::size_t count);

/// Takes `offset` off each value. False if any is NaN, or lies further from 0 than `limit`.
bool subtractWithin(std::span<const float> values, float offset, float limit, std::span<float> differences);

/// A word stands for `offset + (word - zero) * step`, unless it is the one that marks a missing value.
struct WordScale {
    double zero = 0;
    double step = 1;
    double offset = 0;
    std::optional<std::int16_t> absent;
};

/// Takes every `stride`-th of the signed 16-bit words in `bytes`, low byte first. Gives their sum, which wraps around.
std::uint32_t scaleWords(std::string_view bytes, std::size_t stride, const WordScale& scale, std::span<float> values);

/// WFDB's format 212: each three bytes hold two values, and the middle one the high bits of both.
void unpackTwelves(std::string_view bytes, std::span<std::int16_t> values);

/// Sorts each column of a table that is stored row by row. Its width is a multiple of the lanes.
void sortColumns(std::span<float> table, std::size_t width);

inline constexpr std::size_t mostRanked = 64;
/// What would stand at `place` if the values were sorted. None is NaN, and there are `mostRanked` at most.
float valueOfRank(std::span<const float> values, std::size_t place);
double valueOfRank(std::span<const double> values, std::size_t place);

struct Extent {
    /// Of the values that are not NaN.
    std::size_t count = 0;
    double sum = 0;
    float lowest = 0;
    float highest = 0;
};

Extent extentOf(std::span<const float> values);

/// Without the library's care for infinities, which takes most of its time.
inline std::complex<double> times(std::complex<double> a, std::complex<double> b)
{
    return {a.real() * b.real() - a.imag() * b.imag(), a.real() * b.imag() + a.imag() * b.real()};
}

/// `lines[k]` becomes the sum of `signal[i] * exp(-j * angle * k * i)`.
void lowestLines(std::span<const double> signal, double angle, std::span<std::complex<double>> lines);

/// Adds the real part of `start * turn^i` to each `values[i]`. The turn's size is 1.
void addWave(std::complex<double> start, std::complex<double> turn, std::span<double> values);

/// `powers[k]` becomes the squared size of the sum of `weights[i] * exp(j * angles[i] * (first + k))`.
void harmonicPowers(std::span<const double> weights, std::span<const double> angles, std::size_t first,
                    std::span<double> powers);

} // namespace sphygma::kernels
