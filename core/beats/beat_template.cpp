#include "core/beats/beat_template.h"

#include "core/signal/kernels.h"

#include <algorithm>
#include <numeric>
#include <utility>

namespace sphygma::beats {

namespace {

/// The fast path of `sampleMeans`. Returns false near the ends of the channel and at a gap.
bool trySampleMeansFast(const Channel& channel, double start, double width, std::span<float> values)
{
    const double end = start + toDouble(values.size()) * width;
    const bool within = start >= 0 && width > 0 && end + 2 < toDouble(channel.size());
    if (!within) return false;
    const auto first = static_cast<std::size_t>(start);
    const std::size_t count = static_cast<std::size_t>(end) + 2 - first;
    return count <= kernels::maxBoxcarSamples &&
           kernels::boxcarDecimate(channel.read(first, count), static_cast<float>(start - toDouble(first)),
                                   static_cast<float>(width), values);
}

} // namespace

void sampleMeans(const Channel& channel, Seconds from, Seconds step, std::span<float> values)
{
    const double width = step * channel.rate;
    if (trySampleMeansFast(channel, from * channel.rate + 0.5, width, values)) return;
    std::size_t firstKnown = values.size();
    for (std::size_t i = 0; i < values.size(); ++i) {
        // Each sample covers half a sampling period on either side of its time.
        const double start = std::clamp(from * channel.rate + toDouble(i) * width + 0.5, 0.0, toDouble(channel.size()));
        const double end =
            std::clamp(from * channel.rate + toDouble(i + 1) * width + 0.5, 0.0, toDouble(channel.size()));
        double total = 0;
        double weight = 0;
        for (auto index = static_cast<std::size_t>(start); toDouble(index) < end; ++index) {
            const float sample = channel.at(index);
            if (std::isnan(sample)) continue;
            const double share = std::min(end, toDouble(index + 1)) - std::max(start, toDouble(index));
            total += share * sample;
            weight += share;
        }
        const float before = i > 0 ? values[i - 1] : 0;
        values[i] = weight > 0 ? static_cast<float>(total / weight) : before;
        if (weight > 0) firstKnown = std::min(firstKnown, i);
    }
    if (firstKnown < values.size()) std::ranges::fill(values.first(firstKnown), values[firstKnown]);
}

BeatTemplate::BeatTemplate(const Channel& channel, Seconds from, Seconds to)
{
    sampleMeans(channel, from, (to - from) / pointCount, m_values);
    constexpr double middle = (pointCount - 1) / 2.0;
    constexpr double spread = pointCount * (pointCount * pointCount - 1) / 12.0;
    double level = 0;
    double slope = 0;
    for (std::size_t i = 0; i < pointCount; ++i) {
        level += m_values[i];
        slope += m_values[i] * (toDouble(i) - middle);
    }
    level /= pointCount;
    slope /= spread;
    for (std::size_t i = 0; i < pointCount; ++i)
        m_values[i] = static_cast<float>(m_values[i] - level - slope * (toDouble(i) - middle));
    normalise();
}

BeatTemplate BeatTemplate::pointwiseMedian(std::span<const BeatTemplate* const> templates)
{
    BeatTemplate middle;
    std::vector<float> table(templates.size() * pointCount);
    for (std::size_t row = 0; row < templates.size(); ++row)
        for (std::size_t point = 0; point < pointCount; ++point)
            table[row * pointCount + point] = templates[row]->m_values[point] * templates[row]->m_amplitude;
    kernels::sortColumns(table, pointCount);
    for (std::size_t point = 0; point < pointCount; ++point)
        middle.m_values[point] = (table[templates.size() / 2 * pointCount + point] +
                                  table[(templates.size() - 1) / 2 * pointCount + point]) /
                                 2;
    middle.normalise();
    return middle;
}

void BeatTemplate::normalise()
{
    double squares = 0;
    for (const double value : m_values)
        squares += value * value;
    m_amplitude = static_cast<float>(std::sqrt(squares));
    if (!(m_amplitude > 0)) m_values = {};
    const float divisor = m_amplitude > 0 ? m_amplitude : 1;
    for (float& value : m_values)
        value /= divisor;
}

double BeatTemplate::correlationWith(const BeatTemplate& other) const
{
    return std::inner_product(m_values.begin(), m_values.end(), other.m_values.begin(), 0.0F);
}

Series computeNeighbourCorrelations(std::span<const BeatTemplate> templates)
{
    Series correlations(templates.size());
    for (std::size_t i = 0; i < templates.size(); ++i)
        for (std::size_t other = saturatingSub(i, 2); other < i; ++other) {
            const double similarity = templates[i].correlationWith(templates[other]);
            correlations[i] = std::max(correlations[i], similarity);
            correlations[other] = std::max(correlations[other], similarity);
        }
    return correlations;
}

} // namespace sphygma::beats
