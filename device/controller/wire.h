#pragma once

#include <cstddef>
#include <cstdint>

// The constants of the sphygma protocol, which docs/reference/protocol.md describes.
namespace sphygma::wire {

inline constexpr std::uint8_t version = 1;

enum class FrameType : std::uint8_t {
    Hello = 0x01,
    Heartbeat = 0x02,
    Begin = 0x10,
    Move = 0x11,
    Vent = 0x12,
    BeginService = 0x13,
    Drive = 0x14,
    Greeting = 0x81,
    Samples = 0x82,
    Status = 0x83,
    Ack = 0x84,
};

/// The result code in an Ack frame.
enum class AckCode : std::uint8_t { Done, NotNow, Invalid, Unknown };
enum class CuffType : std::uint8_t { None, Shell, Air };
enum class SignalType : std::uint8_t { Cuff = 1, Ecg, Pulse, Spo2, Breathing, SecondPulse };
/// `First` is the bleed valve and `Second` is the dump valve.
enum class Valve : std::uint8_t { None, First, Second };
enum class ControllerState : std::uint8_t { Idle, Inflated, Venting };

/// Why the controller last vented.
enum class VentCause : std::uint8_t {
    None,
    Host,
    Watchdog,
    PressureLimit,
    TimeLimit,
    PressureSwitch,
    PumpStuck,
    ValveStuck,
    Leak,
    Loose
};

inline constexpr std::uint8_t simulatedFlag = 0x01;
inline constexpr std::int16_t missingSample = INT16_MIN;
inline constexpr std::size_t maxChannels = 8;
inline constexpr std::size_t maxPayloadBytes = 200;
/// A Move with this duration lasts until the next command.
inline constexpr std::uint16_t indefiniteDuration = 0xFFFF;

} // namespace sphygma::wire
