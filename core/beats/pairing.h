#pragma once

#include "core/base/units.h"
#include "core/signal/series.h"

#include <optional>

namespace sphygma::beats {

/// An abrupt change of the delay between the ECG and the pulse wave, at the time `at`.
struct DelayJump {
    Seconds at = 0;
    Seconds from = 0;
    Seconds to = 0;
};

/// The assignment of pulses to the R peaks that caused them.
struct PulsePairing {
    /// For each R peak, the index of its pulse.
    std::vector<std::optional<std::size_t>> pulses;
    /// The median pulse arrival time, from an R peak to the foot of its pulse.
    std::optional<Seconds> delay;
    std::vector<DelayJump> jumps;
};

/// Pairs each R peak with its pulse. The delay, up to 1.5 s, is estimated from the data: while the RR intervals vary, a
/// pulse foot follows only its own R peak at a constant delay. If the intervals do not vary at all, the shortest delay
/// above 0.1 s is taken. Both lists must be in ascending order.
PulsePairing pairPulses(SeriesView peaks, SeriesView feet);

} // namespace sphygma::beats
