#pragma once

#include "core/baroreflex/tachogram.h"
#include "core/signal/curve.h"

// Bivariate phase-rectified signal averaging (BPRSA): the RR intervals are averaged in windows that are aligned at
// anchor beats, such as those with a rise in pressure.
namespace sphygma::baroreflex {

/// The BPRSA curve runs from X(-curveRadius) to X(curveRadius), in beats.
inline constexpr int curveRadius = 15;
inline constexpr std::size_t curveLength = 2 * curveRadius + 1;
inline constexpr std::size_t minAnchors = 20;
/// The cut-off of Barthel 2012, from 30 minutes of finger pressure after myocardial infarction. Mortality was high at
/// or below it.
inline constexpr MsPerMmHg riskCutOff = 1.58;

/// A point estimate with its 95 % confidence interval.
struct EstimateWithCi {
    double value = 0;
    double low = 0;
    double high = 0;
};

/// The result of BPRSA: the mean response of the RR intervals around the anchor beats, and the baroreflex sensitivity
/// derived from it.
struct BprsaResult {
    AnchorSource source = AnchorSource::PulseArrival;
    /// The indices of the anchor beats.
    std::vector<std::size_t> anchors;
    /// The averaged RR intervals. X(0) is the interval that starts at the anchor. A side that was not requested is NaN.
    Series curveMs;
    /// The half-width of the 95 % confidence band of the mean-centred curve.
    Series bandMs;
    /// The BPRSA index, (X(0) + X(1) - X(-1) - X(-2)) / 4.
    EstimateWithCi indexMs;
    /// The two-sided p-value of the index, at least 0.001. It is below 0.05 if the confidence interval excludes 0.
    Fraction chance = 1;
    /// The index divided by the mean pressure change at the anchors. Set only for anchors from pressure.
    std::optional<EstimateWithCi> msPerMmHg;
    /// The slope of the least-squares line through the four points of the index.
    double slopeMsPerBeat = 0;
    /// The amplitude spectrum of the curve, in ms over cycles per beat.
    Curve spectrum;

    bool isSignificant() const { return chance <= 0.05; }
    /// Returns the curve minus its mean.
    Series centredCurveMs() const;

    // These are the names that the first release used.
    [[deprecated("Use isSignificant.")]] bool beyondChance() const { return isSignificant(); }
};

/// A sinusoidal component of the BPRSA curve.
struct CurveOscillation {
    Milliseconds amplitude = 0;
    /// The period, in beats.
    double beats = 0;
};

/// Returns the peak of the curve's spectrum among the periods that fit into the curve, or nothing if the curve is flat.
std::optional<CurveOscillation> findDominantOscillation(const BprsaResult& response);

/// Computes the BPRSA curve and index. The tachogram must have the column that `source` names. Fails if there are too
/// few anchors.
Result<BprsaResult> computeBprsa(const Tachogram& beats, AnchorSource source, const AnchorRule& rule);

} // namespace sphygma::baroreflex
