#include "core/cuff/area.h"

#include "core/cuff/contour.h"
#include "core/signal/filters.h"
#include "core/signal/statistics.h"

#include <algorithm>

namespace sphygma::cuff {
namespace {

/// The flanks of a pulse smaller than this share of the largest are mostly noise.
constexpr Fraction flankedPulse = 0.2;
constexpr std::size_t fewestRatios = 6;
/// The ratio's logarithm must fall by this much along the ramp.
constexpr double leastRatioFall = 0.4;
/// The ratios are averaged along the clamp pressure: twice over this radius, at these steps.
constexpr MmHg ratioStep = 0.5;
constexpr std::size_t ratioRadius = 8;

/// Where the regression line through the contour between two places passes `level`, in samples from the foot.
std::optional<double> flankAt(const Pulse& pulse, double from, double to, MmHg level)
{
    Series places;
    Series levels;
    const std::size_t first = nearestIndex(from);
    for (std::size_t i = first; i <= std::max(nearestIndex(to), first + 1) && i < pulse.contour.size(); ++i) {
        places.push_back(real(i));
        levels.push_back(pulse.contour[i]);
    }
    const auto line = fitLine(places, levels);
    if (!line || line->slope == 0) return std::nullopt;
    return (level - line->intercept) / line->slope;
}

/// The logarithm of the ratio over the clamp pressure.
std::optional<Curve> ratioCurve(const PulseTrain& train, const AreaMethod& method)
{
    std::vector<std::pair<MmHg, double>> ratios;
    for (const Pulse* pulse : train.usable(flankedPulse)) {
        if (pulse == &train.pulses.back() || (pulse + 1)->height <= 0) continue;
        if (const auto ratio = areaRatio(*pulse, *(pulse + 1), method))
            ratios.emplace_back(pulse->spot.clamp, std::log(*ratio));
    }
    if (ratios.size() < fewestRatios) return std::nullopt;
    std::ranges::sort(ratios);
    const Series clamps = seriesOf(ratios, [](const auto& ratio) { return ratio.first; });
    const Series logs = movingMedian(seriesOf(ratios, [](const auto& ratio) { return ratio.second; }), 1);
    Curve curve = resample(clamps, logs, clamps.front(), ratioStep,
                           nearestIndex((clamps.back() - clamps.front()) / ratioStep) + 1);
    curve.values = movingMean(movingMean(curve.values, ratioRadius), ratioRadius);
    return curve;
}

/// The last fall through zero, if the curve is above zero for most of the way to it.
std::optional<double> unityOf(SeriesView logs)
{
    for (std::size_t i = logs.size() - 1; i-- > 0;) {
        if (logs[i] <= 0) continue;
        if (logs[i + 1] > 0 || median(logs.first(i + 1)) <= 0) return std::nullopt;
        return indexOfLevel(logs, i, i + 1, 0);
    }
    return std::nullopt;
}

} // namespace

std::optional<double> areaRatio(const Pulse& pulse, const Pulse& next, const AreaMethod& method)
{
    // Both areas are trapezoids between the same two horizontals, so they are as their widths half-way up.
    const MmHg halfWay = method.topShare * pulse.height / 2;
    const auto upstrokeOf = [&](const Pulse& p) {
        return flankAt(p, riseThrough(p, method.flankFrom), riseThrough(p, method.flankTo), halfWay);
    };
    const auto rise = upstrokeOf(pulse);
    const auto fall = flankAt(pulse, fallThrough(pulse, method.flankTo), fallThrough(pulse, method.flankFrom), halfWay);
    const auto nextRise = upstrokeOf(next);
    if (!rise || !fall || !nextRise) return std::nullopt;

    const double systolic = *fall - *rise;
    const double diastolic = real(pulse.contour.size() - 1) + *nextRise - *fall;
    if (systolic <= 0 || diastolic <= 0) return std::nullopt;
    return systolic / diastolic;
}

std::optional<ReadOff> byArea(const PulseTrain& train, const AreaMethod& method)
{
    const auto curve = ratioCurve(train, method);
    if (!curve) return std::nullopt;
    const SeriesView logs = curve->values;
    const std::size_t highest = indexOfMaximum(logs);
    if (logs[highest] - std::ranges::min(logs.subspan(highest)) < leastRatioFall) return std::nullopt;

    const auto place = method.point == AreaPoint::Unity ? unityOf(logs) : real(indexOfMinimum(derivative(logs, 1)));
    if (!place) return std::nullopt;
    return ReadOff{Track(train, Axis::Clamp).spotAt(curve->position(*place)), Scale::Clamp};
}

} // namespace sphygma::cuff
