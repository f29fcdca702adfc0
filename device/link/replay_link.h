#pragma once

#include "core/signal/recording.h"
#include "device/link/link.h"

#include <memory>

namespace sphygma::device {

/// Prints a channel as a `text:` device would, a line a sample, from its start whenever a task begins.
std::shared_ptr<Link> openReplayLink(Channel channel, double speed, LinkListener listener);

} // namespace sphygma::device
