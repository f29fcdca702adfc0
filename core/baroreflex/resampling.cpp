#include "core/baroreflex/resampling.h"

#include "core/signal/statistics.h"

#include <boost/math/distributions/students_t.hpp>

#include <numeric>
#include <random>

namespace sphygma::baroreflex {
namespace {

constexpr std::size_t resamples = 999;

/// 17 beats for ten minutes: more than a Mayer wave.
std::size_t blockLengthFor(std::size_t count)
{
    return nearestIndex(2 * std::cbrt(real(count)));
}

/// The standard fixes this generator's numbers, but not those of its distributions.
class Draw {
public:
    explicit Draw(std::size_t seed) : m_random(seed) {}

    std::size_t below(std::size_t count) { return m_random() % count; }

private:
    std::mt19937_64 m_random;
};

/// Of the block that starts at each value, and goes on around the end.
Series blockSumsOf(SeriesView values, std::size_t length)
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
    : m_length(blockLengthFor(count)), m_blocks(count / m_length), m_starts(m_blocks * resamples)
{
    std::ranges::generate(m_starts, [count, draw = Draw(count)]() mutable { return draw.below(count); });
}

Estimate BlockBootstrap::ratioOf(SeriesView numerators, SeriesView denominators) const
{
    const Series above = blockSumsOf(numerators, m_length);
    const Series below = blockSumsOf(denominators, m_length);
    Series ratios;
    for (std::size_t resample = 0; resample < resamples; ++resample) {
        double numerator = 0;
        double denominator = 0;
        for (const std::size_t start : std::span(m_starts).subspan(resample * m_blocks, m_blocks)) {
            numerator += above[start];
            denominator += below[start];
        }
        if (std::abs(denominator) > 1e-9) ratios.push_back(numerator / denominator);
    }
    const double freedom = real(m_blocks - 1);
    const double spread = standardDeviation(ratios) * std::sqrt(real(m_blocks) / freedom);
    const double margin = boost::math::quantile(boost::math::students_t(freedom), 0.975) * spread;
    const double value = mean(numerators) / mean(denominators);
    return {value, value - margin, value + margin};
}

Fraction chanceOfShuffled(SeriesView values, SeriesView marks)
{
    const std::size_t count = values.size();
    const std::size_t length = blockLengthFor(count);
    Series centred = seriesOf(values, [level = mean(values)](double value) { return value - level; });
    const double observed = std::abs(std::inner_product(marks.begin(), marks.end(), centred.begin(), 0.0));
    // Twice, so that a block can run past the end.
    centred.resize(2 * count);
    std::ranges::copy(std::span(centred).first(count), centred.begin() + static_cast<std::ptrdiff_t>(count));

    Draw draw(count);
    std::size_t asFar = 0;
    for (std::size_t resample = 0; resample < resamples; ++resample) {
        double sum = 0;
        for (std::size_t first = 0; first < count; first += length) {
            const SeriesView block = marks.subspan(first, std::min(length, count - first));
            sum = std::transform_reduce(block.begin(), block.end(), &centred[draw.below(count)], sum);
        }
        if (std::abs(sum) >= observed - 1e-6) ++asFar;
    }
    return real(asFar + 1) / real(resamples + 1);
}

} // namespace sphygma::baroreflex
