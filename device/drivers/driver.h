#pragma once

#include "core/base/names.h"
#include "device/base/options.h"
#include "device/drivers/common/player.h"
#include "device/link/serial_link.h"
#include "device/protocols/protocol.h"

#include <algorithm>

// A driver is a folder here with a codec and a player, and a line in CMakeLists.txt.
namespace sphygma::device {

enum class Ability : std::uint8_t {
    /// It takes cuff readings.
    Cuff,
    Ecg,
    PulseWave,
    /// Its ECG and its pulse wave share a clock.
    Transit,
    Spo2,
    /// Its pump and valves can be worked for the service tests.
    Service,
};

constexpr auto namesOf(Ability /*tag*/)
{
    return std::array{"cuff", "ecg", "pulse-wave", "transit", "spo2", "service"};
}

/// How to talk to one device.
struct Wiring {
    SerialLine line;
    std::function<std::unique_ptr<Protocol>()> makeCodec;
    std::function<std::unique_ptr<simulator::Player>(const simulator::Setup&)> makePlayer;
};

struct Driver {
    /// As in an address.
    std::string_view name;
    std::string_view products;
    std::vector<Ability> abilities;
    /// Reads the options that are the driver's own.
    Wiring (*wire)(Options& options);

    bool can(Ability ability) const { return std::ranges::count(abilities, ability) > 0; }
};

const std::vector<Driver>& drivers();
/// Null if there is none.
const Driver* driverNamed(std::string_view name);

std::vector<std::string> driverNames();

} // namespace sphygma::device
