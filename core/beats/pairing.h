#pragma once

#include "core/base/units.h"
#include "core/signal/series.h"

#include <optional>

namespace sphygma::beats {

struct DelayJump {
    Seconds at = 0;
    Seconds from = 0;
    Seconds to = 0;
};

struct Pairing {
    /// For each R peak, the index of its pulse.
    std::vector<std::optional<std::size_t>> pulses;
    /// The median time from an R peak to its pulse's foot.
    std::optional<Seconds> delay;
    std::vector<DelayJump> jumps;
};

/// Finds the delay from the data, up to 1.5 s: only after its own R peak does a foot come at a steady time, while the
/// intervals vary. If they do not vary at all, the shortest delay above 0.1 s is taken. Both lists ascend.
Pairing pairPulses(SeriesView peaks, SeriesView feet);

} // namespace sphygma::beats
