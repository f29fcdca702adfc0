#include "core/beats/outline.h"

#include "core/signal/kernels.h"

#include <algorithm>
#include <numeric>
#include <utility>

namespace sphygma::beats {

namespace {

/// Far quicker. False near the ends and at a gap.
bool sampleMeansOfWholeStretch(const Channel& channel, double start, double width, std::span<float> values)
{
    const double end = start + real(values.size()) * width;
    const bool within = start >= 0 && width > 0 && end + 2 < real(channel.size());
    if (!within) return false;
    const auto first = static_cast<std::size_t>(start);
    const std::size_t count = static_cast<std::size_t>(end) + 2 - first;
    return count <= kernels::mostAveraged &&
           kernels::meansOfStretches(channel.read(first, count), static_cast<float>(start - real(first)),
                                     static_cast<float>(width), values);
}

} // namespace

void sampleMeans(const Channel& channel, Seconds from, Seconds step, std::span<float> values)
{
    const double width = step * channel.rate;
    if (sampleMeansOfWholeStretch(channel, from * channel.rate + 0.5, width, values)) return;
    std::size_t firstKnown = values.size();
    for (std::size_t i = 0; i < values.size(); ++i) {
        // Each sample stands for half a step to either side of it.
        const double start = std::clamp(from * channel.rate + real(i) * width + 0.5, 0.0, real(channel.size()));
        const double end = std::clamp(from * channel.rate + real(i + 1) * width + 0.5, 0.0, real(channel.size()));
        double total = 0;
        double weight = 0;
        for (auto index = static_cast<std::size_t>(start); real(index) < end; ++index) {
            const float sample = channel.at(index);
            if (std::isnan(sample)) continue;
            const double share = std::min(end, real(index + 1)) - std::max(start, real(index));
            total += share * sample;
            weight += share;
        }
        const float before = i > 0 ? values[i - 1] : 0;
        values[i] = weight > 0 ? static_cast<float>(total / weight) : before;
        if (weight > 0) firstKnown = std::min(firstKnown, i);
    }
    if (firstKnown < values.size()) std::ranges::fill(values.first(firstKnown), values[firstKnown]);
}

Outline::Outline(const Channel& channel, Seconds from, Seconds to)
{
    sampleMeans(channel, from, (to - from) / points, m_values);
    constexpr double middle = (points - 1) / 2.0;
    constexpr double spread = points * (points * points - 1) / 12.0;
    double level = 0;
    double slope = 0;
    for (std::size_t i = 0; i < points; ++i) {
        level += m_values[i];
        slope += m_values[i] * (real(i) - middle);
    }
    level /= points;
    slope /= spread;
    for (std::size_t i = 0; i < points; ++i)
        m_values[i] = static_cast<float>(m_values[i] - level - slope * (real(i) - middle));
    normalise();
}

Outline Outline::medianOf(std::span<const Outline* const> outlines)
{
    Outline middle;
    std::vector<float> table(outlines.size() * points);
    for (std::size_t row = 0; row < outlines.size(); ++row)
        for (std::size_t point = 0; point < points; ++point)
            table[row * points + point] = outlines[row]->m_values[point] * outlines[row]->m_size;
    kernels::sortColumns(table, points);
    for (std::size_t point = 0; point < points; ++point)
        middle.m_values[point] =
            (table[outlines.size() / 2 * points + point] + table[(outlines.size() - 1) / 2 * points + point]) / 2;
    middle.normalise();
    return middle;
}

void Outline::normalise()
{
    double squares = 0;
    for (const double value : m_values)
        squares += value * value;
    m_size = static_cast<float>(std::sqrt(squares));
    if (!(m_size > 0)) m_values = {};
    const float divisor = m_size > 0 ? m_size : 1;
    for (float& value : m_values)
        value /= divisor;
}

double Outline::correlationWith(const Outline& other) const
{
    return std::inner_product(m_values.begin(), m_values.end(), other.m_values.begin(), 0.0F);
}

Series likenessesOf(std::span<const Outline> outlines)
{
    Series likenesses(outlines.size());
    for (std::size_t i = 0; i < outlines.size(); ++i)
        for (std::size_t other = backBy(i, 2); other < i; ++other) {
            const double likeness = outlines[i].correlationWith(outlines[other]);
            likenesses[i] = std::max(likenesses[i], likeness);
            likenesses[other] = std::max(likenesses[other], likeness);
        }
    return likenesses;
}

} // namespace sphygma::beats
