#pragma once

#include "core/signal/recording.h"

#include <functional>

namespace sphygma::simulator {

/// How a simulated circulation is at one moment.
struct Circulation {
    /// From the valve's opening to the finger. The reflected wave follows twice as long after the pulse.
    Seconds transit = 0.16;
    /// From 0 for none to 1 at rest. With less the heart is faster and steadier, and ejects sooner.
    Fraction vagal = 1;

    Seconds period() const { return 0.6 + 0.4 * vagal; }
    Seconds preEjection() const { return 0.09 + 0.02 * vagal; }
    /// 120 at 0.16 s. It goes with the velocity to the power of 0.9.
    MmHg systolic() const;
};

struct ToneScene {
    std::function<Circulation(Seconds)> course = [](Seconds) { return Circulation(); };
    Seconds duration = 300;
    Hertz rate = 250;
    /// Of the pulse, by the monitor.
    Seconds delay = 0;
    std::uint32_t seed = 1;
};

/// The channels ECG and PPG.
Recording record(const ToneScene& scene);

} // namespace sphygma::simulator
