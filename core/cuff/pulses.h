#pragma once

#include "core/cuff/pressure_trace.h"
#include "core/cuff/ramp.h"

namespace sphygma::cuff {

/// A moment of the ramp, with the three curves that pressures are read from.
struct Spot {
    Seconds time = 0;
    /// TPcl
    MmHg clamp = 0;
    /// TPsys-curve
    MmHg upper = 0;
    /// TPdia-curve
    MmHg lower = 0;
};

/// Why a pulse is left out of the estimates.
enum class PulseFault : std::uint8_t { None, Gap, Step, OffBeat, OffTrend };

/// From one end-diastolic minimum to the next.
struct Pulse {
    Seconds footTime = 0;
    Seconds upstrokeTime = 0;
    /// TPac above the line between the two minima, at the trace's rate.
    Series contour;
    std::size_t peak = 0;
    /// TPP
    MmHg height = 0;
    /// TPP+
    MmHg positiveHeight = 0;
    /// At the peak.
    Spot spot;
    PulseFault fault = PulseFault::None;

    bool usable() const { return fault == PulseFault::None; }
    Seconds length() const { return real(contour.size() - 1) / traceRate; }
};

/// A ramp taken apart into its clamp pressure and its pulses.
struct PulseTrain {
    Direction direction = Direction::Falling;
    /// TP, TPcl and TPac over time.
    Curve pressure;
    Curve clamp;
    Curve pulsatile;
    /// TPdia-curve over time.
    Curve baseLine;
    Seconds period = 0;
    std::vector<Pulse> pulses;
    /// The frequency of a tremor that was filtered out of all these curves.
    std::optional<Hertz> removedTremor = std::nullopt;

    /// The usable pulses that are at least `share` of the largest, in order of time.
    std::vector<const Pulse*> usable(Fraction share = 0) const;
    /// The height of the largest pulses, unmoved by one that stands out.
    MmHg largestHeight() const;
};

/// Fails if the ramp holds nothing that beats like a pulse, or too little of it.
Result<PulseTrain> findPulses(const Ramp& ramp, std::span<const Gap> gaps);

} // namespace sphygma::cuff
