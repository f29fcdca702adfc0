#pragma once

#include "core/signal/recording.h"
#include "device/link/link.h"

#include <memory>

// Both kinds of link restart the recording whenever a task begins.
namespace sphygma::device {

/// Opens a link that replays one channel as a `text:` device would send it, with one line per sample.
std::shared_ptr<Link> openReplayLink(Channel channel, double speed, LinkListener listener);

/// Opens a link that replays all channels for `ReplayProtocol`. Channels with another sample rate are resampled to
/// `rate`.
std::shared_ptr<Link> openReplayLink(Recording recording, Hertz rate, double speed, LinkListener listener);

} // namespace sphygma::device
