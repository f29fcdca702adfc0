#pragma once

#include "core/base/error.h"
#include "device/link/link.h"
#include "device/protocols/protocol.h"

#include <memory>

namespace sphygma::device {

struct Connection {
    std::shared_ptr<Link> link;
    std::unique_ptr<Protocol> protocol;
};

/// A device as the user names it, like "sphygma:/dev/ttyACM0" or "sim:cuff=air", with its options understood.
struct Address {
    std::string text;
    /// Runs on the device thread.
    std::function<Result<Connection>(EventLoop&, LinkListener)> connect;
    /// Of a simulator or a replay, as a multiple of real time. None for a device that keeps its own time.
    std::optional<double> speed = std::nullopt;
};

/// How fast `replay:` plays unless it is told.
enum class Pace : std::uint8_t { RealTime, Fastest };

/// Opens no port.
Result<Address> parseAddress(std::string_view text, Pace pace = Pace::RealTime);

} // namespace sphygma::device
