#pragma once

#include "core/cuff/track.h"

namespace sphygma::cuff {

/// The TPW-curve: pulsation power along the ramp. Levels are fractions of the curve's maximum.
struct PowerCurve {
    Track track;
    /// Over the track's axis.
    Curve level;
    std::size_t peak = 0;
    /// TPWP of each of `train.usable()`.
    Series pulseLevels;
};

/// A point of the ramp that gave an estimate.
struct ReadOff {
    Spot spot;
    Scale scale = Scale::Clamp;

    MmHg value() const { return readFrom(spot, scale); }
};

/// TPWP
double pulsationPower(const Pulse& pulse, const CurveMethod& method);

/// None if the pulses make no bell, where one was asked for, or have no power.
std::optional<PowerCurve> powerCurveOf(const PulseTrain& train, const CurveMethod& method);

/// Where the curve, going outward from its maximum, has first fallen as far as `crossing` says.
std::optional<ReadOff> readOff(const PowerCurve& curve, const Crossing& crossing);

/// None if the curve is largest at an end of the ramp, where its true maximum may lie beyond.
std::optional<Spot> maximumOf(const PowerCurve& curve);

} // namespace sphygma::cuff
