#pragma once

#include "device/drivers/driver.h"

// Driver for Contec oximeters with protocol V7.0. Only the first byte of a packet has its top bit clear. The second
// byte holds the top bits of the data bytes.
namespace sphygma::device::contec {

inline constexpr Hertz liveRate = 60;
inline constexpr std::size_t packetLength = 9;

enum class PacketType : std::uint8_t { Live = 0x01, Idle = 0x0C, Goodbye = 0x0D, Command = 0x7D };
enum class CommandCode : std::uint8_t { Start = 0xA1, Stop = 0xA2, StopTransfer = 0xA7, KeepAlive = 0xAF };

using PacketData = std::array<std::uint8_t, 7>;

Bytes encodePacket(PacketType packet, const PacketData& data);
PacketData decodePacket(wire::ByteView packet);

Driver driver();
std::unique_ptr<simulator::DeviceEmulator> makeEmulator(const simulator::SimulatorConfig& setup);

} // namespace sphygma::device::contec
