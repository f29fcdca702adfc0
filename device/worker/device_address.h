#pragma once

#include "core/base/error.h"
#include "device/drivers/driver.h"
#include "device/link/link.h"
#include "device/protocols/protocol.h"

#include <memory>

namespace sphygma::device {

/// An open link to a device, and the protocol that is spoken over it.
struct DeviceEndpoint {
    std::shared_ptr<Link> link;
    std::unique_ptr<Protocol> protocol;
};

/// A parsed device address, such as "sphygma:/dev/ttyACM0" or "sim:cuff=air", with a function that connects to it.
struct DeviceAddress {
    std::string text;
    /// Opens the connection. It is called on the device thread.
    std::function<Result<DeviceEndpoint>(EventLoop&, LinkListener)> connect;
    /// The speed of a simulator or a replay, as a multiple of real time. It is unset for a device with its own clock.
    std::optional<double> speed = std::nullopt;
    /// The third-party driver. It is null for the built-in device types, which report their capabilities once
    /// connected.
    const Driver* driver = nullptr;
    /// For a device on a serial port: its protocol and port, and the serial number that the user has entered.
    std::string location{std::string_view()};
    std::string serial{std::string_view()};
};

/// The speed of a `replay:` device whose address has no speed option.
enum class ReplaySpeed : std::uint8_t { RealTime, Fastest };

/// Parses and validates a device address without opening a port.
Result<DeviceAddress> parseAddress(std::string_view text, ReplaySpeed pace = ReplaySpeed::RealTime);

/// The parts of an address such as "text:/dev/ttyUSB0,rate=200", which have not been validated.
struct AddressParts {
    /// The word before the colon, in lower case.
    std::string kind;
    /// The port or file. The simulator has none.
    std::string path;
    OptionParser::Values options;
};

AddressParts splitAddress(std::string_view text);
std::string joinAddress(const AddressParts& parts);
/// Describes the options that a kind of device accepts.
std::vector<OptionSpec> listOptions(std::string_view kind);

/// Returns an error that gives the reason if the device is known to lack the capability.
Result<void> requireCapability(const DeviceAddress& address, Capability capability);

} // namespace sphygma::device
