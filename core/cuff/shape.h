#pragma once

#include "core/cuff/power.h"

namespace sphygma::cuff {

/// The area of the triangle left of the peak over that of the one right of it, with the pulse cut at `share`.
double triangleRatio(const Pulse& pulse, Fraction share);

Seconds peakDelay(const Pulse& pulse, PeakDelayFrom from);

/// The place, counted in pulses, where a series jumps: the bell in the moving SD of its departures from its moving
/// mean. None unless the bell is at least `leastHeight` high, whole, narrow, and alone.
std::optional<double> findBell(SeriesView series, const ShapeMethod& method, double leastHeight);

/// SAP2
std::optional<ReadOff> byTriangles(const PulseTrain& train, const ShapeMethod& method);
/// SAP2*
std::optional<ReadOff> byPeakDelay(const PulseTrain& train, const ShapeMethod& method);

} // namespace sphygma::cuff
