#pragma once

#include "core/cuff/fitting/ridge.h"

#include <utility>

namespace sphygma::cuff {

using Observation [[deprecated("Use EstimateObservation.")]] = EstimateObservation;

[[deprecated("Use computeLoss.")]] inline double costOf(std::span<const EstimateObservation> observations,
                                                        const LinearCorrection& correction = {})
{
    return computeLoss(observations, correction);
}

} // namespace sphygma::cuff
