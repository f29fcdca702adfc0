#pragma once

#include "device/drivers/driver.h"

// PLUX's BITalino (r)evolution. Its frames have no header, only a count and a CRC of four bits.
namespace sphygma::device::bitalino {

/// The socket of each sensor, from 1 for A1. 0 for none.
struct Sockets {
    std::uint32_t ecg = 2;
    std::uint32_t pulse = 1;
    std::uint32_t breathing = 0;
};

inline constexpr std::uint8_t stopByte = 0xFF;
inline constexpr std::uint8_t versionByte = 0x07;
inline constexpr double ecgMillivoltsOverRange = 3;

constexpr std::size_t frameLengthFor(std::size_t channels)
{
    return std::array<std::size_t, 7>{0, 3, 4, 6, 7, 8, 8}.at(channels);
}

/// Where a channel lies in the word at whose top the frame is. The fifth and sixth have 6 bits, the others 10.
constexpr int shiftOf(std::size_t place)
{
    return std::array{42, 32, 22, 12, 6, 0}.at(place);
}

/// Takes the CRC's own four bits as 0.
std::uint8_t crcOf(wire::ByteView frame);

Driver driver();
std::unique_ptr<simulator::Player> makePlayer(const simulator::Setup& setup, Sockets sockets);

} // namespace sphygma::device::bitalino
