#pragma once

#include "core/signal/recording.h"
#include "device/link/link.h"

#include <memory>

// Both play from the start whenever a task begins.
namespace sphygma::device {

/// Prints a channel as a `text:` device would, a line a sample.
std::shared_ptr<Link> openReplayLink(Channel channel, double speed, LinkListener listener);

/// For `ReplayProtocol`. A channel of another rate is brought to `rate`.
std::shared_ptr<Link> openReplayLink(Recording recording, Hertz rate, double speed, LinkListener listener);

} // namespace sphygma::device
