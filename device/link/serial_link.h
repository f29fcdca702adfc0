#pragma once

#include "core/base/error.h"
#include "device/link/link.h"

#include <memory>

namespace sphygma::device {

enum class Parity : std::uint8_t { None, Odd };

/// The settings of a serial port. It always uses 8 data bits and one stop bit.
struct SerialSettings {
    std::uint32_t baud = 115'200;
    Parity parity = Parity::None;
};

/// Opens a serial port exclusively and asserts DTR. An error says how to fix its cause.
Result<std::shared_ptr<Link>> openSerialLink(EventLoop& loop, const std::string& port, SerialSettings line,
                                             LinkListener listener);

/// Converts the errno of a failed attempt to open a port to an error for the user.
Error portError(const std::string& port, int code);

} // namespace sphygma::device
