#include "core/signal/kernels.h"

#include <algorithm>
#include <array>
#include <bit>
#include <cassert>
#include <cmath>
#include <cstdint>
#include <cstring>
#include <limits>
#include <vector>

// Function multiversioning is off under the thread sanitizer, because the resolver runs before the sanitizer is
// initialised.
#if defined(__x86_64__) && !defined(__SANITIZE_THREAD__)
#define SPHYGMA_WIDEST [[gnu::target_clones("avx2", "default")]]
#else
#define SPHYGMA_WIDEST
#endif

namespace sphygma::kernels {
namespace {

using Floats [[gnu::vector_size(32)]] = float;
using FourFloats [[gnu::vector_size(16)]] = float;
using FourInts [[gnu::vector_size(16)]] = std::int32_t;
using Doubles [[gnu::vector_size(32)]] = double;

template <typename Vector, typename T>
[[gnu::always_inline]] inline void load(Vector& vector, const T* from)
{
    std::memcpy(&vector, from, sizeof vector);
}

template <typename Vector, typename T>
[[gnu::always_inline]] inline void store(T* to, const Vector& vector)
{
    std::memcpy(to, &vector, sizeof vector);
}

[[gnu::always_inline]] inline void storeClipped(std::span<float> values, std::size_t first, FourFloats some)
{
    if (first + 4 <= values.size()) {
        store(&values[first], some);
        return;
    }
    const auto all = std::bit_cast<std::array<float, 4>>(some);
    for (std::size_t lane = 0; first + lane < values.size(); ++lane)
        values[first + lane] = all[lane];
}

/// Selects by counting: returns the largest value that has at most `rank` values below it. Counting needs no
/// unpredictable branches.
template <typename Vector, typename T>
[[gnu::always_inline]] inline T selectByCounting(std::span<const T> values, std::size_t rank)
{
    constexpr std::size_t width = sizeof(Vector) / sizeof(T);
    constexpr T infinite = std::numeric_limits<T>::infinity();
    assert(values.size() <= maxRankedValues && rank < values.size());
    std::array<T, maxRankedValues + 2 * width> padded;
    std::fill_n(std::ranges::copy(values, padded.begin()).out, 2 * width, infinite);

    Vector best = Vector{} - infinite;
    for (std::size_t first = 0; first < values.size(); first += 2 * width) {
        Vector a;
        Vector b;
        load(a, &padded[first]);
        load(b, &padded[first + width]);
        // A true vector comparison yields -1.
        auto spareA = (a < Vector{} - infinite) + static_cast<int>(rank);
        auto spareB = spareA;
        for (const T value : values) {
            spareA += value < a;
            spareB += value < b;
        }
        best = (spareA >= 0) & (a > best) ? a : best;
        best = (spareB >= 0) & (b > best) ? b : best;
        // A value with exactly `rank` values below it is the answer.
        const auto exact = std::bit_cast<std::array<std::uint64_t, 4>>((spareA == 0) | (spareB == 0));
        if ((exact[0] | exact[1] | exact[2] | exact[3]) != 0) break;
    }
    T value = best[0];
    for (std::size_t lane = 1; lane < width; ++lane)
        value = std::max<T>(value, best[lane]);
    return value;
}

} // namespace

SPHYGMA_WIDEST void firAccumulate(std::span<const float> signal, std::span<const float> taps, std::span<float> sums)
{
    assert(sums.size() % blockSize == 0 && signal.size() + 1 >= sums.size() + taps.size());
    for (std::size_t first = 0; first < sums.size(); first += blockSize) {
        std::array<Floats, blockSize / laneCount> totals{};
        const float* samples = &signal[first];
        for (const float tap : taps) {
#pragma GCC unroll 5
            for (std::size_t part = 0; part < totals.size(); ++part) {
                Floats some;
                load(some, samples + part * laneCount);
                totals[part] += tap * some;
            }
            ++samples;
        }
#pragma GCC unroll 5
        for (std::size_t part = 0; part < totals.size(); ++part) {
            Floats before;
            load(before, &sums[first + part * laneCount]);
            before += totals[part];
            store(&sums[first + part * laneCount], before);
        }
    }
}

SPHYGMA_WIDEST void quadratureEnergies(PolyphaseSignal signal, std::span<const float> evenTaps,
                                       std::span<const float> oddTaps, std::span<float> energies)
{
    assert(energies.size() % blockSize == 0 && evenTaps.size() == oddTaps.size());
    for (std::size_t first = 0; first < energies.size(); first += blockSize) {
        std::array<Floats, blockSize / laneCount> evens{};
        std::array<Floats, blockSize / laneCount> odds{};
#pragma GCC unroll 5
        for (std::size_t part = 0; part < evens.size(); ++part) {
            load(evens[part], signal[0] + first + part * laneCount);
            evens[part] *= evenTaps[0];
        }
        for (std::size_t distance = 1; distance < evenTaps.size(); ++distance) {
            const float* later = signal[distance % 2] + first + distance / 2;
            const float* earlier = later - distance;
#pragma GCC unroll 5
            for (std::size_t part = 0; part < evens.size(); ++part) {
                Floats after;
                Floats before;
                load(after, later + part * laneCount);
                load(before, earlier + part * laneCount);
                evens[part] += evenTaps[distance] * (after + before);
                odds[part] += oddTaps[distance] * (after - before);
            }
        }
#pragma GCC unroll 5
        for (std::size_t part = 0; part < evens.size(); ++part) {
            const Floats energy = evens[part] * evens[part] + odds[part] * odds[part];
            store(&energies[first + part * laneCount], energy);
        }
    }
}

SPHYGMA_WIDEST bool boxcarDecimate(std::span<const float> samples, float start, float width, std::span<float> means)
{
    assert(!samples.empty() && samples.size() <= maxBoxcarSamples);
    // The means are differences of a prefix sum. Subtracting the first sample keeps that sum small, and so precise.
    const float level = samples.front();
    std::array<float, maxBoxcarSamples + laneCount> totals;
    totals[0] = 0;
    FourFloats total{};
    std::size_t i = 0;
    for (FourFloats some{}; i + 4 <= samples.size(); i += 4) {
        load(some, &samples[i]);
        some -= level;
        some += __builtin_shufflevector(FourFloats{}, some, 0, 4, 5, 6);
        some += __builtin_shufflevector(FourFloats{}, some, 0, 1, 4, 5);
        store(&totals[i + 1], total + some);
        total += __builtin_shufflevector(some, some, 3, 3, 3, 3);
    }
    for (; i < samples.size(); ++i)
        totals[i + 1] = totals[i] + (samples[i] - level);
    if (!std::isfinite(totals[i])) return false;

    const float inverseWidth = 1 / width;
    const auto last = static_cast<float>(means.size());
    FourFloats counts{1, 2, 3, 4};
    FourFloats before{};
    const auto whole = static_cast<std::size_t>(start);
    before[3] = totals[whole] + (start - static_cast<float>(whole)) * (totals[whole + 1] - totals[whole]);
    for (i = 0; i < means.size(); i += 4, counts += 4) {
        const FourFloats places = start + width * (counts < last ? counts : last);
        const auto at = __builtin_convertvector(places, FourInts);
        const float* from = totals.data();
        const FourFloats low{from[at[0]], from[at[1]], from[at[2]], from[at[3]]};
        const FourFloats high{from[at[0] + 1], from[at[1] + 1], from[at[2] + 1], from[at[3] + 1]};
        const FourFloats upTo = low + (places - __builtin_convertvector(at, FourFloats)) * (high - low);
        const FourFloats some = level + (upTo - __builtin_shufflevector(before, upTo, 3, 4, 5, 6)) * inverseWidth;
        before = upTo;
        storeClipped(means, i, some);
    }
    return true;
}

SPHYGMA_WIDEST void interpolate(std::span<const float> signal, const SampleGrid& grid, std::span<float> values)
{
    using Pairs [[gnu::vector_size(16)]] = std::uint64_t;
    const auto [first, start, step, origin] = grid;
    const double last = first + static_cast<double>(values.size()) - 1;
    const auto pairAt = [samples = signal.data()](std::int32_t index) {
        std::uint64_t pair = 0;
        std::memcpy(&pair, samples + index, sizeof pair);
        return pair;
    };
    Doubles counts = first + Doubles{0, 1, 2, 3};
    for (std::size_t i = 0; i < values.size(); i += 4, counts += 4) {
        const Doubles exact = (start + (counts < last ? counts : last) * step) - origin;
        const auto at = __builtin_convertvector(exact, FourInts);
        const Doubles whole{static_cast<double>(at[0]), static_cast<double>(at[1]), static_cast<double>(at[2]),
                            static_cast<double>(at[3])};
        const auto one = std::bit_cast<FourFloats>(Pairs{pairAt(at[0]), pairAt(at[1])});
        const auto other = std::bit_cast<FourFloats>(Pairs{pairAt(at[2]), pairAt(at[3])});
        const FourFloats low = __builtin_shufflevector(one, other, 0, 2, 4, 6);
        const FourFloats high = __builtin_shufflevector(one, other, 1, 3, 5, 7);
        storeClipped(values, i, low + (high - low) * __builtin_convertvector(exact - whole, FourFloats));
    }
}

SPHYGMA_WIDEST std::size_t findFirstPeak(const float* values, std::size_t count)
{
    for (std::size_t first = 0; first < count; first += laneCount) {
        Floats centre;
        Floats before;
        Floats after;
        load(centre, values + first);
        load(before, values + first - 1);
        load(after, values + first + 1);
#pragma GCC unroll 8
        for (std::size_t distance = 2; distance <= peakRadius; ++distance) {
            Floats some;
            load(some, values + first - distance);
            before = some > before ? some : before;
            load(some, values + first + distance);
            after = some > after ? some : after;
        }
        // Reduces the comparison to a mask with one bit for each lane.
        auto found = (centre > before) & (centre >= after);
        found &= decltype(found){1, 2, 4, 8, 16, 32, 64, 128};
        const auto halves = std::bit_cast<std::array<std::uint64_t, 4>>(found);
        if (const std::uint64_t bits = halves[0] | halves[1] | halves[2] | halves[3]; bits != 0)
            return std::min(count, first + static_cast<std::size_t>(std::countr_zero(bits | bits >> 32U)));
    }
    return count;
}

SPHYGMA_WIDEST bool subtractOffsetChecked(std::span<const float> values, float offset, float limit,
                                          std::span<float> differences)
{
    auto within = Floats{} < 1;
    std::size_t i = 0;
    for (; i + laneCount <= values.size(); i += laneCount) {
        Floats some;
        load(some, &values[i]);
        within &= (some <= limit) & (some >= -limit);
        some -= offset;
        store(&differences[i], some);
    }
    bool all = true;
    for (; i < values.size(); ++i) {
        all = all && std::abs(values[i]) <= limit;
        differences[i] = values[i] - offset;
    }
    for (std::size_t lane = 0; lane < laneCount; ++lane)
        all = all && within[lane] != 0;
    return all;
}

SPHYGMA_WIDEST std::uint32_t decodeInt16Samples(std::string_view bytes, std::size_t stride, const AdcScale& scale,
                                                std::span<float> values)
{
    using Sums [[gnu::vector_size(16)]] = std::uint32_t;
    using Words [[gnu::vector_size(8)]] = std::int16_t;
    static_assert(std::endian::native == std::endian::little);
    assert(values.empty() || 2 * (values.size() - 1) * stride + 2 <= bytes.size());
    const auto wordAt = [&](std::size_t i) -> std::int32_t {
        std::int16_t word = 0;
        if (i < values.size()) std::memcpy(&word, &bytes[2 * i * stride], sizeof word);
        return word;
    };
    const auto [zero, step, offset, mark] = scale;
    const std::int32_t absent = mark ? *mark : INT32_MIN;
    Sums sums{};
    const auto scaled = [&] [[gnu::always_inline]] (FourInts words) {
        sums += std::bit_cast<Sums>(words);
        const Doubles wide{static_cast<double>(words[0]), static_cast<double>(words[1]), static_cast<double>(words[2]),
                           static_cast<double>(words[3])};
        const auto some = __builtin_convertvector(offset + (wide - zero) * step, FourFloats);
        return words == absent ? FourFloats{} + std::numeric_limits<float>::quiet_NaN() : some;
    };
    std::size_t i = 0;
    for (; stride == 1 && i + 4 <= values.size(); i += 4) {
        Words words;
        load(words, &bytes[2 * i]);
        store(&values[i], scaled(FourInts{words[0], words[1], words[2], words[3]}));
    }
    for (; stride == 2 && i + 4 < values.size(); i += 4) {
        Sums pairs;
        load(pairs, &bytes[4 * i]);
        store(&values[i], scaled(std::bit_cast<FourInts>(pairs << 16) >> 16));
    }
    for (; i < values.size(); i += 4) {
        const FourFloats some = scaled(FourInts{wordAt(i), wordAt(i + 1), wordAt(i + 2), wordAt(i + 3)});
        for (std::size_t lane = 0; lane < 4 && i + lane < values.size(); ++lane)
            values[i + lane] = some[lane];
    }
    return sums[0] + sums[1] + sums[2] + sums[3];
}

SPHYGMA_WIDEST void unpackFormat212(std::string_view bytes, std::span<std::int16_t> values)
{
    using Bytes [[gnu::vector_size(16)]] = std::uint8_t;
    using Bits [[gnu::vector_size(16)]] = std::uint16_t;
    using Words [[gnu::vector_size(16)]] = std::int16_t;
    const auto unpacked = [] [[gnu::always_inline]] (Bytes some) {
        const auto pairs =
            std::bit_cast<Bits>(__builtin_shufflevector(some, some, 0, 1, 2, 1, 3, 4, 5, 4, 6, 7, 8, 7, 9, 10, 11, 10));
        const Bits first = pairs << 4;
        const Bits second = (pairs & 0xF000) | (pairs & 0xFF) << 4;
        return std::bit_cast<Words>(__builtin_shufflevector(first, second, 0, 9, 2, 11, 4, 13, 6, 15)) >> 4;
    };
    std::size_t i = 0;
    for (Bytes some{}; i + 8 <= values.size() && i / 2 * 3 + sizeof some <= bytes.size(); i += 8) {
        load(some, &bytes[i / 2 * 3]);
        store(&values[i], unpacked(some));
    }
    for (; i < values.size(); i += 8) {
        Bytes some{};
        std::memcpy(&some, &bytes[i / 2 * 3], std::min(sizeof some, bytes.size() - i / 2 * 3));
        const Words words = unpacked(some);
        std::memcpy(&values[i], &words, std::min<std::size_t>(8, values.size() - i) * sizeof(std::int16_t));
    }
}

/// Uses Batcher's merge exchange sort, a sorting network whose comparisons do not depend on the values.
SPHYGMA_WIDEST void sortColumns(std::span<float> table, std::size_t width)
{
    const std::size_t rows = table.size() / width;
    const std::size_t top = std::bit_ceil(rows) / 2;
    for (std::size_t bit = top; bit > 0; bit /= 2) {
        for (std::size_t half = top, wanted = 0, distance = bit; distance > 0;
             distance = half - bit, half /= 2, wanted = bit) {
            for (std::size_t row = 0; row + distance < rows; ++row) {
                for (std::size_t column = 0; column < width && (row & bit) == wanted; column += laneCount) {
                    float* upper = &table[row * width + column];
                    Floats a;
                    Floats b;
                    load(a, upper);
                    load(b, upper + distance * width);
                    const Floats smaller = a < b ? a : b;
                    const Floats larger = a > b ? a : b;
                    store(upper, smaller);
                    store(upper + distance * width, larger);
                }
            }
        }
    }
}

SPHYGMA_WIDEST float selectByRank(std::span<const float> values, std::size_t rank)
{
    return selectByCounting<Floats>(values, rank);
}

SPHYGMA_WIDEST double selectByRank(std::span<const double> values, std::size_t rank)
{
    return selectByCounting<Doubles>(values, rank);
}

SPHYGMA_WIDEST SampleSummary summariseSamples(std::span<const float> values)
{
    constexpr float infinite = std::numeric_limits<float>::infinity();
    constexpr float absent = std::numeric_limits<float>::quiet_NaN();
    FourFloats lowest = FourFloats{} + infinite;
    FourFloats highest = -lowest;
    Doubles sums{};
    auto counts = lowest < highest;
    const auto accumulate = [&] [[gnu::always_inline]] (FourFloats some) {
        const auto known = some <= infinite;
        counts -= known;
        const FourFloats terms = known ? some : FourFloats{};
        sums += Doubles{terms[0], terms[1], terms[2], terms[3]};
        lowest = some < lowest ? some : lowest;
        highest = some > highest ? some : highest;
    };
    std::size_t i = 0;
    for (FourFloats some{}; i + 4 <= values.size(); i += 4) {
        load(some, &values[i]);
        accumulate(some);
    }
    for (; i < values.size(); ++i)
        accumulate(FourFloats{values[i], absent, absent, absent});
    SampleSummary extent{0, 0, infinite, -infinite};
    for (int lane = 0; lane < 4; ++lane)
        extent = {extent.count + static_cast<std::size_t>(counts[lane]), extent.sum + sums[lane],
                  std::min<float>(extent.lowest, lowest[lane]), std::max<float>(extent.highest, highest[lane])};
    return extent;
}

SPHYGMA_WIDEST void goertzel(std::span<const double> signal, double angle, std::span<std::complex<double>> bins)
{
    // The Goertzel recurrence runs for a group of bins at once, one in each SIMD lane.
    constexpr std::size_t vectors = 5;
    constexpr std::size_t group = 4 * vectors;
    const std::complex<double> rotation = std::polar(1.0, angle);
    const std::complex<double> phaseCorrection = std::polar(1.0, -angle * static_cast<double>(signal.size()));
    std::complex<double> binRotation = 1;
    std::complex<double> binPhaseCorrection = 1;
    for (std::size_t first = 0; first < bins.size(); first += group) {
        std::array<std::complex<double>, group> rotations;
        std::array<Doubles, vectors> weights{};
        for (std::size_t i = 0; i < group; ++i, binRotation = complexMultiply(binRotation, rotation))
            weights[i / 4][i % 4] = 2 * (rotations[i] = binRotation).real();
        std::array<Doubles, vectors> last{};
        std::array<Doubles, vectors> before{};
        for (const double value : signal) {
#pragma GCC unroll 5
            for (std::size_t i = 0; i < vectors; ++i) {
                const Doubles next = (value - before[i]) + weights[i] * last[i];
                before[i] = last[i];
                last[i] = next;
            }
        }
        for (std::size_t i = 0; i < group && first + i < bins.size();
             ++i, binPhaseCorrection = complexMultiply(binPhaseCorrection, phaseCorrection))
            bins[first + i] =
                complexMultiply(rotations[i] * last[i / 4][i % 4] - before[i / 4][i % 4], binPhaseCorrection);
    }
}

SPHYGMA_WIDEST void addSinusoid(std::complex<double> start, std::complex<double> rotation, std::span<double> values)
{
    // This is a recursive oscillator: each sample of a sinusoid follows from those one and two strides before it.
    constexpr std::size_t stride = 8;
    std::array<double, 2 * stride> initialValues{};
    for (double& value : initialValues) {
        value = start.real();
        start = complexMultiply(start, rotation);
    }
    for (std::size_t step = 1; step < stride; step *= 2)
        rotation = complexMultiply(rotation, rotation);
    const double weight = 2 * rotation.real();
    std::array<Doubles, 4> wave{};
    std::memcpy(wave.data(), initialValues.data(), sizeof initialValues);
    std::size_t i = 0;
    for (; i + stride <= values.size(); i += stride) {
#pragma GCC unroll 2
        for (std::size_t half = 0; half < 2; ++half) {
            Doubles sum;
            load(sum, &values[i + 4 * half]);
            sum += wave[half];
            store(&values[i + 4 * half], sum);
            const Doubles next = weight * wave[half + 2] - wave[half];
            wave[half] = wave[half + 2];
            wave[half + 2] = next;
        }
    }
    store(initialValues.data(), wave[0]);
    store(initialValues.data() + 4, wave[1]);
    for (std::size_t rest = 0; i < values.size(); ++i, ++rest)
        values[i] += initialValues[rest];
}

SPHYGMA_WIDEST void harmonicPowers(std::span<const double> weights, std::span<const double> angles, std::size_t first,
                                   std::span<double> powers)
{
    // `parts` holds four arrays with one entry per weight: the real and imaginary parts of the term, and those of its
    // rotation per harmonic.
    const std::size_t count = roundUpToMultiple(weights.size(), laneCount);
    std::vector<float> parts(4 * count);
    for (std::size_t i = 0; i < weights.size(); ++i) {
        parts[i] = static_cast<float>(weights[i]);
        parts[2 * count + i] = std::cos(static_cast<float>(angles[i]));
        parts[3 * count + i] = std::sin(static_cast<float>(angles[i]));
    }
    for (std::size_t harmonic = 0; harmonic < first + powers.size(); ++harmonic) {
        Floats realSums{};
        Floats imaginarySums{};
        for (std::size_t i = 0; i < count; i += laneCount) {
            Floats real;
            Floats imaginary;
            Floats cosine;
            Floats sine;
            load(real, &parts[i]);
            load(imaginary, &parts[count + i]);
            load(cosine, &parts[2 * count + i]);
            load(sine, &parts[3 * count + i]);
            realSums += real;
            imaginarySums += imaginary;
            const Floats nextReal = real * cosine - imaginary * sine;
            const Floats nextImaginary = real * sine + imaginary * cosine;
            store(&parts[i], nextReal);
            store(&parts[count + i], nextImaginary);
        }
        if (harmonic < first) continue;
        const auto total = [](const Floats& sums) -> double {
            return ((sums[0] + sums[4]) + (sums[2] + sums[6])) + ((sums[1] + sums[5]) + (sums[3] + sums[7]));
        };
        powers[harmonic - first] = total(realSums) * total(realSums) + total(imaginarySums) * total(imaginarySums);
    }
}

} // namespace sphygma::kernels
