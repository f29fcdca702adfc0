#pragma once

#include "core/base/units.h"

#include <algorithm>
#include <chrono>
#include <utility>

namespace sphygma::device {

/// The time of a simulator or a replay. It goes in ticks, at a multiple of real time.
class VirtualClock {
public:
    using Real = std::chrono::steady_clock;
    static constexpr std::chrono::milliseconds tickLength{10};
    static constexpr Seconds tickSeconds = std::chrono::duration<Seconds>(tickLength).count();

    Seconds now() const { return m_time; }

    /// Adds what real time has passed. One that runs as fast as it can lets other handlers in after 100 ticks.
    void wind(double speed)
    {
        const Real::time_point time = Real::now();
        const Seconds passed = std::chrono::duration<Seconds>(time - std::exchange(m_woundAt, time)).count();
        m_owed = std::min(m_owed + speed * std::max(passed, 1e-9), 100 * tickSeconds);
    }

    bool isBehind() const { return m_owed > 0; }

    void tick()
    {
        m_owed -= tickSeconds;
        m_time += tickSeconds;
    }

private:
    Real::time_point m_woundAt = Real::now();
    Seconds m_time = 0;
    Seconds m_owed = 0;
};

} // namespace sphygma::device
