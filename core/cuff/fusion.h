#pragma once

#include "core/cuff/profile/profile.h"

namespace sphygma::cuff {

/// The systolic, mean and diastolic pressures obtained by combining individual estimates.
struct FusedPressures {
    /// A pressure is absent if the signal supports none of the estimates that contribute to it.
    PerPressure<std::optional<MmHg>> pressures;
    /// The weight of each estimate in its pressure.
    PerEstimate<Fraction> weights;
};

/// Combines estimates by weighted means. The weight of the leading value grows with its relative difference from the
/// other.
FusedPressures fuse(const EstimateValues& values, const FusionRule& fusion);

} // namespace sphygma::cuff
