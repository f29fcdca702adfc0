#pragma once

#include "core/base/enum_names.h"
#include "device/base/option_parser.h"
#include "device/drivers/common/device_emulator.h"
#include "device/link/serial_link.h"
#include "device/protocols/protocol.h"

#include <algorithm>

// Each driver is a subfolder with a codec and an emulator, and is listed in CMakeLists.txt.
namespace sphygma::device {

enum class Capability : std::uint8_t {
    /// The device takes cuff readings.
    Cuff,
    Ecg,
    PulseWave,
    /// The ECG and the PPG share a sample clock, so the pulse arrival time can be measured.
    PulseArrival,
    Spo2,
    /// The pump and valves can be controlled directly for the service tests.
    Service,
};

constexpr auto namesOf(Capability /*tag*/)
{
    return std::array{"cuff", "ecg", "pulse-wave", "transit", "spo2", "service"};
}

/// A driver configured for one device: its serial settings and the factories for its codec and its emulator.
struct DriverConfig {
    SerialSettings line;
    std::function<std::unique_ptr<Protocol>()> makeCodec;
    std::function<std::unique_ptr<simulator::DeviceEmulator>(const simulator::SimulatorConfig&)> makeEmulator;
};

/// Describes the driver for one family of third-party devices.
struct Driver {
    /// The driver's name as it is written in a device address.
    std::string_view name;
    std::string_view products;
    std::vector<Capability> capabilities;
    /// Reads the driver-specific options and returns the resulting configuration.
    DriverConfig (*configure)(OptionParser& options);

    bool hasCapability(Capability capability) const { return std::ranges::count(capabilities, capability) > 0; }
};

const std::vector<Driver>& drivers();
/// Returns the driver with this name, or null if there is none.
const Driver* findDriver(std::string_view name);

std::vector<std::string> driverNames();

} // namespace sphygma::device
