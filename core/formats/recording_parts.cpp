#include "core/formats/recording_parts.h"

#include "core/base/limits.h"
#include "core/signal/series.h"

#include <algorithm>
#include <map>

namespace sphygma::formats {
namespace {

/// Returns the index in `joined` of each channel of each part. New channels are appended to `joined`.
std::vector<std::vector<std::size_t>> matchChannels(std::span<const RecordingPart> parts, std::vector<Channel>& joined)
{
    using Identity = std::tuple<std::string_view, std::string_view, Hertz>;
    std::map<std::pair<Identity, int>, std::size_t> known;
    std::vector<std::vector<std::size_t>> indices;
    for (const RecordingPart& part : parts) {
        std::map<Identity, int> occurrences;
        indices.emplace_back();
        for (const Channel& channel : part.channels) {
            const Identity identity{channel.name, channel.unit, channel.rate};
            const auto [entry, isNew] = known.try_emplace({identity, occurrences[identity]++}, joined.size());
            if (isNew) joined.push_back({channel.name, channel.unit, channel.rate, {}});
            indices.back().push_back(entry->second);
        }
    }
    return indices;
}

} // namespace

Result<Timeline> joinRecordingParts(std::vector<RecordingPart> parts, Recording& recording)
{
    const auto indices = matchChannels(parts, recording.channels);
    if (recording.channels.size() > maxRecordingChannels) return std::unexpected(tooManyChannelsError());
    std::vector<TimelineSegment> segments;
    double totalSamples = 0;
    Seconds recorded = 0;
    for (const RecordingPart& part : parts) {
        TimelineSegment& segment = segments.emplace_back(TimelineSegment{part.start, 0});
        for (const Channel& channel : part.channels) {
            segment.duration = std::max(segment.duration, channel.duration());
            totalSamples += toDouble(channel.samples.size());
        }
        recorded += segment.duration;
    }
    if (totalSamples == 0) return fail(ErrorKind::Format, Message::tr("The file contains no samples."));

    Hertz allRates = 0;
    for (const Channel& channel : recording.channels)
        allRates += channel.rate;
    const Seconds maxTotalGap = (totalSamples + maxMissingSamples(totalSamples)) / allRates - recorded;
    if (maxTotalGap < 0)
        return fail(
            ErrorKind::Format,
            Message::tr(
                "The file's segments have too few channels in common to form one recording. Open them separately."));

    Timeline timeline(segments, maxTotalGap, recording.warnings);
    for (Channel& channel : recording.channels)
        channel.samples.assign(nearestIndex(timeline.end() * channel.rate), static_cast<float>(missing));
    for (std::size_t i = 0; i < parts.size(); ++i) {
        for (std::size_t k = 0; k < indices[i].size(); ++k) {
            const std::vector<float> samples = std::move(parts[i].channels[k].samples);
            Channel& whole = recording.channels[indices[i][k]];
            const std::size_t first = nearestIndex(timeline.segmentStart(i) * whole.rate);
            whole.samples.resize(std::max(whole.samples.size(), first + samples.size()), static_cast<float>(missing));
            std::ranges::copy(samples, std::span(whole.samples).subspan(first).begin());
        }
    }
    return timeline;
}

} // namespace sphygma::formats
