#pragma once

#include "core/base/error.h"
#include "device/link/link.h"

#include <memory>

namespace sphygma::device {

/// Opens a port for this program alone, with 8 data bits, no parity and one stop bit. Errors say how to mend them.
Result<std::shared_ptr<Link>> openSerialLink(EventLoop& loop, const std::string& port, unsigned baud,
                                             LinkListener listener);

/// What to tell the user when opening a port has failed with this errno.
Error portError(const std::string& port, int code);

} // namespace sphygma::device
