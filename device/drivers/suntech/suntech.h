#pragma once

#include "device/drivers/driver.h"

// Driver for the NIBP modules of the SunTech Advantage series. The host polls, and the length of a reply identifies its
// type.
namespace sphygma::device::suntech {

inline constexpr std::uint8_t hostStartByte = 0x3A;
inline constexpr std::uint8_t moduleStartByte = 0x3E;

enum class CommandCode : std::uint8_t { Drive = 0x0C, StartAdult = 0x20, Request = 0x79, StartChild = 0x87 };
enum class RequestCode : std::uint8_t { Abort = 1, Result = 3, Pressure = 5 };

inline constexpr std::size_t statusFrameLength = 4;
inline constexpr std::size_t pressureFrameLength = 5;
inline constexpr std::size_t resultFrameLength = 24;

/// Returns the frame with its checksum appended.
Bytes withChecksum(Bytes frame);

Driver driver();
std::unique_ptr<simulator::DeviceEmulator> makeEmulator(const simulator::SimulatorConfig& setup);

} // namespace sphygma::device::suntech
