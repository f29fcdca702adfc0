#pragma once

#include "core/base/error.h"
#include "core/signal/recording.h"

namespace sphygma::beats {

inline constexpr Hertz leastEcgRate = 50;

/// Channels that the user has named. An empty one is recognised.
struct ChannelNames {
    std::string ecg;
    std::string ppg;
    std::string arterial;
};

/// Indices of the channels that may serve, the likeliest first.
struct ChannelRoles {
    std::vector<std::size_t> ecg;
    /// Finger sensors, then arterial lines.
    std::vector<std::size_t> pulse;
    /// If no name or unit says what a channel is, its signal must.
    std::vector<std::size_t> unknown;
    /// Lines that measure the pressure itself.
    std::vector<std::size_t> arterial = std::vector<std::size_t>(0);
};

Result<ChannelRoles> rolesIn(const Recording& recording, const ChannelNames& names);

/// The likeliest ECG and pulse, in that order, for a live display. It goes by names alone, and gives two at most.
std::vector<std::size_t> channelsToShow(const Recording& recording);

} // namespace sphygma::beats
