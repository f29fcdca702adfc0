#pragma once

#include "core/signal/recording.h"

#include <map>

// Comment lines that preserve the channel properties which a file format cannot store exactly, such as "# Channel 2
// rate: 124.945".
namespace sphygma::formats {

/// The properties of a channel as the file format's own header fields describe them.
struct StoredChannel {
    std::string name;
    std::string unit;
    Hertz rate = 0;
    /// The sample count, including the padding up to a whole frame.
    std::size_t samples = 0;
};

/// The exact properties of one channel, parsed from comment lines. `samples` is the true sample count, and
/// `storedSamples` is the count with padding.
struct ChannelNote {
    std::optional<std::string> name;
    std::optional<std::string> unit;
    std::optional<Hertz> rate;
    std::optional<std::size_t> samples;
    std::optional<std::size_t> storedSamples;
};

/// Replaces control characters with spaces and trims the result.
std::string toSingleLine(std::string_view text);

/// Returns a comment line for each property in which `stored` differs from `channel`. `index` is zero-based.
std::string formatChannelNotes(std::size_t index, const Channel& channel, const StoredChannel& stored);

/// Returns the notes by zero-based channel index.
std::map<std::size_t, ChannelNote> parseChannelNotes(std::string_view lines);

/// Restores a channel's name, unit, rate and length. Rate and length are applied only if they still match the samples,
/// which another program may have changed.
void applyChannelNote(const ChannelNote& note, Channel& channel);

} // namespace sphygma::formats
