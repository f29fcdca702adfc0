#include "core/cuff/fitting/curve_candidate.h"

#include "core/cuff/profile/schema.h"

#include <algorithm>

namespace sphygma::cuff {
namespace {

// A crossing is parameterised by its signed distance from the maximum, in standard deviations of a Gaussian envelope of
// the pulse heights. This single number covers both sides of the maximum and has the same meaning for any exponents.
constexpr double crossingShiftStep = 0.1;
constexpr std::size_t crossingShiftsPerSide = 14;
constexpr double crossingShiftPriorSd = 0.35;

/// Other exponents must fit the references better by this margin, in the units of CorrectionFit::cost.
constexpr double otherExponentsCost = 12;

double crossingShiftAt(std::size_t column)
{
    return (toDouble(column) - toDouble(crossingShiftsPerSide)) * crossingShiftStep;
}

} // namespace

CurveCandidate::CurveCandidate(const CurveParameters& method, double priorCost, std::span<const TrainingSample> samples)
    : m_method(method), m_priorCost(priorCost), m_samples(samples)
{
    for (const TrainingSample& sample : samples)
        m_curves.push_back(computePowerCurve(*sample.source->train(), method));
    for (const Pressure pressure : allPressures)
        for (std::size_t column = 0; column <= 2 * crossingShiftsPerSide; ++column)
            m_columns[pressure].push_back(readAt(shiftedCrossing(pressure, crossingShiftAt(column))));
}

CurveCandidate::Fit CurveCandidate::fit(SeriesView weights, const PerPressure<LinearCorrection>& priors) const
{
    Fit result{m_method, {}, {}};
    for (const Pressure pressure : allPressures) {
        const auto fitColumn = [&](const Column& column) {
            return fitCorrection(
                collectObservations(m_samples, weights, pressure, [&column](std::size_t i) { return column[i]; }),
                priors[pressure]);
        };
        Series costs;
        for (const Column& column : m_columns[pressure])
            costs.push_back(fitColumn(column).cost + std::pow(crossingShiftAt(costs.size()) / crossingShiftPriorSd, 2));
        result.costs[pressure] = std::ranges::min(costs);

        // The posterior mean is used, because the posterior mode would follow the noise.
        double totalWeight = 0;
        double weightedShift = 0;
        for (std::size_t column = 0; column < costs.size(); ++column) {
            const double weight = std::exp((result.costs[pressure] - costs[column]) / 2);
            totalWeight += weight;
            weightedShift += weight * crossingShiftAt(column);
        }
        result.method.crossings[pressure] = shiftedCrossing(pressure, weightedShift / totalWeight);
        result.corrections[pressure] = fitColumn(readAt(result.method.crossings[pressure])).correction;
    }
    return result;
}

double CurveCandidate::fitFactorAtMaximum(SeriesView weights, PressureScale scale, double prior) const
{
    const Column column = readAt({1, CurveSide::High, scale});
    return fitFactor(
        collectObservations(m_samples, weights, Pressure::Systolic, [&column](std::size_t i) { return column[i]; }),
        prior);
}

Crossing CurveCandidate::shiftedCrossing(Pressure pressure, double shift) const
{
    const Crossing& prior = m_method.crossings[pressure];
    const double degree = std::max(m_method.exponents.degree(), 0.1);
    const double distance =
        shift + (prior.side == CurveSide::High ? 1 : -1) * std::sqrt(-2 * std::log(prior.fraction) / degree);
    return {std::max(std::exp(-distance * distance * degree / 2), minCrossingFraction),
            distance > 0 ? CurveSide::High : CurveSide::Low, prior.scale};
}

CurveCandidate::Column CurveCandidate::readAt(const Crossing& crossing) const
{
    Column column;
    column.reserve(m_curves.size());
    for (const auto& curve : m_curves) {
        const auto point = curve ? findCrossing(*curve, crossing) : std::nullopt;
        column.push_back(point ? std::optional(point->value()) : std::nullopt);
    }
    return column;
}

std::vector<CurveCandidate> makeCurveCandidates(const CurveParameters& prior, std::span<const TrainingSample> samples)
{
    constexpr auto shares = std::to_array<Exponents>(
        {{0, 1, 0}, {0.5, 0.5, 0}, {1, 0, 0}, {-0.25, 1.25, 0}, {0, 0.5, 0.5}, {0, 0, 1}, {-0.25, 0.5, 0.75}});
    const double degree = std::clamp(prior.exponents.degree(), 0.1, maxExponent / 1.25);

    std::vector<CurveCandidate> candidates{{prior, 0, samples}};
    for (const Exponents& share : shares) {
        CurveParameters method = prior;
        method.exponents = {degree * share.area, degree * share.height, degree * share.slope};
        candidates.emplace_back(method, otherExponentsCost, samples);
        if (share.area <= 0 || prior.area == AreaKind::Whole) continue;
        method.area = AreaKind::Whole;
        candidates.emplace_back(method, otherExponentsCost, samples);
    }
    return candidates;
}

} // namespace sphygma::cuff
