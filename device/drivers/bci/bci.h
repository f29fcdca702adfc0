#pragma once

#include "device/drivers/driver.h"

// Driver for pulse oximeters that continuously stream five-byte BCI packets without being asked.
namespace sphygma::device::bci {

enum class Manufacturer : std::uint8_t { Berry, Contec };

constexpr Hertz sampleRate(Manufacturer maker)
{
    return maker == Manufacturer::Berry ? 100 : 60;
}

Driver driver();
std::unique_ptr<simulator::DeviceEmulator> makeEmulator(const simulator::SimulatorConfig& setup, Manufacturer maker);

} // namespace sphygma::device::bci
