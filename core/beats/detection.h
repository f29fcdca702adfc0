#pragma once

#include "core/beats/channel_roles.h"
#include "core/beats/quality.h"
#include "core/signal/series.h"

#include <memory>

namespace sphygma::beats {

/// What was found in one channel, before anybody has corrected it.
template <typename Mark>
struct Found {
    std::size_t channel = 0;
    /// Without those in stretches that hide beats.
    std::vector<Mark> marks;
    Stretches flaws;
    /// How the channel was read.
    Polarity polarity = Polarity::Upright;
};

/// The slow part of the work. `analyse` makes beats of it, anew after each correction.
struct Detection {
    std::shared_ptr<const Recording> recording;
    std::optional<Found<RPeak>> ecg;
    std::optional<Found<PulseWave>> pulse;
    Warnings warnings;
    /// Those of the warnings that say that a channel's shape contradicts its name.
    Warnings nameConflicts = Warnings(0);
    /// The ECG channel holds a pulse wave, or its complexes are too wide to tell it from one.
    bool ecgLooksLikePulse = false;

    Polarity pulsePolarity() const { return pulse ? pulse->polarity : Polarity::Upright; }
};

/// Of several leads or pulses it takes the first that is mostly sound, or else the soundest. Fails only if there is no
/// channel to look at. An ECG and a pulse whose names are exchanged are swapped back, with a warning.
Result<Detection> detect(std::shared_ptr<const Recording> recording, const ChannelNames& names = {});

/// The same R peaks, with an arterial or finger pressure as their pulse. None if the recording has no such channel.
std::optional<Detection> withPressureLine(const Detection& detection, const ChannelNames& names);

} // namespace sphygma::beats
