#include "core/signal/recording.h"

#include "core/signal/kernels.h"
#include "core/signal/series.h"

#include <algorithm>
#include <utility>

namespace sphygma {

std::span<const float> Channel::decoded(std::size_t first, std::size_t count) const
{
    return stored->viewCache.view(*stored, first, count);
}

void Channel::forEachBlock(const std::function<void(std::size_t, std::span<const float>)>& visit) const
{
    constexpr std::size_t block = 16'384;
    for (std::size_t first = 0; first < size(); first += block)
        visit(first, read(first, std::min(block, size() - first)));
}

void Channel::load()
{
    if (!stored) return;
    samples.resize(stored->count);
    std::exchange(stored, nullptr)->decode(0, samples);
}

void Channel::truncate(std::size_t count)
{
    if (stored)
        stored = std::make_shared<const StoredSamples>(count, stored->decode);
    else
        samples.resize(count);
}

Seconds Recording::duration() const
{
    Seconds longest = 0;
    for (const Channel& channel : channels)
        longest = std::max(longest, channel.duration());
    return longest;
}

std::vector<std::string> Recording::channelNames() const
{
    std::vector<std::string> names(channels.size());
    std::ranges::transform(channels, names.begin(), &Channel::name);
    return names;
}

ChannelSummary summarise(const Channel& channel)
{
    kernels::SampleSummary extent = kernels::summariseSamples({});
    channel.forEachBlock([&extent](std::size_t /*first*/, std::span<const float> samples) {
        const kernels::SampleSummary more = kernels::summariseSamples(samples);
        extent = {extent.count + more.count, extent.sum + more.sum, std::min(extent.lowest, more.lowest),
                  std::max(extent.highest, more.highest)};
    });
    ChannelSummary summary;
    summary.missing = channel.size() - extent.count;
    if (extent.count > 0) {
        summary.minimum = extent.lowest;
        summary.maximum = extent.highest;
        summary.mean = extent.sum / toDouble(extent.count);
    }
    return summary;
}

} // namespace sphygma
