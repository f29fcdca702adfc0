#pragma once

#include "core/beats/breathing.h"
#include "core/beats/outline.h"

namespace sphygma::beats {

/// What an analysis worked out on its way, and the next can take over where a correction has changed nothing.
struct Memo {
    /// One for each beat.
    std::vector<Outline> outlines;
    std::vector<BeatSeries> sways;
    BreathingWindows breathing;
};

} // namespace sphygma::beats
