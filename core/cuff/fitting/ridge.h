#pragma once

#include "core/cuff/profile/profile.h"

#include <span>

namespace sphygma::cuff {

/// An estimate paired with its reference value.
struct EstimateObservation {
    std::optional<MmHg> estimate;
    MmHg reference = 0;
    /// The weights of one subject's observations sum to 1.
    double weight = 1;
};

/// A fitted linear correction and its cost.
struct CorrectionFit {
    LinearCorrection correction;
    /// Twice the negative log posterior, up to a constant. Lower is better.
    double cost = 0;
};

/// Computes the loss of the estimates under a given correction, in the units of CorrectionFit::cost.
double computeLoss(std::span<const EstimateObservation> observations, const LinearCorrection& correction = {});

/// Fits a line from estimates to references by robust ridge regression toward `prior`, using iteratively reweighted
/// least squares with a pseudo-Huber loss.
CorrectionFit fitCorrection(std::span<const EstimateObservation> observations, const LinearCorrection& prior);

/// Fits a factor with no offset by ridge regression toward `prior`.
double fitFactor(std::span<const EstimateObservation> observations, double prior);

} // namespace sphygma::cuff
