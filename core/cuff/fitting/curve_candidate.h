#pragma once

#include "core/cuff/fitting/training_sample.h"
#include "core/cuff/power.h"

namespace sphygma::cuff {

/// One candidate definition of the TPW-curve in a profile fit. The curve is computed for every training sample and read
/// at a grid of crossings around the prior's. This does not depend on which subject is held out, so it is done only
/// once.
class CurveCandidate {
public:
    CurveCandidate(const CurveParameters& method, double priorCost, std::span<const TrainingSample> samples);

    /// The fitted crossings and corrections, with the cost of each pressure's fit.
    struct Fit {
        CurveParameters method;
        PerPressure<LinearCorrection> corrections;
        PerPressure<double> costs;
    };

    Fit fit(SeriesView weights, const PerPressure<LinearCorrection>& priors) const;
    /// Returns the penalty for departing from the prior's exponents.
    double priorCost() const { return m_priorCost; }
    /// Fits the factor that converts the pressure at the curve's maximum to the systolic pressure.
    double fitFactorAtMaximum(SeriesView weights, PressureScale scale, double prior) const;

private:
    using Column = std::vector<std::optional<MmHg>>;

    Crossing shiftedCrossing(Pressure pressure, double shift) const;
    Column readAt(const Crossing& crossing) const;

    CurveParameters m_method;
    double m_priorCost;
    std::span<const TrainingSample> m_samples;
    std::vector<std::optional<PowerCurve>> m_curves;
    /// The estimate of each training sample, for each shift of the crossing.
    PerPressure<std::vector<Column>> m_columns;
};

/// Returns the prior's method first, then candidates that distribute the sum of its exponents differently.
std::vector<CurveCandidate> makeCurveCandidates(const CurveParameters& prior, std::span<const TrainingSample> samples);

} // namespace sphygma::cuff
