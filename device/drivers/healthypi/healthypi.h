#pragma once

#include "device/drivers/driver.h"

#include <deque>

// ProtoCentral's boards. A frame's type and length tell which board and firmware it comes from.
namespace sphygma::device::healthypi {

enum class Board : std::uint8_t { Five, Four };

inline constexpr std::size_t headerLength = 5;
inline constexpr std::size_t payloadOfFour = 20;
inline constexpr std::size_t payloadOfFive = 22;

/// The v4 firmware passes the ECG and the respiration through a symmetric FIR filter of 161 taps, which delays them by
/// 80 samples, or 640 ms. It sends the pulse wave at once.
inline constexpr std::size_t filterDelayOfFour = 80;

/// Gives each sample back `filterDelayOfFour` samples later.
template <typename Sample>
class DelayLine {
public:
    explicit DelayLine(Sample initial) : m_samples(filterDelayOfFour, initial) {}

    Sample pass(Sample sample)
    {
        m_samples.push_back(sample);
        const Sample delayed = m_samples.front();
        m_samples.pop_front();
        return delayed;
    }

private:
    std::deque<Sample> m_samples;
};

constexpr Hertz rateOf(Board board)
{
    return board == Board::Four ? 125 : 128;
}

Driver driver();
std::unique_ptr<simulator::Player> makePlayer(const simulator::Setup& setup, Board board);

} // namespace sphygma::device::healthypi
