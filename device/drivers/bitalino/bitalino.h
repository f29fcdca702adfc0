#pragma once

#include "device/drivers/driver.h"

// Driver for the PLUX BITalino (r)evolution. Its frames have no header, only a 4-bit sequence number and a 4-bit CRC.
namespace sphygma::device::bitalino {

/// The analog input to which each sensor is connected: 1 for A1 and so on, or 0 if the sensor is absent.
struct SensorInputs {
    std::uint32_t ecg = 2;
    std::uint32_t pulse = 1;
    std::uint32_t breathing = 0;
};

inline constexpr std::uint8_t stopByte = 0xFF;
inline constexpr std::uint8_t versionByte = 0x07;
inline constexpr double ecgFullScaleMillivolts = 3;

constexpr std::size_t frameLengthFor(std::size_t channels)
{
    return std::array<std::size_t, 7>{0, 3, 4, 6, 7, 8, 8}.at(channels);
}

/// Returns a channel's bit offset in a 64-bit word whose most significant bytes hold the frame. The fifth and sixth
/// channels have 6 bits, the others 10.
constexpr int channelBitOffset(std::size_t channel)
{
    return std::array{42, 32, 22, 12, 6, 0}.at(channel);
}

/// Computes the frame's CRC-4 (x^4 + x + 1), treating the four bits of the CRC field as 0.
std::uint8_t crc4(wire::ByteView frame);

Driver driver();
std::unique_ptr<simulator::DeviceEmulator> makeEmulator(const simulator::SimulatorConfig& setup, SensorInputs sockets);

} // namespace sphygma::device::bitalino
