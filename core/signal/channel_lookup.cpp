#include "core/signal/channel_lookup.h"

#include "core/base/text.h"

#include <algorithm>

namespace sphygma {

Result<std::size_t> findChannelByName(const Recording& recording, std::string_view wanted)
{
    const auto& channels = recording.channels;
    auto found = std::ranges::find(channels, wanted, &Channel::name);
    if (found == channels.end())
        found = std::ranges::find_if(channels, [bare = joined(splitIntoWords(wanted), "")](const Channel& channel) {
            const std::string own = joined(splitIntoWords(channel.name), "");
            return own == bare || own == bare + lowerCase(channel.unit);
        });
    if (found == channels.end())
        return fail(ErrorKind::NoChannel, Message::tr("There is no channel \"%1\". The channels are: %2.")
                                              .arg(wanted)
                                              .arg(joined(recording.channelNames(), ", ")));
    return found - channels.begin();
}

} // namespace sphygma
