#pragma once

#include "core/beats/channel_roles.h"

namespace sphygma::beats {

[[deprecated("Use minEcgRateHz.")]] inline constexpr const auto& leastEcgRate = minEcgRateHz;

[[deprecated("Use findChannelRoles.")]] inline Result<ChannelRoles> rolesIn(const Recording& recording,
                                                                            const ChannelNames& names)
{
    return findChannelRoles(recording, names);
}

} // namespace sphygma::beats
