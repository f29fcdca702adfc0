#pragma once

#include "core/signal/recording.h"

#include <functional>

namespace sphygma::simulator {

/// The state of a simulated circulation at one moment.
struct CirculationState {
    /// The transit time from the opening of the aortic valve to the finger. The reflected wave follows the pulse after
    /// twice this time.
    Seconds transit = 0.16;
    /// Vagal tone, from 0 (none) to 1 (at rest). A lower tone gives a faster, steadier rhythm and a shorter
    /// pre-ejection period.
    Fraction vagal = 1;

    Seconds period() const { return 0.6 + 0.4 * vagal; }
    Seconds preEjection() const { return 0.09 + 0.02 * vagal; }
    /// Returns 120 mmHg at a transit time of 0.16 s, and scales with the pulse wave velocity to the power of 0.9.
    MmHg systolic() const;
};

/// Describes a synthetic ECG and PPG recording in which transit time and vagal tone vary over time.
struct ToneScene {
    std::function<CirculationState(Seconds)> stateAt = [](Seconds) { return CirculationState(); };
    Seconds duration = 300;
    Hertz rate = 250;
    /// The delay that the monitor adds to the PPG.
    Seconds delay = 0;
    std::uint32_t seed = 1;
};

/// Synthesises a recording with the channels ECG and PPG.
Recording record(const ToneScene& scene);

} // namespace sphygma::simulator
