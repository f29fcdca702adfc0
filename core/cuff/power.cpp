#include "core/cuff/power.h"

#include "core/cuff/contour.h"
#include "core/signal/filters.h"
#include "core/signal/statistics.h"

#include <Eigen/Cholesky>

#include <algorithm>

namespace sphygma::cuff {
namespace {

/// The number of grid steps in the width of one moving average.
constexpr std::size_t stepsPerWidth = 29;
/// Monitors vent the cuff just below the diastolic pressure, so the low flank is extrapolated. Its slope is fitted over
/// its last `flankFitLength`, and it is extended by `flankExtrapolation` beyond the last pulse. Both are fractions of
/// the width of one moving average.
constexpr double flankFitLength = 0.8;
constexpr double flankExtrapolation = 0.4;
constexpr std::size_t minFlankKnots = 3;

MmHgSeconds computePulseArea(const Pulse& pulse, const CurveParameters& method, MmHg height)
{
    const MmHg floor = pulse.height - height;
    switch (method.area) {
    case AreaKind::Top: return areaAbove(pulse, floor + method.topShare * height);
    case AreaKind::AboveSteepestRise: return areaAbove(pulse, findSteepestRise(pulse).level);
    case AreaKind::Whole: break;
    }
    return areaAbove(pulse, floor);
}

double lowFlankSlope(SeriesView knots, SeriesView powers, double width)
{
    const auto within = static_cast<std::size_t>(
        std::ranges::lower_bound(knots, knots.front() + flankFitLength * width) - knots.begin());
    const std::size_t count = std::min(std::max(within, minFlankKnots), knots.size());
    const auto line = fitLine(knots.first(count), powers.first(count));
    return line ? std::max(line->slope, 0.0) : 0;
}

/// Smooths the powers by repeated moving averages. Beyond the last pulse the low flank is extrapolated downward and the
/// high flank is held level, because a ramp that stopped too low must not look as if it had occluded the artery.
Curve smoothByMovingAverage(SeriesView knots, SeriesView powers, const CurveParameters& method, const Curve& grid)
{
    const std::size_t margin = stepsPerWidth * static_cast<std::size_t>(method.passes);
    Curve curve = resample(knots, powers, grid.position(-toDouble(margin)), grid.step, grid.values.size() + margin);
    const double slope = lowFlankSlope(knots, powers, method.width);
    for (std::size_t i = 0; i < curve.values.size() && curve.position(toDouble(i)) < knots.front(); ++i)
        curve.values[i] = std::max(0.0, powers.front() - slope * (knots.front() - curve.position(toDouble(i))));
    for (int pass = 0; pass < method.passes; ++pass)
        curve.values = movingMean(curve.values, stepsPerWidth / 2);
    curve.values.erase(curve.values.begin(), curve.values.begin() + static_cast<std::ptrdiff_t>(margin));
    curve.start = grid.start;
    return curve;
}

/// Fits a Cauchy-Lorentz bell by weighted least squares. The bell's reciprocal is a parabola, and weighting by the
/// fourth power makes the parabola's residuals match those of the bell.
std::optional<Curve> fitLorentzian(SeriesView knots, SeriesView powers, Curve grid)
{
    const std::size_t top = indexOfMaximum(powers);
    const auto termsAt = [&](double position) {
        const double x = (position - knots[top]) / (knots.back() - knots.front());
        return Eigen::Vector3d(1, x, x * x);
    };
    Eigen::Matrix3d normal = Eigen::Matrix3d::Zero();
    Eigen::Vector3d moment = Eigen::Vector3d::Zero();
    for (std::size_t i = 0; i < knots.size(); ++i) {
        const double y = powers[i] / powers[top];
        const Eigen::Vector3d terms = termsAt(knots[i]);
        normal += std::pow(y, 4) * terms * terms.transpose();
        moment += std::pow(y, 3) * terms;
    }
    const Eigen::Vector3d parabola = normal.ldlt().solve(moment);
    const bool isBell = parabola[2] > 0 && 4 * parabola[0] * parabola[2] > parabola[1] * parabola[1];
    if (!isBell) return std::nullopt;
    for (std::size_t i = 0; i < grid.values.size(); ++i)
        grid.values[i] = powers[top] / parabola.dot(termsAt(grid.position(toDouble(i))));
    return grid;
}

} // namespace

double pulsationPower(const Pulse& pulse, const CurveParameters& method)
{
    const Exponents& e = method.exponents;
    const MmHg height = method.height == HeightKind::Positive ? pulse.positiveHeight : pulse.height;
    double power = std::pow(height, e.height);
    if (e.area != 0) power *= std::pow(computePulseArea(pulse, method, height), e.area);
    if (e.slope != 0) power *= std::pow(findSteepestRise(pulse).slope, e.slope);
    return std::isfinite(power) ? power : 0;
}

std::optional<PowerCurve> computePowerCurve(const PulseTrain& train, const CurveParameters& method)
{
    RampInterpolator track(train, method.axis);
    Series pulsePowers =
        toSeries(train.usable(), [&method](const Pulse* pulse) { return pulsationPower(*pulse, method); });
    const Series powers = track.meansAtKnots(pulsePowers);
    const SeriesView knots = track.knots();
    if (knots.size() < minFlankKnots || std::ranges::max(powers) <= 0) return std::nullopt;

    Curve grid{knots.front() - flankExtrapolation * method.width, method.width / stepsPerWidth, {}};
    grid.values.resize(nearestIndex((knots.back() - grid.start) / grid.step) + 1);
    auto level = method.smoother == Smoother::Bell ? fitLorentzian(knots, powers, grid)
                                                   : smoothByMovingAverage(knots, powers, method, grid);
    if (!level) return std::nullopt;

    const std::size_t peak = indexOfMaximum(level->values);
    const double maximum = level->values[peak];
    for (Series* series : {&level->values, &pulsePowers})
        for (double& value : *series)
            value /= maximum;
    return PowerCurve{std::move(track), std::move(*level), peak, std::move(pulsePowers)};
}

std::optional<RampPoint> findCurveMaximum(const PowerCurve& curve)
{
    const double position = curve.level.position(refinePeak(curve.level.values, curve.peak));
    if (position <= curve.track.knots().front() || curve.peak + 1 == curve.level.values.size()) return std::nullopt;
    return curve.track.pointAt(position);
}

std::optional<Readout> findCrossing(const PowerCurve& curve, const Crossing& crossing)
{
    const auto maximum = findCurveMaximum(curve);
    if (!maximum) return std::nullopt;
    if (crossing.fraction >= 1) return Readout{*maximum, crossing.scale};

    const Series& values = curve.level.values;
    for (std::size_t i = curve.peak; i > 0 && i + 1 < values.size();) {
        const std::size_t next = crossing.side == CurveSide::High ? i + 1 : i - 1;
        if (values[next] <= crossing.fraction)
            return Readout{
                curve.track.pointAt(curve.level.position(interpolateCrossing(values, i, next, crossing.fraction))),
                crossing.scale};
        i = next;
    }
    return std::nullopt;
}

} // namespace sphygma::cuff
