#pragma once

#include "device/drivers/driver.h"

#include <deque>

// Driver for ProtoCentral HealthyPi boards. A frame's type and length identify the board and its firmware.
namespace sphygma::device::healthypi {

enum class BoardVersion : std::uint8_t { V5, V4 };

inline constexpr std::size_t headerLength = 5;
inline constexpr std::size_t v4PayloadLength = 20;
inline constexpr std::size_t v5PayloadLength = 22;

/// The v4 firmware passes the ECG and the respiration through a symmetric FIR filter of 161 taps, which delays them by
/// 80 samples (640 ms). The PPG is sent without delay.
inline constexpr std::size_t v4FilterDelay = 80;

/// Delays a signal by `v4FilterDelay` samples.
template <typename Sample>
class DelayLine {
public:
    explicit DelayLine(Sample initial) : m_samples(v4FilterDelay, initial) {}

    Sample process(Sample sample)
    {
        m_samples.push_back(sample);
        const Sample delayed = m_samples.front();
        m_samples.pop_front();
        return delayed;
    }

private:
    std::deque<Sample> m_samples;
};

constexpr Hertz sampleRate(BoardVersion board)
{
    return board == BoardVersion::V4 ? 125 : 128;
}

Driver driver();
std::unique_ptr<simulator::DeviceEmulator> makeEmulator(const simulator::SimulatorConfig& setup, BoardVersion board);

} // namespace sphygma::device::healthypi
