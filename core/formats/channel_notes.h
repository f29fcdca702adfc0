#pragma once

#include "core/signal/recording.h"

#include <map>

// Comment lines that keep what a format cannot say of a channel: "# Channel 2 rate: 124.945".
namespace sphygma::formats {

/// A channel as a file's own fields describe it.
struct StoredChannel {
    std::string name;
    std::string unit;
    Hertz rate = 0;
    /// With the padding up to a whole frame.
    std::size_t samples = 0;
};

struct ChannelNote {
    std::optional<std::string> name;
    std::optional<std::string> unit;
    std::optional<Hertz> rate;
    std::optional<std::size_t> samples;
    std::optional<std::size_t> storedSamples;
};

/// With blanks in place of control characters, and none at its ends.
std::string oneLine(std::string_view text);

/// A line for each way in which `stored` differs from `channel`. `index` counts from 0.
std::string channelNotesOf(std::size_t index, const Channel& channel, const StoredChannel& stored);

/// By the channel's index.
std::map<std::size_t, ChannelNote> parseChannelNotes(std::string_view lines);

/// Rate and length are taken only if they still fit the samples, which another program may have changed.
void applyChannelNote(const ChannelNote& note, Channel& channel);

} // namespace sphygma::formats
