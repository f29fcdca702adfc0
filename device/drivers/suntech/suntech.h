#pragma once

#include "device/drivers/driver.h"

// SunTech's cuff modules of the Advantage series. The host asks, and the length of an answer tells what it is.
namespace sphygma::device::suntech {

inline constexpr std::uint8_t fromHost = 0x3A;
inline constexpr std::uint8_t fromModule = 0x3E;

enum class Order : std::uint8_t { Drive = 0x0C, StartAdult = 0x20, Ask = 0x79, StartChild = 0x87 };
enum class Question : std::uint8_t { Abort = 1, Result = 3, Pressure = 5 };

inline constexpr std::size_t letterLength = 4;
inline constexpr std::size_t pressureLength = 5;
inline constexpr std::size_t resultLength = 24;

/// Adds the checksum.
Bytes sealed(Bytes frame);

Driver driver();
std::unique_ptr<simulator::Player> makePlayer(const simulator::Setup& setup);

} // namespace sphygma::device::suntech
