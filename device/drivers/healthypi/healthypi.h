#pragma once

#include "device/drivers/driver.h"

// ProtoCentral's boards. A frame's type and length tell which board and firmware it comes from.
namespace sphygma::device::healthypi {

enum class Board : std::uint8_t { Five, Four };

inline constexpr std::size_t headerLength = 5;
inline constexpr std::size_t payloadOfFour = 20;
inline constexpr std::size_t payloadOfFive = 22;

constexpr Hertz rateOf(Board board)
{
    return board == Board::Four ? 125 : 128;
}

Driver driver();
std::unique_ptr<simulator::Player> makePlayer(const simulator::Setup& setup, Board board);

} // namespace sphygma::device::healthypi
