#pragma once

#include "core/base/units.h"
#include "device/controller/wire.h"

namespace sphygma::simulator {

/// A pump, a bleed valve and a bladder; and against a single fault, a second valve, a cut-out for the pump's supply
/// and an over-pressure switch that works both without any software.
struct Pneumatics {
    // What the controller sets.
    MmHgPerSecond flow = 0;
    bool safe = true;
    wire::Valve open = wire::Valve::None;

    // What is wrong with them.
    MmHgPerSecond leakAt250 = 0;
    /// How many times more air the cuff takes until it is tight on the arm.
    double slack = 1;
    bool pumpStuck = false;
    bool valveStuck = false;

    MmHg pressure = 0;
    bool switchTripped = false;

    void advance(Seconds step);
};

} // namespace sphygma::simulator
