#pragma once

#include "core/cuff/fusion.h"
#include "core/cuff/power.h"

namespace sphygma::cuff {

/// Every estimate that a train of pulses gives, before anyone has asked whether they can be trusted.
struct Estimation {
    std::optional<PowerCurve> power;
    std::optional<PowerCurve> positivePower;
    std::optional<PowerCurve> fixedRatio;
    /// Absent for the derived estimates too.
    PerEstimate<std::optional<ReadOff>> readOffs;
    EstimateValues uncorrected;
    EstimateValues values;
    Fused fused;

    /// The curve that an estimate is read from. Empty for those that come from none.
    const std::optional<PowerCurve>& curveOf(Estimate estimate) const;
};

Estimation estimate(const PulseTrain& train, const Constants& constants);

} // namespace sphygma::cuff
