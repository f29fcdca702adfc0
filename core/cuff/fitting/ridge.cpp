#include "core/cuff/fitting/ridge.h"

#include "core/cuff/profile/schema.h"

#include <Eigen/Dense>

#include <algorithm>

namespace sphygma::cuff {
namespace {

/// The SD of one subject's error, and the prior SDs of a correction's offset, its gain and a plain factor.
constexpr MmHg subjectErrorSd = 2.5;
constexpr MmHg offsetPriorSd = 4;
constexpr double gainPriorSd = 0.04;
constexpr double factorPriorSd = 0.05;
/// The pseudo-Huber loss changes from quadratic to linear around this error.
constexpr MmHg huberDelta = 5;
/// A reference this far from the estimate is assumed to be a typing error and is ignored.
constexpr MmHg outlierReferenceError = 60;
/// A missing estimate costs as much as an error of this size.
constexpr MmHg missingError = 7;
constexpr int reweightingIterations = 4;

/// The pseudo-Huber loss is quadratic for small errors and linear for large ones. It is used because references contain
/// gross errors too.
double pseudoHuberScale(MmHg error)
{
    return std::sqrt(1 + error * error / (huberDelta * huberDelta));
}

double pseudoHuberLoss(MmHg error)
{
    error = std::min(std::abs(error), outlierReferenceError);
    return 2 * huberDelta * huberDelta / (subjectErrorSd * subjectErrorSd) * (pseudoHuberScale(error) - 1);
}

} // namespace

double computeLoss(std::span<const EstimateObservation> observations, const LinearCorrection& correction)
{
    double cost = 0;
    for (const EstimateObservation& o : observations)
        cost += o.weight * pseudoHuberLoss(o.estimate ? o.reference - correction.apply(*o.estimate) : missingError);
    return cost;
}

CorrectionFit fitCorrection(std::span<const EstimateObservation> observations, const LinearCorrection& prior)
{
    // The line is centred on the mean of the references, so that gain and offset are independent.
    double total = 0;
    MmHg pivot = 0;
    for (const EstimateObservation& o : observations) {
        total += o.weight;
        pivot += o.weight * o.reference;
    }
    if (total <= 0) return {prior, 0};
    pivot /= total;

    const Eigen::Matrix2d precision =
        Eigen::Vector2d(std::pow(offsetPriorSd, -2), std::pow(gainPriorSd, -2)).asDiagonal();
    Eigen::Vector2d change = Eigen::Vector2d::Zero();
    LinearCorrection fitted = prior;
    for (int round = 0; round < reweightingIterations; ++round) {
        Eigen::Matrix2d normal = precision;
        Eigen::Vector2d moment = Eigen::Vector2d::Zero();
        for (const EstimateObservation& o : observations) {
            if (!o.estimate) continue;
            const MmHg error = o.reference - fitted.apply(*o.estimate);
            if (std::abs(error) > outlierReferenceError) continue;
            const double robustWeight = round == 0 ? 1 : 1 / pseudoHuberScale(error);
            const double weight = o.weight * robustWeight / (subjectErrorSd * subjectErrorSd);
            const Eigen::Vector2d terms(1, *o.estimate - pivot);
            normal += weight * terms * terms.transpose();
            moment += weight * terms * (o.reference - prior.apply(*o.estimate));
        }
        change = normal.inverse() * moment;
        fitted.coefficient =
            std::clamp(prior.coefficient + change[1], minCorrection.coefficient, maxCorrection.coefficient);
        fitted.constant = std::clamp(prior.apply(pivot) + change[0] - fitted.coefficient * pivot,
                                     minCorrection.constant, maxCorrection.constant);
    }
    return {fitted, change.dot(precision * change) + computeLoss(observations, fitted)};
}

double fitFactor(std::span<const EstimateObservation> observations, double prior)
{
    double normal = std::pow(factorPriorSd, -2);
    double moment = prior * normal;
    for (const EstimateObservation& o : observations) {
        if (!o.estimate || std::abs(o.reference - prior * *o.estimate) > outlierReferenceError) continue;
        const double weight = o.weight / std::pow(2 * subjectErrorSd, 2);
        normal += weight * *o.estimate * *o.estimate;
        moment += weight * *o.estimate * o.reference;
    }
    return std::clamp(moment / normal, minFactor, maxFactor);
}

} // namespace sphygma::cuff
