#pragma once

#include "core/base/units.h"
#include "device/controller/wire.h"

namespace sphygma::simulator {

/// Models a pump, a bleed valve and a bladder. For single-fault safety there are also a dump valve, a cut-out for the
/// pump's supply, and an over-pressure switch that operates both without software.
struct Pneumatics {
    // The inputs, which the controller sets.
    MmHgPerSecond flow = 0;
    bool safe = true;
    wire::Valve open = wire::Valve::None;

    // The simulated defects.
    MmHgPerSecond leakAt250 = 0;
    /// The factor by which a loose cuff needs more air until it is tight on the arm.
    double slack = 1;
    bool pumpStuck = false;
    bool valveStuck = false;

    MmHg pressure = 0;
    bool switchTripped = false;

    void advance(Seconds step);
};

} // namespace sphygma::simulator
