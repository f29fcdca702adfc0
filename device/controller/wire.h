#pragma once

#include <cstddef>
#include <cstdint>

// The numbers of the sphygma protocol. docs/protocol.md describes it.
namespace sphygma::wire {

inline constexpr std::uint8_t version = 1;

enum class Type : std::uint8_t {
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

enum class Answer : std::uint8_t { Done, NotNow, Invalid, Unknown };
enum class Cuff : std::uint8_t { None, Shell, Air };
enum class Signal : std::uint8_t { Cuff = 1, Ecg, Pulse, Spo2, Breathing, SecondPulse };
/// The bleed valve and the dump valve.
enum class Valve : std::uint8_t { None, First, Second };
enum class State : std::uint8_t { Idle, Inflated, Venting };

/// Why the controller last vented.
enum class Cause : std::uint8_t {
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
inline constexpr std::int16_t noSample = INT16_MIN;
inline constexpr std::size_t mostChannels = 8;
inline constexpr std::size_t mostPayloadBytes = 200;
/// A Move with this duration lasts until the next command.
inline constexpr std::uint16_t untilFurtherNotice = 0xFFFF;

} // namespace sphygma::wire
