#pragma once

#include "device/drivers/driver.h"

// PAR Medizintechnik's cuff modules, which speak in ASCII.
namespace sphygma::device::par {

/// The combination board has an oximeter too, and other delimiters.
enum class Board : std::uint8_t { Plain, Combination };

enum class Order : std::uint8_t { Start = 1, Manual = 3, Status = 18, From140 = 21, From160 = 22, Adult = 24 };
inline constexpr std::uint8_t abortByte = 'X';

constexpr std::uint8_t startOf(Board board)
{
    return board == Board::Plain ? 0x02 : 0xFD;
}

/// With its checksum.
std::string checked(std::string_view text);
/// Between the delimiters.
Bytes frameOf(std::string_view text, Board board);

Driver driver();
std::unique_ptr<simulator::Player> makePlayer(const simulator::Setup& setup, Board board);

} // namespace sphygma::device::par
