#include "core/formats/pieces.h"

#include "core/base/limits.h"
#include "core/signal/series.h"

#include <algorithm>
#include <map>

namespace sphygma::formats {
namespace {

/// For each channel of each piece, its place among `joined`, which gains those that are new.
std::vector<std::vector<std::size_t>> matchChannels(std::span<const Piece> pieces, std::vector<Channel>& joined)
{
    using Identity = std::tuple<std::string_view, std::string_view, Hertz>;
    std::map<std::pair<Identity, int>, std::size_t> known;
    std::vector<std::vector<std::size_t>> places;
    for (const Piece& piece : pieces) {
        std::map<Identity, int> namesakes;
        places.emplace_back();
        for (const Channel& channel : piece.channels) {
            const Identity identity{channel.name, channel.unit, channel.rate};
            const auto [entry, isNew] = known.try_emplace({identity, namesakes[identity]++}, joined.size());
            if (isNew) joined.push_back({channel.name, channel.unit, channel.rate, {}});
            places.back().push_back(entry->second);
        }
    }
    return places;
}

} // namespace

Result<Timeline> joinPieces(std::vector<Piece> pieces, Recording& recording)
{
    const auto places = matchChannels(pieces, recording.channels);
    if (recording.channels.size() > mostRecordingChannels) return std::unexpected(tooManyChannels());
    std::vector<Stretch> stretches;
    double held = 0;
    Seconds recorded = 0;
    for (const Piece& piece : pieces) {
        Stretch& stretch = stretches.emplace_back(Stretch{piece.start, 0});
        for (const Channel& channel : piece.channels) {
            stretch.duration = std::max(stretch.duration, channel.duration());
            held += real(channel.samples.size());
        }
        recorded += stretch.duration;
    }
    if (held == 0) return fail(ErrorKind::Format, Message::tr("The file holds no samples."));

    Hertz allRates = 0;
    for (const Channel& channel : recording.channels)
        allRates += channel.rate;
    const Seconds mostInGaps = (held + mostMissingBeside(held)) / allRates - recorded;
    if (mostInGaps < 0)
        return fail(ErrorKind::Format, Message::tr("Its parts have too few channels in common to be one recording. "
                                                   "Open them one by one."));

    Timeline timeline(stretches, mostInGaps, recording.warnings);
    for (Channel& channel : recording.channels)
        channel.samples.assign(nearestIndex(timeline.end() * channel.rate), static_cast<float>(missing));
    for (std::size_t i = 0; i < pieces.size(); ++i) {
        for (std::size_t k = 0; k < places[i].size(); ++k) {
            const std::vector<float> part = std::move(pieces[i].channels[k].samples);
            Channel& whole = recording.channels[places[i][k]];
            const std::size_t first = nearestIndex(timeline.startOf(i) * whole.rate);
            whole.samples.resize(std::max(whole.samples.size(), first + part.size()), static_cast<float>(missing));
            std::ranges::copy(part, std::span(whole.samples).subspan(first).begin());
        }
    }
    return timeline;
}

} // namespace sphygma::formats
