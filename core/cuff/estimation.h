#pragma once

#include "core/cuff/fusion.h"
#include "core/cuff/power.h"

namespace sphygma::cuff {

/// All estimates computed from one pulse train, and their fusion, before any plausibility check.
struct EstimateSet {
    std::optional<PowerCurve> power;
    std::optional<PowerCurve> positivePower;
    std::optional<PowerCurve> fixedRatio;
    /// The point of the ramp at which each estimate was read. Absent for missing and for derived estimates.
    PerEstimate<std::optional<Readout>> readOffs;
    EstimateValues uncorrected;
    EstimateValues values;
    FusedPressures fused;

    /// Returns the curve from which an estimate is read. It is empty for estimates that do not come from a curve.
    const std::optional<PowerCurve>& sourceCurve(EstimateId estimate) const;

    // These are the names that the first release used.
    [[deprecated("Use sourceCurve.")]] const std::optional<PowerCurve>& curveOf(EstimateId estimate) const
    {
        return sourceCurve(estimate);
    }
};

EstimateSet computeEstimates(const PulseTrain& train, const ProfileConstants& constants);

} // namespace sphygma::cuff
