#include "core/signal/pyramid.h"

#include <algorithm>

namespace sphygma {
namespace {

constexpr std::size_t fanIn = 8;

} // namespace

void Extent::add(const Extent& other)
{
    // In this order a NaN leaves both as they are.
    low = std::min(low, other.low);
    high = std::max(high, other.high);
}

Pyramid::Pyramid(std::span<const float> samples) : m_samples(samples)
{
    for (std::size_t count = samples.size() / fanIn; count > 0; count /= fanIn) {
        std::vector<Extent> level(count);
        for (std::size_t i = 0; i < count * fanIn; ++i)
            level[i / fanIn].add(at(m_levels.size(), i));
        m_levels.push_back(std::move(level));
    }
}

Extent Pyramid::at(std::size_t level, std::size_t index) const
{
    return level == 0 ? Extent{m_samples[index], m_samples[index]} : m_levels[level - 1][index];
}

Extent Pyramid::extentOf(std::size_t first, std::size_t end) const
{
    Extent extent;
    end = std::min(end, m_samples.size());
    for (std::size_t level = 0; first < end; ++level, first /= fanIn, end /= fanIn) {
        while (first < end && first % fanIn != 0)
            extent.add(at(level, first++));
        while (first < end && end % fanIn != 0)
            extent.add(at(level, --end));
    }
    return extent;
}

} // namespace sphygma
