#include "core/cuff/power.h"

#include "core/cuff/contour.h"
#include "core/signal/filters.h"
#include "core/signal/statistics.h"

#include <Eigen/Cholesky>

#include <algorithm>

namespace sphygma::cuff {
namespace {

/// Lengths along the curve, as shares of one moving average's width.
constexpr std::size_t stepsPerWidth = 29;
/// Monitors dump the cuff just below the diastolic pressure. The flank's slope is taken over its last `flankLength`,
/// and it is followed for `flankReach` beyond the last pulse.
constexpr double flankLength = 0.8;
constexpr double flankReach = 0.4;
constexpr std::size_t fewestFlankKnots = 3;

MmHgSeconds areaOf(const Pulse& pulse, const CurveMethod& method, MmHg height)
{
    const MmHg floor = pulse.height - height;
    switch (method.area) {
    case AreaKind::Top: return areaAbove(pulse, floor + method.topShare * height);
    case AreaKind::AboveSteepestRise: return areaAbove(pulse, steepestRiseOf(pulse).level);
    case AreaKind::Whole: break;
    }
    return areaAbove(pulse, floor);
}

double lowFlankSlope(SeriesView knots, SeriesView powers, double width)
{
    const auto within =
        static_cast<std::size_t>(std::ranges::lower_bound(knots, knots.front() + flankLength * width) - knots.begin());
    const std::size_t count = std::min(std::max(within, fewestFlankKnots), knots.size());
    const auto line = fitLine(knots.first(count), powers.first(count));
    return line ? std::max(line->slope, 0.0) : 0;
}

/// Beyond the last pulse the low flank goes on falling, and the high one stays level: a ramp that stopped too low
/// must not look as if it had closed the artery.
Curve averaged(SeriesView knots, SeriesView powers, const CurveMethod& method, const Curve& grid)
{
    const std::size_t margin = stepsPerWidth * static_cast<std::size_t>(method.passes);
    Curve curve = resample(knots, powers, grid.position(-real(margin)), grid.step, grid.values.size() + margin);
    const double slope = lowFlankSlope(knots, powers, method.width);
    for (std::size_t i = 0; i < curve.values.size() && curve.position(real(i)) < knots.front(); ++i)
        curve.values[i] = std::max(0.0, powers.front() - slope * (knots.front() - curve.position(real(i))));
    for (int pass = 0; pass < method.passes; ++pass)
        curve.values = movingMean(curve.values, stepsPerWidth / 2);
    curve.values.erase(curve.values.begin(), curve.values.begin() + static_cast<std::ptrdiff_t>(margin));
    curve.start = grid.start;
    return curve;
}

/// The reciprocal of a Cauchy-Lorentz bell is a parabola. Weighted by the fourth power, its errors are the bell's.
std::optional<Curve> bellThrough(SeriesView knots, SeriesView powers, Curve grid)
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
        grid.values[i] = powers[top] / parabola.dot(termsAt(grid.position(real(i))));
    return grid;
}

} // namespace

double pulsationPower(const Pulse& pulse, const CurveMethod& method)
{
    const Exponents& e = method.exponents;
    const MmHg height = method.height == HeightKind::Positive ? pulse.positiveHeight : pulse.height;
    double power = std::pow(height, e.height);
    if (e.area != 0) power *= std::pow(areaOf(pulse, method, height), e.area);
    if (e.slope != 0) power *= std::pow(steepestRiseOf(pulse).slope, e.slope);
    return std::isfinite(power) ? power : 0;
}

std::optional<PowerCurve> powerCurveOf(const PulseTrain& train, const CurveMethod& method)
{
    Track track(train, method.axis);
    Series pulsePowers =
        seriesOf(train.usable(), [&method](const Pulse* pulse) { return pulsationPower(*pulse, method); });
    const Series powers = track.meansAtKnots(pulsePowers);
    const SeriesView knots = track.knots();
    if (knots.size() < fewestFlankKnots || std::ranges::max(powers) <= 0) return std::nullopt;

    Curve grid{knots.front() - flankReach * method.width, method.width / stepsPerWidth, {}};
    grid.values.resize(nearestIndex((knots.back() - grid.start) / grid.step) + 1);
    auto level =
        method.smoother == Smoother::Bell ? bellThrough(knots, powers, grid) : averaged(knots, powers, method, grid);
    if (!level) return std::nullopt;

    const std::size_t peak = indexOfMaximum(level->values);
    const double maximum = level->values[peak];
    for (Series* series : {&level->values, &pulsePowers})
        for (double& value : *series)
            value /= maximum;
    return PowerCurve{std::move(track), std::move(*level), peak, std::move(pulsePowers)};
}

std::optional<Spot> maximumOf(const PowerCurve& curve)
{
    const double position = curve.level.position(refinePeak(curve.level.values, curve.peak));
    if (position <= curve.track.knots().front() || curve.peak + 1 == curve.level.values.size()) return std::nullopt;
    return curve.track.spotAt(position);
}

std::optional<ReadOff> readOff(const PowerCurve& curve, const Crossing& crossing)
{
    const auto maximum = maximumOf(curve);
    if (!maximum) return std::nullopt;
    if (crossing.fraction >= 1) return ReadOff{*maximum, crossing.scale};

    const Series& values = curve.level.values;
    for (std::size_t i = curve.peak; i > 0 && i + 1 < values.size();) {
        const std::size_t next = crossing.side == Side::High ? i + 1 : i - 1;
        if (values[next] <= crossing.fraction)
            return ReadOff{curve.track.spotAt(curve.level.position(indexOfLevel(values, i, next, crossing.fraction))),
                           crossing.scale};
        i = next;
    }
    return std::nullopt;
}

} // namespace sphygma::cuff
