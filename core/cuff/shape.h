#pragma once

#include "core/cuff/power.h"

namespace sphygma::cuff {

/// Cuts the pulse at `fraction` of its height, and returns the area of the triangle left of the peak divided by that of
/// the triangle right of it.
double triangleRatio(const Pulse& pulse, Fraction fraction);

Seconds peakDelay(const Pulse& pulse, PeakDelayFrom from);

/// Finds the position, in pulses, at which a series jumps. The jump shows as a bell in the moving SD of the series'
/// deviations from its moving mean. Returns nothing unless the bell is complete, narrow, unique and at least
/// `minHeight` high.
std::optional<double> findBell(SeriesView series, const ShapeParameters& method, double minHeight);

/// Estimates the systolic pressure from the jump in the triangle ratio at occlusion (SAP2).
std::optional<Readout> estimateByTriangleRatio(const PulseTrain& train, const ShapeParameters& method);
/// Estimates the systolic pressure from the jump in the time to peak at occlusion (SAP2*).
std::optional<Readout> estimateByPeakDelay(const PulseTrain& train, const ShapeParameters& method);

} // namespace sphygma::cuff
