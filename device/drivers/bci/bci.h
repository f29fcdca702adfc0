#pragma once

#include "device/drivers/driver.h"

// Oximeters that stream packets of five bytes, unasked.
namespace sphygma::device::bci {

enum class Maker : std::uint8_t { Berry, Contec };

constexpr Hertz rateOf(Maker maker)
{
    return maker == Maker::Berry ? 100 : 60;
}

Driver driver();
std::unique_ptr<simulator::Player> makePlayer(const simulator::Setup& setup, Maker maker);

} // namespace sphygma::device::bci
