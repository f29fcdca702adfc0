#include "core/beats/outline.h"

#include <algorithm>
#include <numeric>

namespace sphygma::beats {

void sampleMeans(const Channel& channel, Seconds from, Seconds step, std::span<float> values)
{
    const std::vector<float>& samples = channel.samples;
    const double width = step * channel.rate;
    std::size_t firstKnown = values.size();
    for (std::size_t i = 0; i < values.size(); ++i) {
        // Each sample stands for half a step to either side of it.
        const double start = std::clamp(from * channel.rate + real(i) * width + 0.5, 0.0, real(samples.size()));
        const double end = std::clamp(from * channel.rate + real(i + 1) * width + 0.5, 0.0, real(samples.size()));
        double total = 0;
        double weight = 0;
        for (auto index = static_cast<std::size_t>(start); real(index) < end; ++index) {
            if (std::isnan(samples[index])) continue;
            const double share = std::min(end, real(index + 1)) - std::max(start, real(index));
            total += share * samples[index];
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
        level += m_values[i] / real(points);
        slope += m_values[i] * (real(i) - middle) / spread;
    }
    for (std::size_t i = 0; i < points; ++i)
        m_values[i] = static_cast<float>(m_values[i] - level - slope * (real(i) - middle));
    normalise();
}

Outline Outline::medianOf(std::span<const Outline* const> outlines)
{
    Outline middle;
    std::vector<float> values(outlines.size());
    for (std::size_t point = 0; point < points; ++point) {
        std::ranges::transform(outlines, values.begin(),
                               [point](const Outline* one) { return one->m_values[point] * one->m_size; });
        std::ranges::sort(values);
        middle.m_values[point] = (values[values.size() / 2] + values[(values.size() - 1) / 2]) / 2;
    }
    middle.normalise();
    return middle;
}

void Outline::normalise()
{
    double squares = 0;
    for (const double value : m_values)
        squares += value * value;
    m_size = static_cast<float>(std::sqrt(squares));
    for (float& value : m_values)
        value = m_size > 0 ? value / m_size : 0;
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
