#include "core/cuff/fitting/curve_trial.h"

#include "core/cuff/profile/schema.h"

#include <algorithm>

namespace sphygma::cuff {
namespace {

// A crossing is moved by its distance from the maximum, in standard deviations of a Gaussian envelope of the pulse
// heights. That one number runs through both sides, and means the same whatever the exponents.
constexpr double moveStep = 0.1;
constexpr std::size_t movesEachWay = 14;
constexpr double moveScatter = 0.35;

/// Other exponents must explain the references this much better, in the units of CorrectionFit::cost.
constexpr double otherExponentsCost = 12;

double moveOf(std::size_t column)
{
    return (real(column) - real(movesEachWay)) * moveStep;
}

} // namespace

CurveTrial::CurveTrial(const CurveMethod& method, double priorCost, std::span<const Lesson> lessons)
    : m_method(method), m_priorCost(priorCost), m_lessons(lessons)
{
    for (const Lesson& lesson : lessons)
        m_curves.push_back(powerCurveOf(*lesson.source->train(), method));
    for (const Pressure pressure : allPressures)
        for (std::size_t column = 0; column <= 2 * movesEachWay; ++column)
            m_columns[pressure].push_back(readAt(movedCrossing(pressure, moveOf(column))));
}

CurveTrial::Fit CurveTrial::fit(SeriesView weights, const PerPressure<Correction>& priors) const
{
    Fit result{m_method, {}, {}};
    for (const Pressure pressure : allPressures) {
        const auto correctionOf = [&](const Column& column) {
            return fitCorrection(observe(m_lessons, weights, pressure, [&column](std::size_t i) { return column[i]; }),
                                 priors[pressure]);
        };
        Series costs;
        for (const Column& column : m_columns[pressure])
            costs.push_back(correctionOf(column).cost + std::pow(moveOf(costs.size()) / moveScatter, 2));
        result.costs[pressure] = std::ranges::min(costs);

        // The mean of the posterior, not its best point, which would follow the noise.
        double belief = 0;
        double move = 0;
        for (std::size_t column = 0; column < costs.size(); ++column) {
            const double weight = std::exp((result.costs[pressure] - costs[column]) / 2);
            belief += weight;
            move += weight * moveOf(column);
        }
        result.method.crossings[pressure] = movedCrossing(pressure, move / belief);
        result.corrections[pressure] = correctionOf(readAt(result.method.crossings[pressure])).correction;
    }
    return result;
}

double CurveTrial::fitFactorAtMaximum(SeriesView weights, Scale scale, double prior) const
{
    const Column column = readAt({1, Side::High, scale});
    return fitFactor(observe(m_lessons, weights, Pressure::Systolic, [&column](std::size_t i) { return column[i]; }),
                     prior);
}

Crossing CurveTrial::movedCrossing(Pressure pressure, double move) const
{
    const Crossing& prior = m_method.crossings[pressure];
    const double degree = std::max(m_method.exponents.degree(), 0.1);
    const double distance =
        move + (prior.side == Side::High ? 1 : -1) * std::sqrt(-2 * std::log(prior.fraction) / degree);
    return {std::max(std::exp(-distance * distance * degree / 2), leastCrossingFraction),
            distance > 0 ? Side::High : Side::Low, prior.scale};
}

CurveTrial::Column CurveTrial::readAt(const Crossing& crossing) const
{
    Column column;
    column.reserve(m_curves.size());
    for (const auto& curve : m_curves) {
        const auto point = curve ? readOff(*curve, crossing) : std::nullopt;
        column.push_back(point ? std::optional(point->value()) : std::nullopt);
    }
    return column;
}

std::vector<CurveTrial> trialsAround(const CurveMethod& prior, std::span<const Lesson> lessons)
{
    constexpr auto shares = std::to_array<Exponents>(
        {{0, 1, 0}, {0.5, 0.5, 0}, {1, 0, 0}, {-0.25, 1.25, 0}, {0, 0.5, 0.5}, {0, 0, 1}, {-0.25, 0.5, 0.75}});
    const double degree = std::clamp(prior.exponents.degree(), 0.1, mostExponent / 1.25);

    std::vector<CurveTrial> trials{{prior, 0, lessons}};
    for (const Exponents& share : shares) {
        CurveMethod method = prior;
        method.exponents = {degree * share.area, degree * share.height, degree * share.slope};
        trials.emplace_back(method, otherExponentsCost, lessons);
        if (share.area <= 0 || prior.area == AreaKind::Whole) continue;
        method.area = AreaKind::Whole;
        trials.emplace_back(method, otherExponentsCost, lessons);
    }
    return trials;
}

} // namespace sphygma::cuff
