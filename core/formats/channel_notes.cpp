#include "core/formats/channel_notes.h"

#include "core/base/text.h"
#include "core/formats/text/cells.h"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>

namespace sphygma::formats {
namespace {

constexpr std::string_view channelNotePrefix = "# Channel ";

void parseChannelProperty(std::string_view property, std::string_view value, ChannelNote& note)
{
    // A spreadsheet program pads the row with trailing separators.
    value = value.substr(0, value.find_last_not_of(",;") + 1);
    if (property == "name") note.name = value;
    if (property == "unit") note.unit = value;
    const auto words = split(value, " ,;|\t\"");
    if (words.empty()) return;
    if (const auto rate = parseNumber(words[0]); property == "rate" && rate && isValidSamplingRate(*rate))
        note.rate = rate;
    if (property != "samples") return;
    note.samples = parseCount(words[0]);
    note.storedSamples = parseCount(words.back());
}

} // namespace

std::string toSingleLine(std::string_view text)
{
    std::string line(text);
    std::ranges::replace_if(line, [](unsigned char c) { return c < ' '; }, ' ');
    return std::string(trimmed(line));
}

std::string formatChannelNotes(std::size_t index, const Channel& channel, const StoredChannel& stored)
{
    const std::string start = fmt::format("{}{}", channelNotePrefix, index + 1);
    std::string notes;
    if (stored.name != channel.name) notes += fmt::format("{} name: {}\n", start, toSingleLine(channel.name));
    if (stored.unit != channel.unit) notes += fmt::format("{} unit: {}\n", start, toSingleLine(channel.unit));
    if (stored.rate != channel.rate) notes += fmt::format("{} rate: {} Hz\n", start, channel.rate);
    if (stored.rate != channel.rate || stored.samples != channel.samples.size())
        notes += fmt::format("{} samples: {} of {}\n", start, channel.samples.size(), stored.samples);
    return notes;
}

std::map<std::size_t, ChannelNote> parseChannelNotes(std::string_view lines)
{
    std::map<std::size_t, ChannelNote> notes;
    for (auto line : split(lines, "\n")) {
        if (!line.starts_with(channelNotePrefix) || !line.contains(':')) continue;
        line.remove_prefix(channelNotePrefix.size());
        const auto words = split(line.substr(0, line.find(':')), " ");
        const auto number = words.size() == 2 ? parseCount(words[0]) : std::nullopt;
        if (number > 0U) parseChannelProperty(words[1], trimmed(line.substr(line.find(':') + 1)), notes[*number - 1]);
    }
    return notes;
}

void applyChannelNote(const ChannelNote& note, Channel& channel)
{
    if (note.name && !note.name->empty()) channel.name = *note.name;
    if (note.unit) channel.unit = *note.unit;
    if (!note.samples || note.storedSamples != channel.size() || note.samples > note.storedSamples) return;
    channel.truncate(*note.samples);
    if (note.rate && std::abs(*note.rate / channel.rate - 1) <= 0.5) channel.rate = *note.rate;
}

} // namespace sphygma::formats
