#pragma once

#include "core/cuff/profile/profile.h"

#include <span>

namespace sphygma::cuff {

/// An estimate beside its reference value.
struct Observation {
    std::optional<MmHg> estimate;
    MmHg reference = 0;
    /// A subject's observations weigh 1 together.
    double weight = 1;
};

struct CorrectionFit {
    Correction correction;
    /// Twice the negative logarithm of the posterior, but for a constant: lower is better.
    double cost = 0;
};

/// What the estimates' errors cost as they stand, in the same units.
double costOf(std::span<const Observation> observations, const Correction& correction = {});

/// A robust straight line from estimates to references, drawn toward `prior`.
CorrectionFit fitCorrection(std::span<const Observation> observations, const Correction& prior);

/// The same for a plain factor.
double fitFactor(std::span<const Observation> observations, double prior);

} // namespace sphygma::cuff
