#include "core/cuff/fitting/ridge.h"

#include "core/cuff/profile/schema.h"

#include <Eigen/Dense>

#include <algorithm>

namespace sphygma::cuff {
namespace {

/// How far one subject's error scatters, and how far a cuff's correction is expected to lie from the prior's.
constexpr MmHg subjectScatter = 2.5;
constexpr MmHg offsetScatter = 4;
constexpr double gainScatter = 0.04;
constexpr double factorScatter = 0.05;
/// Errors beyond this count less than their square.
constexpr MmHg grossError = 5;
/// A reference this far off was mistyped, and teaches nothing.
constexpr MmHg absurdError = 60;
/// An estimate that is not given costs as much as an error of this size.
constexpr MmHg missingError = 7;
constexpr int reweightings = 4;

/// Quadratic for small errors and linear for large ones (pseudo-Huber), since references have gross errors too.
double stretchOf(MmHg error)
{
    return std::sqrt(1 + error * error / (grossError * grossError));
}

double lossOf(MmHg error)
{
    error = std::min(std::abs(error), absurdError);
    return 2 * grossError * grossError / (subjectScatter * subjectScatter) * (stretchOf(error) - 1);
}

} // namespace

double costOf(std::span<const Observation> observations, const Correction& correction)
{
    double cost = 0;
    for (const Observation& o : observations)
        cost += o.weight * lossOf(o.estimate ? o.reference - correction.of(*o.estimate) : missingError);
    return cost;
}

CorrectionFit fitCorrection(std::span<const Observation> observations, const Correction& prior)
{
    // The line turns about the references' mean, so that a change of gain is no change of offset.
    double total = 0;
    MmHg pivot = 0;
    for (const Observation& o : observations) {
        total += o.weight;
        pivot += o.weight * o.reference;
    }
    if (total <= 0) return {prior, 0};
    pivot /= total;

    const Eigen::Matrix2d precision =
        Eigen::Vector2d(std::pow(offsetScatter, -2), std::pow(gainScatter, -2)).asDiagonal();
    Eigen::Vector2d change = Eigen::Vector2d::Zero();
    Correction fitted = prior;
    for (int round = 0; round < reweightings; ++round) {
        Eigen::Matrix2d normal = precision;
        Eigen::Vector2d moment = Eigen::Vector2d::Zero();
        for (const Observation& o : observations) {
            if (!o.estimate) continue;
            const MmHg error = o.reference - fitted.of(*o.estimate);
            if (std::abs(error) > absurdError) continue;
            const double trust = round == 0 ? 1 : 1 / stretchOf(error);
            const double weight = o.weight * trust / (subjectScatter * subjectScatter);
            const Eigen::Vector2d terms(1, *o.estimate - pivot);
            normal += weight * terms * terms.transpose();
            moment += weight * terms * (o.reference - prior.of(*o.estimate));
        }
        change = normal.inverse() * moment;
        fitted.coefficient =
            std::clamp(prior.coefficient + change[1], leastCorrection.coefficient, mostCorrection.coefficient);
        fitted.constant = std::clamp(prior.of(pivot) + change[0] - fitted.coefficient * pivot, leastCorrection.constant,
                                     mostCorrection.constant);
    }
    return {fitted, change.dot(precision * change) + costOf(observations, fitted)};
}

double fitFactor(std::span<const Observation> observations, double prior)
{
    double normal = std::pow(factorScatter, -2);
    double moment = prior * normal;
    for (const Observation& o : observations) {
        if (!o.estimate || std::abs(o.reference - prior * *o.estimate) > absurdError) continue;
        const double weight = o.weight / std::pow(2 * subjectScatter, 2);
        normal += weight * *o.estimate * *o.estimate;
        moment += weight * *o.estimate * o.reference;
    }
    return std::clamp(moment / normal, leastFactor, mostFactor);
}

} // namespace sphygma::cuff
