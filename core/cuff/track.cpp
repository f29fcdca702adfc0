#include "core/cuff/track.h"

#include "core/signal/filters.h"
#include "core/signal/statistics.h"

#include <algorithm>

namespace sphygma::cuff {
namespace {

constexpr MmHg knotWidth = 1.5;

} // namespace

MmHg readFrom(const Spot& spot, Scale scale)
{
    switch (scale) {
    case Scale::UpperEnvelope: return spot.upper;
    case Scale::LowerEnvelope: return spot.lower;
    case Scale::Clamp: break;
    }
    return spot.clamp;
}

Track::Track(const PulseTrain& train, Axis axis) : m_axis(axis), m_direction(train.direction)
{
    const auto pulses = train.usable();
    const auto each = [&pulses](auto pick) {
        return seriesOf(pulses, [pick](const Pulse* pulse) { return pick(pulse->spot); });
    };
    const Series times = each([](const Spot& spot) { return spot.time; });
    const Series clamps = each([](const Spot& spot) { return spot.clamp; });
    const Series positions = each([this](const Spot& spot) { return positionOf(spot); });

    std::vector<std::size_t> order(pulses.size());
    std::ranges::generate(order, [next = std::size_t{0}]() mutable { return next++; });
    std::ranges::sort(order, {}, [&positions](std::size_t i) { return positions[i]; });
    for (const std::size_t i : order) {
        const bool joins =
            axis == Axis::Clamp && !m_members.empty() && clamps[i] - clamps[m_members.back().front()] < knotWidth;
        if (!joins) m_members.emplace_back();
        m_members.back().push_back(i);
    }

    m_knots = meansAtKnots(positions);
    m_times = meansAtKnots(times);
    m_clamps = meansAtKnots(clamps);
    // Breathing moves each pulse's peak. Over three pulses, a value no longer depends on which one it falls on.
    m_aboveClamp = meansAtKnots(movingMean(each([](const Spot& spot) { return spot.upper - spot.clamp; }), 1));
    m_belowClamp = meansAtKnots(movingMean(each([](const Spot& spot) { return spot.clamp - spot.lower; }), 1));
}

Series Track::meansAtKnots(SeriesView values) const
{
    return seriesOf(m_members, [values](const std::vector<std::size_t>& members) {
        double total = 0;
        for (const std::size_t i : members)
            total += values[i];
        return total / real(members.size());
    });
}

double Track::positionOf(const Spot& spot) const
{
    if (m_axis == Axis::Clamp) return spot.clamp;
    return m_direction == Direction::Rising ? spot.time : -spot.time;
}

Spot Track::spotAt(double position) const
{
    const auto at = [&](const Series& values) { return interpolate(m_knots, values, position); };
    const MmHg clamp = m_axis == Axis::Clamp ? position : at(m_clamps);
    return {at(m_times), clamp, clamp + at(m_aboveClamp), clamp - at(m_belowClamp)};
}

} // namespace sphygma::cuff
