#pragma once

#include "core/base/units.h"

#include <algorithm>
#include <chrono>
#include <utility>

namespace sphygma::device {

/// The clock of a simulator or a replay. It advances in fixed ticks, at a multiple of real time.
class VirtualClock {
public:
    using RealClock = std::chrono::steady_clock;
    static constexpr std::chrono::milliseconds tickLength{10};
    static constexpr Seconds tickSeconds = std::chrono::duration<Seconds>(tickLength).count();

    Seconds now() const { return m_time; }

    /// Adds the real time since the last call, times `speed`, to the time that is due. At most 100 ticks become due, so
    /// that other handlers can run even at unlimited speed.
    void accumulateElapsedTime(double speed)
    {
        const RealClock::time_point time = RealClock::now();
        const Seconds passed = std::chrono::duration<Seconds>(time - std::exchange(m_lastUpdate, time)).count();
        m_pendingTime = std::min(m_pendingTime + speed * std::max(passed, 1e-9), 100 * tickSeconds);
    }

    bool isBehind() const { return m_pendingTime > 0; }

    void tick()
    {
        m_pendingTime -= tickSeconds;
        m_time += tickSeconds;
    }

private:
    RealClock::time_point m_lastUpdate = RealClock::now();
    Seconds m_time = 0;
    Seconds m_pendingTime = 0;
};

} // namespace sphygma::device
