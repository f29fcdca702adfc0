#include "core/signal/min_max_pyramid.h"

#include <algorithm>
#include <array>
#include <cstring>
#include <utility>

namespace sphygma {
namespace {

constexpr std::size_t fanIn = 8;

MinMax scanMinMax(std::span<const float> samples)
{
    using Four [[gnu::vector_size(16)]] = float;
    MinMax extent;
    Four low = Four{} + extent.low;
    Four high = Four{} + extent.high;
    for (Four some{}; samples.size() >= 4; samples = samples.subspan(4)) {
        std::memcpy(&some, samples.data(), sizeof some);
        low = some < low ? some : low;
        high = some > high ? some : high;
    }
    for (int lane = 0; lane < 4; ++lane)
        extent.add({low[lane], high[lane]});
    for (const float sample : samples)
        extent.add({sample, sample});
    return extent;
}

} // namespace

void MinMax::add(const MinMax& other)
{
    // With the arguments in this order, a NaN leaves both values unchanged.
    low = std::min(low, other.low);
    high = std::max(high, other.high);
}

MinMaxPyramid::MinMaxPyramid(std::span<const float> samples) : m_samples(samples)
{
    build();
}

MinMaxPyramid::MinMaxPyramid(const Channel& channel) : m_samples(channel.samples), m_stored(channel.stored)
{
    build();
}

std::span<const float> MinMaxPyramid::readSamples(std::size_t first, std::span<float> buffer) const
{
    if (!m_stored) return m_samples.subspan(first, buffer.size());
    m_stored->decode(first, buffer);
    return buffer;
}

void MinMaxPyramid::build()
{
    constexpr std::size_t leavesAtOnce = 256;
    std::vector<MinMax> level;
    const std::size_t leaves = size() / leafSize;
    level.reserve(leaves);
    std::vector<float> buffer(leafSize * std::min(leavesAtOnce, leaves));
    while (level.size() < leaves) {
        const auto samples =
            readSamples(leafSize * level.size(),
                        std::span(buffer).first(std::min(buffer.size(), leafSize * (leaves - level.size()))));
        for (std::size_t first = 0; first < samples.size(); first += leafSize)
            level.push_back(scanMinMax(samples.subspan(first, leafSize)));
    }
    while (!level.empty()) {
        std::vector<MinMax> above(level.size() / fanIn);
        for (std::size_t i = 0; i < above.size() * fanIn; ++i)
            above[i / fanIn].add(level[i]);
        m_levels->push_back(std::exchange(level, std::move(above)));
    }
}

MinMax MinMaxPyramid::minMax(std::size_t first, std::size_t end) const
{
    MinMax extent;
    end = std::min(end, size());
    if (first >= end) return extent;
    const std::size_t wholeFrom = std::min((first + leafSize - 1) / leafSize * leafSize, end);
    const std::size_t wholeTo = std::max(end / leafSize * leafSize, wholeFrom);
    std::array<float, leafSize> buffer{};
    for (const auto& [from, to] : {std::pair(first, wholeFrom), {wholeTo, end}})
        if (from < to) extent.add(scanMinMax(readSamples(from, std::span(buffer).first(to - from))));
    first = wholeFrom / leafSize;
    end = wholeTo / leafSize;
    for (auto level = m_levels->begin(); first < end; ++level, first /= fanIn, end /= fanIn) {
        while (first < end && first % fanIn != 0)
            extent.add((*level)[first++]);
        while (first < end && end % fanIn != 0)
            extent.add((*level)[--end]);
    }
    return extent;
}

} // namespace sphygma
