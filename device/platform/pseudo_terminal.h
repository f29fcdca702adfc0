#pragma once

#include "core/base/error.h"

#include <cstdint>
#include <memory>
#include <span>

namespace sphygma::platform {

/// The device end of a virtual serial port. All calls are non-blocking.
class PseudoTerminal {
public:
    virtual ~PseudoTerminal() = default;

    /// Returns the name by which a host opens the port.
    virtual std::string portName() const = 0;
    /// Returns the number of bytes read.
    virtual std::size_t read(std::span<std::uint8_t> buffer) = 0;
    /// Writes the bytes. Those that do not fit into the port's buffer are lost, as on a real serial line.
    virtual void write(std::span<const std::uint8_t> bytes) = 0;
    /// Makes the host's reads fail from now on, as when a cable is unplugged.
    virtual void unplug() = 0;
};

Result<std::unique_ptr<PseudoTerminal>> openPseudoTerminal();

} // namespace sphygma::platform
