#include "core/cuff/ramp_interpolator.h"

#include "core/signal/filters.h"
#include "core/signal/statistics.h"

#include <algorithm>

namespace sphygma::cuff {
namespace {

constexpr MmHg knotWidth = 1.5;

} // namespace

MmHg pressureOnScale(const RampPoint& spot, PressureScale scale)
{
    switch (scale) {
    case PressureScale::UpperEnvelope: return spot.upper;
    case PressureScale::LowerEnvelope: return spot.lower;
    case PressureScale::Clamp: break;
    }
    return spot.clamp;
}

RampInterpolator::RampInterpolator(const PulseTrain& train, RampAxis axis) : m_axis(axis), m_direction(train.direction)
{
    const auto pulses = train.usable();
    const auto each = [&pulses](auto pick) {
        return toSeries(pulses, [pick](const Pulse* pulse) { return pick(pulse->spot); });
    };
    const Series times = each([](const RampPoint& spot) { return spot.time; });
    const Series clamps = each([](const RampPoint& spot) { return spot.clamp; });
    const Series positions = each([this](const RampPoint& spot) { return axisPosition(spot); });

    std::vector<std::size_t> order(pulses.size());
    std::ranges::generate(order, [next = std::size_t{0}]() mutable { return next++; });
    std::ranges::sort(order, {}, [&positions](std::size_t i) { return positions[i]; });
    for (const std::size_t i : order) {
        const bool joins =
            axis == RampAxis::Clamp && !m_members.empty() && clamps[i] - clamps[m_members.back().front()] < knotWidth;
        if (!joins) m_members.emplace_back();
        m_members.back().push_back(i);
    }

    m_knots = meansAtKnots(positions);
    m_times = meansAtKnots(times);
    m_clamps = meansAtKnots(clamps);
    // Respiration modulates each pulse's peak. Averaging over three pulses makes a value independent of the pulse it
    // falls on.
    m_aboveClamp = meansAtKnots(movingMean(each([](const RampPoint& spot) { return spot.upper - spot.clamp; }), 1));
    m_belowClamp = meansAtKnots(movingMean(each([](const RampPoint& spot) { return spot.clamp - spot.lower; }), 1));
}

Series RampInterpolator::meansAtKnots(SeriesView values) const
{
    return toSeries(m_members, [values](const std::vector<std::size_t>& members) {
        double total = 0;
        for (const std::size_t i : members)
            total += values[i];
        return total / toDouble(members.size());
    });
}

double RampInterpolator::axisPosition(const RampPoint& spot) const
{
    if (m_axis == RampAxis::Clamp) return spot.clamp;
    return m_direction == Direction::Rising ? spot.time : -spot.time;
}

RampPoint RampInterpolator::pointAt(double position) const
{
    const auto at = [&](const Series& values) { return interpolate(m_knots, values, position); };
    const MmHg clamp = m_axis == RampAxis::Clamp ? position : at(m_clamps);
    return {at(m_times), clamp, clamp + at(m_aboveClamp), clamp - at(m_belowClamp)};
}

} // namespace sphygma::cuff
