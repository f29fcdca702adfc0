#include "core/baroreflex/resampling.h"

#include "core/signal/statistics.h"

#include <boost/math/distributions/students_t.hpp>

#include <numeric>
#include <random>

namespace sphygma::baroreflex {
namespace {

constexpr std::size_t bootstrapResampleCount = 999;

/// Ten minutes give blocks of 17 beats, which is longer than a Mayer wave.
std::size_t blockLengthFor(std::size_t count)
{
    return nearestIndex(2 * std::cbrt(toDouble(count)));
}

/// Draws reproducible random indices. The C++ standard specifies the output of the Mersenne Twister, but not that of
/// the distributions.
class RandomIndexGenerator {
public:
    explicit RandomIndexGenerator(std::size_t seed) : m_random(seed) {}

    std::size_t below(std::size_t count) { return m_random() % count; }

private:
    std::mt19937_64 m_random;
};

/// Returns the sum of the block that starts at each value, wrapping around at the end.
Series computeCircularBlockSums(SeriesView values, std::size_t length)
{
    Series sums(values.size());
    double sum = std::reduce(values.begin(), values.begin() + static_cast<std::ptrdiff_t>(length));
    for (std::size_t i = 0; i < values.size(); ++i) {
        sums[i] = sum;
        sum += values[(i + length) % values.size()] - values[i];
    }
    return sums;
}

} // namespace

BlockBootstrap::BlockBootstrap(std::size_t count)
    : m_blockLength(blockLengthFor(count)),
      m_blockCount(count / m_blockLength),
      m_starts(m_blockCount * bootstrapResampleCount)
{
    std::ranges::generate(m_starts,
                          [count, draw = RandomIndexGenerator(count)]() mutable { return draw.below(count); });
}

EstimateWithCi BlockBootstrap::estimateRatio(SeriesView numerators, SeriesView denominators) const
{
    const Series numeratorSums = computeCircularBlockSums(numerators, m_blockLength);
    const Series denominatorSums = computeCircularBlockSums(denominators, m_blockLength);
    Series ratios;
    for (std::size_t resample = 0; resample < bootstrapResampleCount; ++resample) {
        double numerator = 0;
        double denominator = 0;
        for (const std::size_t start : std::span(m_starts).subspan(resample * m_blockCount, m_blockCount)) {
            numerator += numeratorSums[start];
            denominator += denominatorSums[start];
        }
        if (std::abs(denominator) > 1e-9) ratios.push_back(numerator / denominator);
    }
    const double degreesOfFreedom = toDouble(m_blockCount - 1);
    const double standardError = standardDeviation(ratios) * std::sqrt(toDouble(m_blockCount) / degreesOfFreedom);
    const double margin = boost::math::quantile(boost::math::students_t(degreesOfFreedom), 0.975) * standardError;
    const double value = mean(numerators) / mean(denominators);
    return {value, value - margin, value + margin};
}

Fraction BlockBootstrap::computePValue(const EstimateWithCi& estimate) const
{
    constexpr Fraction minPValue = 0.001;
    constexpr double roundingError = 1e-9;
    const boost::math::students_t distribution(toDouble(m_blockCount - 1));
    const double standardError = (estimate.high - estimate.value) / boost::math::quantile(distribution, 0.975);
    const double t = std::abs(estimate.value) / std::fmax(standardError, roundingError);
    return std::max(minPValue, 2 * boost::math::cdf(distribution, -t));
}

Fraction blockShufflePValue(SeriesView values, SeriesView marks)
{
    const std::size_t count = values.size();
    const std::size_t length = blockLengthFor(count);
    Series centred = toSeries(values, [level = mean(values)](double value) { return value - level; });
    const double observed = std::abs(std::inner_product(marks.begin(), marks.end(), centred.begin(), 0.0));
    // The series is repeated, so that a block can wrap around its end.
    centred.resize(2 * count);
    std::ranges::copy(std::span(centred).first(count), centred.begin() + static_cast<std::ptrdiff_t>(count));

    RandomIndexGenerator draw(count);
    std::size_t extremeCount = 0;
    for (std::size_t resample = 0; resample < bootstrapResampleCount; ++resample) {
        double sum = 0;
        for (std::size_t first = 0; first < count; first += length) {
            const SeriesView block = marks.subspan(first, std::min(length, count - first));
            sum = std::transform_reduce(block.begin(), block.end(), &centred[draw.below(count)], sum);
        }
        if (std::abs(sum) >= observed - 1e-6) ++extremeCount;
    }
    return toDouble(extremeCount + 1) / toDouble(bootstrapResampleCount + 1);
}

} // namespace sphygma::baroreflex
