#pragma once

#include "device/drivers/driver.h"

// Driver for the Shanghai Berry PM6750 patient monitor module: NIBP, seven ECG leads, pulse oximetry and respiration.
namespace sphygma::device::pm6750 {

inline constexpr Hertz ecgRate = 250;
inline constexpr int ecgBaseline = 128;

enum class CommandCode : std::uint8_t {
    Ecg = 0x01,
    Measure = 0x02,
    Oximeter = 0x03,
    Gain = 0x07,
    Filter = 0x08,
    PatientType = 0x09,
    Target = 0x0A,
    Version = 0xFC,
    Pleth = 0xFE,
    Respiration = 0xFF
};
enum class PacketType : std::uint8_t {
    Ecg = 0x01,
    Rates = 0x02,
    Cuff = 0x03,
    Oximeter = 0x04,
    Version = 0xFC,
    Pleth = 0xFE,
    Respiration = 0xFF
};
enum class CuffState : std::uint8_t {
    Finished,
    Measuring,
    Stopped,
    OverPressure,
    Loose,
    Timeout,
    Failed,
    Interference,
    OutOfRange
};

/// Adds the header, length and checksum. Both directions use the same framing.
Bytes encodeFrame(const Bytes& content);
/// Returns the length of the frame at the start of `bytes`, with the conventions of `FramedCodec::frameLength`.
std::optional<std::size_t> parseFrameLength(wire::ByteView bytes);

Driver driver();
std::unique_ptr<simulator::DeviceEmulator> makeEmulator(const simulator::SimulatorConfig& setup);

} // namespace sphygma::device::pm6750
