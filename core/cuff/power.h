#pragma once

#include "core/cuff/ramp_interpolator.h"

namespace sphygma::cuff {

/// The TPW-curve, which is the smoothed pulsation power along the ramp. Levels are fractions of the curve's maximum.
struct PowerCurve {
    RampInterpolator track;
    /// The curve's level as a function of position on the axis of `track`.
    Curve level;
    std::size_t peak = 0;
    /// The pulsation power (TPWP) of each pulse in `train.usable()`.
    Series pulseLevels;
};

/// The point of the ramp, and the pressure scale, at which an estimate was read.
struct Readout {
    RampPoint spot;
    PressureScale scale = PressureScale::Clamp;

    MmHg value() const { return pressureOnScale(spot, scale); }
};

/// Computes the pulsation power (TPWP) of a pulse: the product of its area, height and maximum slope, each raised to an
/// exponent.
double pulsationPower(const Pulse& pulse, const CurveParameters& method);

/// Computes the TPW-curve. Returns nothing if the pulses have no power, or if a bell fit is requested and fails.
std::optional<PowerCurve> computePowerCurve(const PulseTrain& train, const CurveParameters& method);

/// Searches outward from the curve's maximum for the first point at which it has fallen to the level of `crossing`.
std::optional<Readout> findCrossing(const PowerCurve& curve, const Crossing& crossing);

/// Returns nothing if the curve is largest at an end of the ramp, since the true maximum may then lie beyond it.
std::optional<RampPoint> findCurveMaximum(const PowerCurve& curve);

} // namespace sphygma::cuff
