#pragma once

#include "core/cuff/fitting/lesson.h"
#include "core/cuff/power.h"

namespace sphygma::cuff {

/// One way to make a TPW-curve, tried on every lesson and read at a range of crossings around the prior's.
/// None of that depends on which subject is left out, so it is done once.
class CurveTrial {
public:
    CurveTrial(const CurveMethod& method, double priorCost, std::span<const Lesson> lessons);

    struct Fit {
        CurveMethod method;
        PerPressure<Correction> corrections;
        PerPressure<double> costs;
    };

    Fit fit(SeriesView weights, const PerPressure<Correction>& priors) const;
    /// What it costs to have left the prior's exponents.
    double priorCost() const { return m_priorCost; }
    /// The factor that takes the pressure at the curve's maximum to the systolic pressure.
    double fitFactorAtMaximum(SeriesView weights, Scale scale, double prior) const;

private:
    using Column = std::vector<std::optional<MmHg>>;

    Crossing movedCrossing(Pressure pressure, double move) const;
    Column readAt(const Crossing& crossing) const;

    CurveMethod m_method;
    double m_priorCost;
    std::span<const Lesson> m_lessons;
    std::vector<std::optional<PowerCurve>> m_curves;
    /// For each move of the crossing, each lesson's estimate.
    PerPressure<std::vector<Column>> m_columns;
};

/// The prior's method first, then those that share its exponents' sum out differently.
std::vector<CurveTrial> trialsAround(const CurveMethod& prior, std::span<const Lesson> lessons);

} // namespace sphygma::cuff
