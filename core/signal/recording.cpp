#include "core/signal/recording.h"

#include "core/signal/series.h"

#include <algorithm>

namespace sphygma {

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
    ChannelSummary summary;
    double sum = 0;
    double lowest = std::numeric_limits<double>::infinity();
    double highest = -lowest;
    for (const double sample : channel.samples) {
        if (std::isnan(sample)) {
            ++summary.missing;
            continue;
        }
        sum += sample;
        lowest = std::min(lowest, sample);
        highest = std::max(highest, sample);
    }
    if (summary.missing < channel.samples.size()) {
        summary.minimum = lowest;
        summary.maximum = highest;
        summary.mean = sum / real(channel.samples.size() - summary.missing);
    }
    return summary;
}

} // namespace sphygma
