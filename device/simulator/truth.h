#pragma once

#include "core/clinical/pressures.h"

namespace sphygma::simulator {

/// What only a simulator can know about a measurement.
struct Truth {
    PerPressure<MmHg> pressures;
    /// The highest pressure on the arm, pulses included.
    MmHg peak = 0;
    /// The time above 15 mmHg.
    Seconds inflated = 0;
    MmHg last = 0;
};

} // namespace sphygma::simulator
