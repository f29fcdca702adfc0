#pragma once

#include "core/base/error.h"
#include "device/drivers/driver.h"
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
    /// Null for our own kinds, which tell what they can do once they are connected.
    const Driver* driver = nullptr;
    /// Of a device on a port: its protocol and port, and the serial number that the user has given.
    std::string place{std::string_view()};
    std::string serial{std::string_view()};
};

/// How fast `replay:` plays unless it is told.
enum class Pace : std::uint8_t { RealTime, Fastest };

/// Opens no port.
Result<Address> parseAddress(std::string_view text, Pace pace = Pace::RealTime);

/// Fails, with the reason, if the device is known to lack it.
Result<void> checkCan(const Address& address, Ability ability);

} // namespace sphygma::device
