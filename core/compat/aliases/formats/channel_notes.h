#pragma once

#include "core/formats/channel_notes.h"

namespace sphygma::formats {

[[deprecated("Use toSingleLine.")]] inline std::string oneLine(std::string_view text)
{
    return toSingleLine(text);
}

[[deprecated("Use formatChannelNotes.")]] inline std::string channelNotesOf(std::size_t index, const Channel& channel,
                                                                            const StoredChannel& stored)
{
    return formatChannelNotes(index, channel, stored);
}

} // namespace sphygma::formats
