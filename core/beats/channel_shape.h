#pragma once

#include "core/beats/channel_roles.h"

// Checks that a channel's signal is what its name says. Cables get exchanged, and so do the titles of columns.
namespace sphygma::beats {

enum class ChannelShape : std::uint8_t { Unknown, Ecg, PulseWave };

/// Judges up to nine excerpts of 10 s. The shape is unknown if the channel is mostly flat, noisy or missing, or if
/// its sampling rate is too low for an ECG. An ECG with very wide complexes can pass for a pulse wave.
ChannelShape classifyShape(const Channel& channel);

/// Moves each pulse channel that holds an ECG to the ECG's role, and then each ECG channel that holds a pulse wave to
/// the pulse's role. Returns a warning for each channel that was moved. `roles` must be those for `names`.
Warnings reassignByShape(const Recording& recording, const ChannelNames& names, ChannelRoles& roles);

} // namespace sphygma::beats
