#pragma once

#include "core/base/error.h"
#include "device/link/link.h"

#include <memory>

namespace sphygma::device {

enum class Parity : std::uint8_t { None, Odd };

/// With 8 data bits and one stop bit.
struct SerialLine {
    std::uint32_t baud = 115'200;
    Parity parity = Parity::None;
};

/// Opens a port for this program alone, and asserts DTR. Errors say how to mend them.
Result<std::shared_ptr<Link>> openSerialLink(EventLoop& loop, const std::string& port, SerialLine line,
                                             LinkListener listener);

/// What to tell the user when opening a port has failed with this errno.
Error portError(const std::string& port, int code);

} // namespace sphygma::device
