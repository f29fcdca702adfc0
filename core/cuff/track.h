#pragma once

#include "core/cuff/profile/profile.h"
#include "core/cuff/pulses.h"

namespace sphygma::cuff {

MmHg readFrom(const Spot& spot, Scale scale);

/// The usable pulses laid out along an axis that grows with the clamp pressure: that pressure itself, or time,
/// negated on a falling ramp. Pulses that stand together, as on a step, share one knot.
class Track {
public:
    Track(const PulseTrain& train, Axis axis);

    SeriesView knots() const { return m_knots; }
    /// From one value for each of `train.usable()`, the mean at each knot.
    Series meansAtKnots(SeriesView values) const;
    Spot spotAt(double position) const;
    double positionOf(const Spot& spot) const;

private:
    Axis m_axis;
    Direction m_direction;
    /// Indices into `train.usable()`.
    std::vector<std::vector<std::size_t>> m_members;
    Series m_knots;
    Series m_times;
    Series m_clamps;
    Series m_aboveClamp;
    Series m_belowClamp;
};

} // namespace sphygma::cuff
