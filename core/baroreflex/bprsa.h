#pragma once

#include "core/baroreflex/tachogram.h"
#include "core/signal/curve.h"

// Bivariate phase-rectified signal averaging.
namespace sphygma::baroreflex {

/// The curve runs from X(-reach) to X(reach).
inline constexpr int reach = 15;
inline constexpr std::size_t curveLength = 2 * reach + 1;
inline constexpr std::size_t leastAnchors = 20;
/// Barthel 2012: 30 minutes of finger pressure, after infarction. At or below it the risk of death was high.
inline constexpr MsPerMmHg riskCutOff = 1.58;

/// With its 95 % interval.
struct Estimate {
    double value = 0;
    double low = 0;
    double high = 0;
};

/// How the intervals answer the anchors.
struct Response {
    AnchorSource source = AnchorSource::Transit;
    /// Indices of beats.
    std::vector<std::size_t> anchors;
    /// X(0) is the interval that starts at the anchor. A side that was not asked for is NaN.
    Series curveMs;
    /// Half the width of the 95 % band, for the curve less its own mean.
    Series bandMs;
    /// (X(0) + X(1) - X(-1) - X(-2)) / 4
    Estimate indexMs;
    /// The share of shuffled anchors that give an index as far from their mean, to either side.
    Fraction chance = 1;
    /// The index over the mean change at the anchors. Only from pressure.
    std::optional<Estimate> msPerMmHg;
    /// Of a line through the index's four points.
    double slopeMsPerBeat = 0;
    /// The curve's own amplitude spectrum in ms, by cycles a beat.
    Curve spectrum;

    bool beyondChance() const { return chance <= 0.05; }
    /// Less its own mean.
    Series centredCurveMs() const;
};

struct CurveWave {
    Milliseconds amplitude = 0;
    /// Its period.
    double beats = 0;
};

/// The peak of the curve's spectrum, among the waves that fit into the curve. None for a flat curve.
std::optional<CurveWave> strongestWaveOf(const Response& response);

/// The beats must have the source's column. Fails for too few anchors.
Result<Response> responseOf(const Tachogram& beats, AnchorSource source, const AnchorRule& rule);

} // namespace sphygma::baroreflex
