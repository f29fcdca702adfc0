#pragma once

#include "core/clinical/pressures.h"

namespace sphygma::simulator {

/// The true values of a simulated measurement, against which its result can be compared.
struct GroundTruth {
    PerPressure<MmHg> pressures;
    /// The highest pressure on the arm, including the oscillations.
    MmHg peak = 0;
    /// The time for which the cuff was above 15 mmHg.
    Seconds inflated = 0;
    MmHg last = 0;
};

} // namespace sphygma::simulator
