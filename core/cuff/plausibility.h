#pragma once

#include "core/cuff/estimation.h"
#include "core/cuff/reading.h"

namespace sphygma::cuff {

/// Checks the estimates for plausibility. Returns a reading, possibly marked as low confidence, or the reason for
/// rejecting it.
Result<CuffReading> assessReading(const PulseTrain& train, const EstimateSet& estimation,
                                  const ProfileConstants& constants, CuffKind kind = CuffKind::Air);

} // namespace sphygma::cuff
