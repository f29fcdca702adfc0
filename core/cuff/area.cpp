#include "core/cuff/area.h"

#include "core/cuff/contour.h"
#include "core/signal/filters.h"
#include "core/signal/statistics.h"

#include <algorithm>

namespace sphygma::cuff {
namespace {

/// Pulses smaller than this fraction of the largest are skipped, because their flanks are mostly noise.
constexpr Fraction minFlankPulseFraction = 0.2;
constexpr std::size_t minAreaRatioCount = 6;
/// The logarithm of the ratio must fall by at least this much along the ramp.
constexpr double minLogRatioFall = 0.4;
/// The ratios are resampled at this step of clamp pressure, then smoothed twice by a moving average of this radius.
constexpr MmHg ratioStep = 0.5;
constexpr std::size_t ratioRadius = 8;

/// Fits a regression line to the contour between two positions and returns where it crosses `level`, in samples from
/// the pulse foot.
std::optional<double> findFlankCrossing(const Pulse& pulse, double from, double to, MmHg level)
{
    Series positions;
    Series levels;
    const std::size_t first = nearestIndex(from);
    for (std::size_t i = first; i <= std::max(nearestIndex(to), first + 1) && i < pulse.contour.size(); ++i) {
        positions.push_back(toDouble(i));
        levels.push_back(pulse.contour[i]);
    }
    const auto line = fitLine(positions, levels);
    if (!line || line->slope == 0) return std::nullopt;
    return (level - line->intercept) / line->slope;
}

/// Computes the smoothed logarithm of the area ratio as a function of clamp pressure.
std::optional<Curve> computeLogRatioCurve(const PulseTrain& train, const AreaParameters& method)
{
    std::vector<std::pair<MmHg, double>> ratios;
    for (const Pulse* pulse : train.usable(minFlankPulseFraction)) {
        if (pulse == &train.pulses.back() || (pulse + 1)->height <= 0) continue;
        if (const auto ratio = areaRatio(*pulse, *(pulse + 1), method))
            ratios.emplace_back(pulse->spot.clamp, std::log(*ratio));
    }
    if (ratios.size() < minAreaRatioCount) return std::nullopt;
    std::ranges::sort(ratios);
    const Series clamps = toSeries(ratios, [](const auto& ratio) { return ratio.first; });
    const Series logs = movingMedian(toSeries(ratios, [](const auto& ratio) { return ratio.second; }), 1);
    Curve curve = resample(clamps, logs, clamps.front(), ratioStep,
                           nearestIndex((clamps.back() - clamps.front()) / ratioStep) + 1);
    curve.values = movingMean(movingMean(curve.values, ratioRadius), ratioRadius);
    return curve;
}

/// Finds the last downward zero crossing (a ratio of 1), provided that the curve is mostly positive before it.
std::optional<double> findUnityCrossing(SeriesView logs)
{
    for (std::size_t i = logs.size() - 1; i-- > 0;) {
        if (logs[i] <= 0) continue;
        if (logs[i + 1] > 0 || median(logs.first(i + 1)) <= 0) return std::nullopt;
        return interpolateCrossing(logs, i, i + 1, 0);
    }
    return std::nullopt;
}

} // namespace

std::optional<double> areaRatio(const Pulse& pulse, const Pulse& next, const AreaParameters& method)
{
    // Both areas are trapezoids of the same height, so their ratio equals the ratio of their widths at half height.
    const MmHg halfWay = method.topShare * pulse.height / 2;
    const auto findUpstrokeCrossing = [&](const Pulse& p) {
        return findFlankCrossing(p, findRisingCrossing(p, method.flankFrom), findRisingCrossing(p, method.flankTo),
                                 halfWay);
    };
    const auto rise = findUpstrokeCrossing(pulse);
    const auto fall = findFlankCrossing(pulse, findFallingCrossing(pulse, method.flankTo),
                                        findFallingCrossing(pulse, method.flankFrom), halfWay);
    const auto nextRise = findUpstrokeCrossing(next);
    if (!rise || !fall || !nextRise) return std::nullopt;

    const double systolic = *fall - *rise;
    const double diastolic = toDouble(pulse.contour.size() - 1) + *nextRise - *fall;
    if (systolic <= 0 || diastolic <= 0) return std::nullopt;
    return systolic / diastolic;
}

std::optional<Readout> estimateByAreaRatio(const PulseTrain& train, const AreaParameters& method)
{
    const auto curve = computeLogRatioCurve(train, method);
    if (!curve) return std::nullopt;
    const SeriesView logs = curve->values;
    const std::size_t highest = indexOfMaximum(logs);
    if (logs[highest] - std::ranges::min(logs.subspan(highest)) < minLogRatioFall) return std::nullopt;

    const auto place =
        method.point == AreaPoint::Unity ? findUnityCrossing(logs) : toDouble(indexOfMinimum(derivative(logs, 1)));
    if (!place) return std::nullopt;
    return Readout{RampInterpolator(train, RampAxis::Clamp).pointAt(curve->position(*place)), PressureScale::Clamp};
}

} // namespace sphygma::cuff
