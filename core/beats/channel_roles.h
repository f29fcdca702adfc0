#pragma once

#include "core/base/error.h"
#include "core/signal/recording.h"

namespace sphygma::beats {

inline constexpr Hertz minEcgRateHz = 50;

/// The channel names that the user has chosen. A channel whose name is empty is identified automatically.
struct ChannelNames {
    std::string ecg;
    std::string ppg;
    std::string arterial;
};

/// The indices of the candidate channels for each signal type, the most likely first.
struct ChannelRoles {
    std::vector<std::size_t> ecg;
    /// PPG channels come first, then arterial pressure lines.
    std::vector<std::size_t> pulse;
    /// Channels that neither name nor unit identifies. They must be classified by their waveform.
    std::vector<std::size_t> unknown;
    /// Channels that measure the arterial pressure itself.
    std::vector<std::size_t> arterial = std::vector<std::size_t>(0);
};

Result<ChannelRoles> findChannelRoles(const Recording& recording, const ChannelNames& names);

/// Returns at most two channels for a live display: the most likely ECG, then the most likely pulse wave. Only the
/// names are considered.
std::vector<std::size_t> channelsToShow(const Recording& recording);

} // namespace sphygma::beats
