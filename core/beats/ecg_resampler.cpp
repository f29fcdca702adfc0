#include "core/beats/ecg_resampler.h"

#include "core/signal/kernels.h"
#include "core/signal/series.h"

#include <algorithm>

namespace sphygma::beats {

EcgResampler::EcgResampler(Hertz from, Hertz to)
    : m_rate(from),
      m_group(std::max<std::size_t>(1, nearestIndex(std::floor(from / to)))),
      m_groupsPerStep(from / to / real(m_group))
{}

void EcgResampler::push(std::span<const float> samples, std::vector<float>& resampled)
{
    m_taken += std::ssize(samples);
    bridge(samples);
    average();

    // A group's mean stands at its middle. Places count in groups from that of the group -1, and so are positive.
    const double start = 1 - (real(m_group) - 1) / 2 / real(m_group);
    const auto placeOf = [start, step = m_groupsPerStep](std::int64_t sample) {
        return start + static_cast<double>(sample) * step;
    };
    const std::int64_t lastGroup = m_firstGroup + std::ssize(m_means) - 1;
    const auto lastPlace = static_cast<double>(lastGroup + 1);
    std::int64_t end = std::max(m_given, static_cast<std::int64_t>((lastPlace - start) / m_groupsPerStep) - 1);
    while (placeOf(end) <= lastPlace)
        ++end;

    resampled.resize(resampled.size() + static_cast<std::size_t>(end - m_given));
    m_means.push_back(m_means.back());
    kernels::interpolate(m_means,
                         {static_cast<double>(m_given), start, m_groupsPerStep, static_cast<double>(m_firstGroup + 1)},
                         std::span(resampled).last(static_cast<std::size_t>(end - m_given)));
    m_given = end;
    m_firstGroup = lastGroup;
    m_means.erase(m_means.begin(), m_means.end() - 1);
}

void EcgResampler::bridge(std::span<const float> samples)
{
    constexpr Seconds longGap = 0.02;
    // Its square must fit a float.
    constexpr float largest = 1e15F;
    m_bridged.resize(m_bridged.size() + samples.size());
    const auto bridged = std::span(m_bridged).last(samples.size());
    if (m_missed == 0 && !samples.empty() && kernels::subtractWithin(samples, m_offset, largest, bridged)) {
        m_held = bridged.back();
        return;
    }
    std::ranges::transform(samples, bridged.begin(), [this](float sample) {
        if (std::isnan(sample) || std::abs(sample) > largest) {
            ++m_missed;
            return m_held;
        }
        if (m_missed > 0 && static_cast<double>(m_missed) > longGap * m_rate) m_offset = sample - m_held;
        m_missed = 0;
        return m_held = sample - m_offset;
    });
}

void EcgResampler::average()
{
    const std::size_t groups = m_bridged.size() / m_group;
    if (m_group == 1) {
        m_means.insert(m_means.end(), m_bridged.begin(), m_bridged.end());
    } else {
        m_means.resize(m_means.size() + groups);
        const float* sample = m_bridged.data();
        for (float& mean : std::span(m_means).last(groups)) {
            float sum = *sample++;
            for (std::size_t i = 1; i < m_group; ++i)
                sum += *sample++;
            mean = sum / static_cast<float>(m_group);
        }
    }
    m_bridged.erase(m_bridged.begin(), m_bridged.begin() + static_cast<std::ptrdiff_t>(groups * m_group));
}

} // namespace sphygma::beats
