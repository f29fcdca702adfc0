#pragma once

#include "core/cuff/pressure_trace.h"
#include "core/cuff/ramp.h"

namespace sphygma::cuff {

/// A point in time on the ramp, with the values of the three curves that pressures are read from.
struct RampPoint {
    Seconds time = 0;
    /// The clamp pressure, TPcl: the cuff pressure without its pulses.
    MmHg clamp = 0;
    /// The upper envelope, the TPsys-curve.
    MmHg upper = 0;
    /// The lower envelope, the TPdia-curve.
    MmHg lower = 0;
};

/// The reason why a pulse is excluded from the estimates: missing or clipped samples, a pressure step, a length far
/// from the period, or a height far from its neighbours' trend.
enum class PulseRejection : std::uint8_t {
    None = 0,
    Gap = 1,
    Step = 2,
    AbnormalLength = 3,
    AbnormalHeight = 4,
    OffBeat [[deprecated("Use AbnormalLength.")]] = AbnormalLength,
    OffTrend [[deprecated("Use AbnormalHeight.")]] = AbnormalHeight,
};

/// One pulse of the cuff pressure, from one end-diastolic minimum (foot) to the next.
struct Pulse {
    Seconds footTime = 0;
    Seconds upstrokeTime = 0;
    /// The pulsatile pressure (TPac) above the line between the two minima, sampled at `traceRate`.
    Series contour;
    std::size_t peak = 0;
    /// The pulse height, TPP.
    MmHg height = 0;
    /// The part of the height above the clamp pressure, TPP+.
    MmHg positiveHeight = 0;
    /// The point of the ramp at the pulse's peak.
    RampPoint spot;
    PulseRejection fault = PulseRejection::None;

    bool usable() const { return fault == PulseRejection::None; }
    Seconds length() const { return toDouble(contour.size() - 1) / traceRate; }
};

/// A pressure ramp decomposed into its clamp pressure and its pulses.
struct PulseTrain {
    Direction direction = Direction::Falling;
    /// The tissue pressure (TP), the clamp pressure (TPcl) and their difference (TPac), against time.
    Curve pressure;
    Curve clamp;
    Curve pulsatile;
    /// The lower envelope (TPdia-curve) against time.
    Curve baseLine;
    Seconds period = 0;
    std::vector<Pulse> pulses;
    /// The frequency of a tremor that was filtered out of all these curves.
    std::optional<Hertz> removedTremor = std::nullopt;

    /// Returns, in time order, the usable pulses whose height is at least `minFraction` of the largest.
    std::vector<const Pulse*> usable(Fraction minFraction = 0) const;
    /// Returns the largest pulse height after a 3-point median filter, so that a single outlier has no effect.
    MmHg largestHeight() const;
};

/// Detects the pulses on a ramp. Fails if there are no arterial pulses, or too few.
Result<PulseTrain> findPulses(const Ramp& ramp, std::span<const Gap> gaps);

} // namespace sphygma::cuff
