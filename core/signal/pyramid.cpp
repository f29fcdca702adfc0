#include "core/signal/pyramid.h"

#include <algorithm>
#include <array>
#include <cstring>
#include <utility>

namespace sphygma {
namespace {

constexpr std::size_t fanIn = 8;

Extent extentOfFew(std::span<const float> samples)
{
    using Four [[gnu::vector_size(16)]] = float;
    Extent extent;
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

void Extent::add(const Extent& other)
{
    // In this order a NaN leaves both as they are.
    low = std::min(low, other.low);
    high = std::max(high, other.high);
}

Pyramid::Pyramid(std::span<const float> samples) : m_samples(samples)
{
    build();
}

Pyramid::Pyramid(const Channel& channel) : m_samples(channel.samples), m_stored(channel.stored)
{
    build();
}

std::span<const float> Pyramid::samplesFrom(std::size_t first, std::span<float> room) const
{
    if (!m_stored) return m_samples.subspan(first, room.size());
    m_stored->decode(first, room);
    return room;
}

void Pyramid::build()
{
    constexpr std::size_t leavesAtOnce = 256;
    std::vector<Extent> level;
    const std::size_t leaves = size() / leaf;
    level.reserve(leaves);
    std::vector<float> room(leaf * std::min(leavesAtOnce, leaves));
    while (level.size() < leaves) {
        const auto samples = samplesFrom(leaf * level.size(),
                                         std::span(room).first(std::min(room.size(), leaf * (leaves - level.size()))));
        for (std::size_t first = 0; first < samples.size(); first += leaf)
            level.push_back(extentOfFew(samples.subspan(first, leaf)));
    }
    while (!level.empty()) {
        std::vector<Extent> above(level.size() / fanIn);
        for (std::size_t i = 0; i < above.size() * fanIn; ++i)
            above[i / fanIn].add(level[i]);
        m_levels->push_back(std::exchange(level, std::move(above)));
    }
}

Extent Pyramid::extentOf(std::size_t first, std::size_t end) const
{
    Extent extent;
    end = std::min(end, size());
    if (first >= end) return extent;
    const std::size_t wholeFrom = std::min((first + leaf - 1) / leaf * leaf, end);
    const std::size_t wholeTo = std::max(end / leaf * leaf, wholeFrom);
    std::array<float, leaf> room{};
    for (const auto& [from, to] : {std::pair(first, wholeFrom), {wholeTo, end}})
        if (from < to) extent.add(extentOfFew(samplesFrom(from, std::span(room).first(to - from))));
    first = wholeFrom / leaf;
    end = wholeTo / leaf;
    for (auto level = m_levels->begin(); first < end; ++level, first /= fanIn, end /= fanIn) {
        while (first < end && first % fanIn != 0)
            extent.add((*level)[first++]);
        while (first < end && end % fanIn != 0)
            extent.add((*level)[--end]);
    }
    return extent;
}

} // namespace sphygma
