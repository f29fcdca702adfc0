#pragma once

#include "core/base/error.h"

#include <cstdint>
#include <memory>
#include <span>

namespace sphygma::platform {

/// The device's end of a virtual serial port. No call waits.
class PseudoTerminal {
public:
    virtual ~PseudoTerminal() = default;

    /// Returns the name by which a host opens the port.
    virtual std::string portName() const = 0;
    /// Returns the number of bytes read.
    virtual std::size_t read(std::span<std::uint8_t> buffer) = 0;
    /// What the port has no room for is lost, as on a real line.
    virtual void write(std::span<const std::uint8_t> bytes) = 0;
    /// From now on the host's reads fail, as when a cable is pulled.
    virtual void unplug() = 0;
};

Result<std::unique_ptr<PseudoTerminal>> openPseudoTerminal();

} // namespace sphygma::platform
