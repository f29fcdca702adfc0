#include "core/beats/ecg_resampler.h"

#include "core/signal/kernels.h"
#include "core/signal/series.h"

#include <algorithm>

namespace sphygma::beats {

EcgResampler::EcgResampler(Hertz from, Hertz to)
    : m_rate(from),
      m_groupSize(std::max<std::size_t>(1, nearestIndex(std::floor(from / to)))),
      m_groupsPerStep(from / to / toDouble(m_groupSize))
{}

void EcgResampler::push(std::span<const float> samples, std::vector<float>& resampled)
{
    m_inputCount += std::ssize(samples);
    fillGaps(samples);
    averageGroups();

    // A group's mean is located at the group's centre. Positions are counted in groups from the centre of group -1, so
    // they are positive.
    const double start = 1 - (toDouble(m_groupSize) - 1) / 2 / toDouble(m_groupSize);
    const auto positionAt = [start, step = m_groupsPerStep](std::int64_t sample) {
        return start + static_cast<double>(sample) * step;
    };
    const std::int64_t lastGroup = m_firstGroup + std::ssize(m_means) - 1;
    const auto lastPosition = static_cast<double>(lastGroup + 1);
    std::int64_t end = std::max(m_outputCount, static_cast<std::int64_t>((lastPosition - start) / m_groupsPerStep) - 1);
    while (positionAt(end) <= lastPosition)
        ++end;

    resampled.resize(resampled.size() + static_cast<std::size_t>(end - m_outputCount));
    m_means.push_back(m_means.back());
    kernels::interpolate(
        m_means, {static_cast<double>(m_outputCount), start, m_groupsPerStep, static_cast<double>(m_firstGroup + 1)},
        std::span(resampled).last(static_cast<std::size_t>(end - m_outputCount)));
    m_outputCount = end;
    m_firstGroup = lastGroup;
    m_means.erase(m_means.begin(), m_means.end() - 1);
}

void EcgResampler::fillGaps(std::span<const float> samples)
{
    constexpr Seconds longGapSeconds = 0.02;
    // The square of a sample must fit into a float.
    constexpr float maxMagnitude = 1e15F;
    m_ungrouped.resize(m_ungrouped.size() + samples.size());
    const auto bridged = std::span(m_ungrouped).last(samples.size());
    if (m_gapSamples == 0 && !samples.empty() &&
        kernels::subtractOffsetChecked(samples, m_offset, maxMagnitude, bridged)) {
        m_heldLevel = bridged.back();
        return;
    }
    std::ranges::transform(samples, bridged.begin(), [this](float sample) {
        if (std::isnan(sample) || std::abs(sample) > maxMagnitude) {
            ++m_gapSamples;
            return m_heldLevel;
        }
        if (m_gapSamples > 0 && static_cast<double>(m_gapSamples) > longGapSeconds * m_rate)
            m_offset = sample - m_heldLevel;
        m_gapSamples = 0;
        return m_heldLevel = sample - m_offset;
    });
}

void EcgResampler::averageGroups()
{
    const std::size_t groups = m_ungrouped.size() / m_groupSize;
    if (m_groupSize == 1) {
        m_means.insert(m_means.end(), m_ungrouped.begin(), m_ungrouped.end());
    } else {
        m_means.resize(m_means.size() + groups);
        const float* sample = m_ungrouped.data();
        for (float& mean : std::span(m_means).last(groups)) {
            float sum = *sample++;
            for (std::size_t i = 1; i < m_groupSize; ++i)
                sum += *sample++;
            mean = sum / static_cast<float>(m_groupSize);
        }
    }
    m_ungrouped.erase(m_ungrouped.begin(), m_ungrouped.begin() + static_cast<std::ptrdiff_t>(groups * m_groupSize));
}

} // namespace sphygma::beats
