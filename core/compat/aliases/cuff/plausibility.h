#pragma once

#include "core/cuff/plausibility.h"

namespace sphygma::cuff {

[[deprecated("Use assessReading.")]] inline Result<CuffReading> judge(const PulseTrain& train,
                                                                      const EstimateSet& estimation,
                                                                      const ProfileConstants& constants,
                                                                      CuffKind kind = CuffKind::Air)
{
    return assessReading(train, estimation, constants, kind);
}

} // namespace sphygma::cuff
