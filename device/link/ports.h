#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

namespace sphygma::device {

/// Describes a serial port of this computer.
struct PortInfo {
    std::string path;
    // These fields are empty if the operating system does not know them.
    std::string description;
    std::string manufacturer;
    std::string serialNumber;
    std::optional<std::uint16_t> usbVendor;
    std::optional<std::uint16_t> usbProduct;

    bool operator==(const PortInfo&) const = default;
};

/// Lists the available serial ports, sorted by path. Nothing is sent to any of them.
std::vector<PortInfo> listPorts();

} // namespace sphygma::device
