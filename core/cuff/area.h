#pragma once

#include "core/cuff/power.h"

namespace sphygma::cuff {

/// Computes the ratio of systolic to diastolic area (Areg.sys / Areg.dia) of a pulse, given the pulse that follows it.
std::optional<double> areaRatio(const Pulse& pulse, const Pulse& next, const AreaParameters& method);

/// Estimates the mean pressure from the area ratio (MAP2). Returns nothing unless the ratio clearly falls as the clamp
/// pressure rises.
std::optional<Readout> estimateByAreaRatio(const PulseTrain& train, const AreaParameters& method);

} // namespace sphygma::cuff
