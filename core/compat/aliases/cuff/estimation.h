#pragma once

#include "core/cuff/estimation.h"

namespace sphygma::cuff {

using Estimation [[deprecated("Use EstimateSet.")]] = EstimateSet;

[[deprecated("Use computeEstimates.")]] inline EstimateSet estimate(const PulseTrain& train,
                                                                    const ProfileConstants& constants)
{
    return computeEstimates(train, constants);
}

} // namespace sphygma::cuff
