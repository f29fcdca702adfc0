#pragma once

#include "device/drivers/driver.h"

// Contec's oximeters with protocol V7.0. Only a packet's first byte has its top bit clear; its second holds the
// others'.
namespace sphygma::device::contec {

inline constexpr Hertz liveRate = 60;
inline constexpr std::size_t packetLength = 9;

enum class Packet : std::uint8_t { Live = 0x01, Idle = 0x0C, Goodbye = 0x0D, Order = 0x7D };
enum class Order : std::uint8_t { Start = 0xA1, Stop = 0xA2, StopTransfer = 0xA7, KeepAlive = 0xAF };

using Data = std::array<std::uint8_t, 7>;

Bytes packetOf(Packet packet, const Data& data);
Data dataOf(wire::ByteView packet);

Driver driver();
std::unique_ptr<simulator::Player> makePlayer(const simulator::Setup& setup);

} // namespace sphygma::device::contec
