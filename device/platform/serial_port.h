#pragma once

#include "device/platform/asio.h"

#include <cstdint>
#include <span>

// Operating-system functions that Asio's serial port lacks.
namespace sphygma::platform {

/// Locks the port for exclusive use. Returns false if another program has locked it.
bool claimPort(boost::asio::serial_port& port);

/// Raises the DTR line, if the port has one.
void assertDtr(boost::asio::serial_port& port);

/// Writes as many of the bytes as the port takes without waiting.
void writeWithoutWaiting(boost::asio::serial_port& port, std::span<const std::uint8_t> bytes);

/// Tells whether the port is a `PseudoTerminal` of this or another Sphygma process.
bool isSimulatedPort(boost::asio::serial_port& port);

} // namespace sphygma::platform
