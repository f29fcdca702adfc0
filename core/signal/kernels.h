#pragma once

#include <array>
#include <complex>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <span>
#include <string_view>

// SIMD implementations of the innermost loops. The widest instruction set that the processor supports is chosen at
// start-up, and all variants give bit-identical results. The tests compare each with a scalar reference.
namespace sphygma::kernels {

inline constexpr std::size_t laneCount = 8;
inline constexpr std::size_t blockSize = 5 * laneCount;

constexpr std::size_t roundUpToMultiple(std::size_t count, std::size_t step)
{
    return (count + step - 1) / step * step;
}

/// Applies an FIR filter and adds its output, the sum of `taps[k] * signal[i + k]`, to each `sums[i]`. The length of
/// `sums` must be a multiple of `blockSize`.
void firAccumulate(std::span<const float> signal, std::span<const float> taps, std::span<float> sums);

/// The two polyphase components of a signal: its even-indexed and its odd-indexed samples, starting at the same pair.
using PolyphaseSignal = std::array<const float*, 2>;

/// Computes, at every second sample, the sum of the squared outputs of a quadrature pair of centred FIR filters, one
/// symmetric and one antisymmetric. The taps are given from the centre outwards. The length of `energies` must be a
/// multiple of `blockSize`.
void quadratureEnergies(PolyphaseSignal signal, std::span<const float> evenTaps, std::span<const float> oddTaps,
                        std::span<float> energies);

inline constexpr std::size_t maxBoxcarSamples = 2040;
/// Decimates by averaging consecutive intervals of equal `width` from `start`, where sample i spans i to i + 1. The
/// intervals must end before the last sample, and there may be at most `maxBoxcarSamples` samples. Returns false if a
/// sample is not finite.
bool boxcarDecimate(std::span<const float> samples, float start, float width, std::span<float> means);

/// Uniformly spaced positions, in samples. Position i is `start + (first + i) * step - origin`.
struct SampleGrid {
    double first = 0;
    double start = 0;
    double step = 1;
    double origin = 0;
};

/// Interpolates linearly at the positions of `grid`. Each position needs a sample at or before it, and one after it.
void interpolate(std::span<const float> signal, const SampleGrid& grid, std::span<float> values);

inline constexpr std::size_t peakRadius = 8;
/// Returns the index of the first value that is greater than the `peakRadius` values before it and not less than those
/// after it, or `count` if there is none. `peakRadius` values before the range and `peakRadius + laneCount` values
/// after it must be readable.
std::size_t findFirstPeak(const float* values, std::size_t count);

/// Subtracts `offset` from each value. Returns false if any value is NaN or its magnitude exceeds `limit`.
bool subtractOffsetChecked(std::span<const float> values, float offset, float limit, std::span<float> differences);

/// Converts a 16-bit ADC word to `offset + (word - zero) * step`. The word `absent` marks a missing value.
struct AdcScale {
    double zero = 0;
    double step = 1;
    double offset = 0;
    std::optional<std::int16_t> absent;
};

/// Decodes and scales every `stride`-th signed 16-bit little-endian word in `bytes`. Returns the wrapping sum of the
/// words, for checksums.
std::uint32_t decodeInt16Samples(std::string_view bytes, std::size_t stride, const AdcScale& scale,
                                 std::span<float> values);

/// Unpacks WFDB format 212, in which three bytes hold two 12-bit values and the middle byte holds the high bits of
/// both.
void unpackFormat212(std::string_view bytes, std::span<std::int16_t> values);

/// Sorts each column of a row-major table. The width must be a multiple of `laneCount`.
void sortColumns(std::span<float> table, std::size_t width);

inline constexpr std::size_t maxRankedValues = 64;
/// Returns the order statistic `rank`, the value at that index after sorting. There may be at most `maxRankedValues`
/// values, and none may be NaN.
float selectByRank(std::span<const float> values, std::size_t rank);
double selectByRank(std::span<const double> values, std::size_t rank);

/// The count, sum, minimum and maximum of a range of samples.
struct SampleSummary {
    /// All members ignore values that are NaN.
    std::size_t count = 0;
    double sum = 0;
    float lowest = 0;
    float highest = 0;
};

SampleSummary summariseSamples(std::span<const float> values);

/// Multiplies two complex numbers without the standard library's slow handling of infinities.
inline std::complex<double> complexMultiply(std::complex<double> a, std::complex<double> b)
{
    return {a.real() * b.real() - a.imag() * b.imag(), a.real() * b.imag() + a.imag() * b.real()};
}

/// Computes the lowest DFT bins with the Goertzel algorithm: `bins[k]` becomes the sum of `signal[i] * exp(-j * angle *
/// k * i)`.
void goertzel(std::span<const double> signal, double angle, std::span<std::complex<double>> bins);

/// Adds the real part of `start * rotation^i` to each `values[i]`. The magnitude of `rotation` must be 1.
void addSinusoid(std::complex<double> start, std::complex<double> rotation, std::span<double> values);

/// Computes a periodogram of unevenly spaced samples: `powers[k]` becomes the squared magnitude of the sum of
/// `weights[i] * exp(j * angles[i] * (first + k))`.
void harmonicPowers(std::span<const double> weights, std::span<const double> angles, std::size_t first,
                    std::span<double> powers);

} // namespace sphygma::kernels
