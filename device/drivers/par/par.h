#pragma once

#include "device/drivers/driver.h"

// Driver for the NIBP modules of PAR Medizintechnik, which use an ASCII protocol.
namespace sphygma::device::par {

/// The combination board also has an oximeter, and uses different frame delimiters.
enum class BoardVariant : std::uint8_t { Plain, Combination };

enum class CommandCode : std::uint8_t {
    Start = 1,
    Manual = 3,
    Status = 18,
    StartPressure140 = 21,
    StartPressure160 = 22,
    Adult = 24
};
inline constexpr std::uint8_t abortByte = 'X';

constexpr std::uint8_t startByte(BoardVariant board)
{
    return board == BoardVariant::Plain ? 0x02 : 0xFD;
}

/// Returns the text with its checksum appended.
std::string withChecksum(std::string_view text);
/// Encloses the text in the board's frame delimiters.
Bytes encodeFrame(std::string_view text, BoardVariant board);

Driver driver();
std::unique_ptr<simulator::DeviceEmulator> makeEmulator(const simulator::SimulatorConfig& setup, BoardVariant board);

} // namespace sphygma::device::par
