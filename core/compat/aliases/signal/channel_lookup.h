#pragma once

#include "core/signal/channel_lookup.h"

namespace sphygma {

[[deprecated("Use findChannelByName.")]] inline Result<std::size_t> channelCalled(const Recording& recording,
                                                                                  std::string_view wanted)
{
    return findChannelByName(recording, wanted);
}

} // namespace sphygma
