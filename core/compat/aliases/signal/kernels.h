#pragma once

#include "core/signal/kernels.h"

#include <utility>

namespace sphygma::kernels {

[[deprecated("Use laneCount.")]] inline constexpr const auto& lanes = laneCount;

[[deprecated("Use blockSize.")]] inline constexpr const auto& block = blockSize;

[[deprecated("Use roundUpToMultiple.")]] constexpr std::size_t roundedUp(std::size_t count, std::size_t step)
{
    return roundUpToMultiple(count, step);
}

[[deprecated("Use firAccumulate.")]] inline void addFiltered(std::span<const float> signal, std::span<const float> taps,
                                                             std::span<float> sums)
{
    firAccumulate(signal, taps, sums);
}

using Alternate [[deprecated("Use PolyphaseSignal.")]] = PolyphaseSignal;

[[deprecated("Use quadratureEnergies.")]] inline void pairEnergies(PolyphaseSignal signal,
                                                                   std::span<const float> evenTaps,
                                                                   std::span<const float> oddTaps,
                                                                   std::span<float> energies)
{
    quadratureEnergies(signal, evenTaps, oddTaps, energies);
}

[[deprecated("Use maxBoxcarSamples.")]] inline constexpr const auto& mostAveraged = maxBoxcarSamples;

[[deprecated("Use boxcarDecimate.")]] inline bool meansOfStretches(std::span<const float> samples, float start,
                                                                   float width, std::span<float> means)
{
    return boxcarDecimate(samples, start, width, means);
}

using Places [[deprecated("Use SampleGrid.")]] = SampleGrid;

[[deprecated("Use peakRadius.")]] inline constexpr const auto& peakReach = peakRadius;

[[deprecated("Use findFirstPeak.")]] inline std::size_t firstPeak(const float* values, std::size_t count)
{
    return findFirstPeak(values, count);
}

[[deprecated("Use subtractOffsetChecked.")]] inline bool subtractWithin(std::span<const float> values, float offset,
                                                                        float limit, std::span<float> differences)
{
    return subtractOffsetChecked(values, offset, limit, differences);
}

using WordScale [[deprecated("Use AdcScale.")]] = AdcScale;

[[deprecated("Use decodeInt16Samples.")]] inline std::uint32_t
scaleWords(std::string_view bytes, std::size_t stride, const AdcScale& scale, std::span<float> values)
{
    return decodeInt16Samples(bytes, stride, scale, values);
}

[[deprecated("Use unpackFormat212.")]] inline void unpackTwelves(std::string_view bytes, std::span<std::int16_t> values)
{
    unpackFormat212(bytes, values);
}

[[deprecated("Use maxRankedValues.")]] inline constexpr const auto& mostRanked = maxRankedValues;

[[deprecated("Use selectByRank.")]] inline float valueOfRank(std::span<const float> values, std::size_t rank)
{
    return selectByRank(values, rank);
}

[[deprecated("Use selectByRank.")]] inline double valueOfRank(std::span<const double> values, std::size_t rank)
{
    return selectByRank(values, rank);
}

using Extent [[deprecated("Use SampleSummary.")]] = SampleSummary;

[[deprecated("Use summariseSamples.")]] inline SampleSummary extentOf(std::span<const float> values)
{
    return summariseSamples(values);
}

[[deprecated("Use complexMultiply.")]] inline std::complex<double> times(std::complex<double> a, std::complex<double> b)
{
    return complexMultiply(a, b);
}

[[deprecated("Use goertzel.")]] inline void lowestLines(std::span<const double> signal, double angle,
                                                        std::span<std::complex<double>> bins)
{
    goertzel(signal, angle, bins);
}

[[deprecated("Use addSinusoid.")]] inline void addWave(std::complex<double> start, std::complex<double> rotation,
                                                       std::span<double> values)
{
    addSinusoid(start, rotation, values);
}

} // namespace sphygma::kernels
