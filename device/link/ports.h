#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

namespace sphygma::device {

struct Port {
    std::string path;
    // Empty or absent where the system does not know.
    std::string description;
    std::string manufacturer;
    std::string serialNumber;
    std::optional<std::uint16_t> usbVendor;
    std::optional<std::uint16_t> usbProduct;

    bool operator==(const Port&) const = default;
};

/// The serial ports that are there now, by path. Nothing is sent to any of them.
std::vector<Port> listPorts();

} // namespace sphygma::device
