#pragma once

#include "core/cuff/power.h"

namespace sphygma::cuff {

/// Areg.sys / Areg.dia of a pulse, given the one that follows it.
std::optional<double> areaRatio(const Pulse& pulse, const Pulse& next, const AreaMethod& method);

/// MAP2. None unless the ratio clearly falls as the clamp pressure rises.
std::optional<ReadOff> byArea(const PulseTrain& train, const AreaMethod& method);

} // namespace sphygma::cuff
