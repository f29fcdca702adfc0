#pragma once

#include "core/cuff/estimation.h"
#include "core/cuff/reading.h"

namespace sphygma::cuff {

/// Turns estimates into a reading, marks it as doubtful, or refuses it and says why.
Result<Reading> judge(const PulseTrain& train, const Estimation& estimation, const Constants& constants,
                      CuffKind kind = CuffKind::Air);

} // namespace sphygma::cuff
