#pragma once

#include "device/drivers/driver.h"

// Shanghai Berry's patient monitor module: a cuff, seven ECG leads, an oximeter and breathing.
namespace sphygma::device::pm6750 {

inline constexpr Hertz ecgRate = 250;
inline constexpr int ecgBaseline = 128;

enum class Order : std::uint8_t {
    Ecg = 0x01,
    Measure = 0x02,
    Oximeter = 0x03,
    Gain = 0x07,
    Filter = 0x08,
    PatientType = 0x09,
    Target = 0x0A,
    Version = 0xFC,
    Pleth = 0xFE,
    Breathing = 0xFF
};
enum class Packet : std::uint8_t {
    Ecg = 0x01,
    Rates = 0x02,
    Cuff = 0x03,
    Oximeter = 0x04,
    Version = 0xFC,
    Pleth = 0xFE,
    Breathing = 0xFF
};
enum class CuffState : std::uint8_t {
    Finished,
    Measuring,
    Stopped,
    OverPressure,
    Loose,
    TooLong,
    Failed,
    Interference,
    OutOfRange
};

/// Both directions are framed alike.
Bytes frameOf(const Bytes& content);
/// As `FramedCodec::lengthOfFrame`.
std::optional<std::size_t> lengthOf(wire::ByteView bytes);

Driver driver();
std::unique_ptr<simulator::Player> makePlayer(const simulator::Setup& setup);

} // namespace sphygma::device::pm6750
