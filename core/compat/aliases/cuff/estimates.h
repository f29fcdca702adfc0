#pragma once

#include "core/cuff/estimates.h"

namespace sphygma::cuff {

using Estimate [[deprecated("Use EstimateId.")]] = EstimateId;

using Approach [[deprecated("Use EstimateMethod.")]] = EstimateMethod;

[[deprecated("Use estimateInfo.")]] constexpr const EstimateInfo& infoOf(EstimateId estimate)
{
    return estimateInfo(estimate);
}

[[deprecated("Use findEstimate.")]] inline std::optional<EstimateId> estimateNamed(std::string_view name)
{
    return findEstimate(name);
}

using PowerFamily [[deprecated("Use PowerEstimateGroup.")]] = PowerEstimateGroup;

[[deprecated("Use wholePulseEstimates.")]] inline constexpr const auto& wholePulseFamily = wholePulseEstimates;

[[deprecated("Use positivePartEstimates.")]] inline constexpr const auto& positivePartFamily = positivePartEstimates;

} // namespace sphygma::cuff
