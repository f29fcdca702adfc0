#pragma once

#include "core/cuff/profile/profile.h"

namespace sphygma::cuff {

struct Fused {
    /// Absent if the signal supports none of the estimates that take part.
    PerPressure<std::optional<MmHg>> pressures;
    /// Each estimate's share in its pressure.
    PerEstimate<Fraction> weights;
};

/// Weighted means in which the leading value counts the more, the further the other lies from it.
Fused fuse(const EstimateValues& values, const Fusion& fusion);

} // namespace sphygma::cuff
