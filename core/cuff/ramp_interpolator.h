#pragma once

#include "core/cuff/profile/profile.h"
#include "core/cuff/pulses.h"

namespace sphygma::cuff {

MmHg pressureOnScale(const RampPoint& spot, PressureScale scale);

/// Places the usable pulses on an axis that increases with the clamp pressure, and interpolates between them. The axis
/// is either that pressure or time, which is negated on a falling ramp. Pulses at nearly the same pressure, as on a
/// step, share one knot.
class RampInterpolator {
public:
    RampInterpolator(const PulseTrain& train, RampAxis axis);

    SeriesView knots() const { return m_knots; }
    /// Takes one value for each pulse in `train.usable()`, and returns the mean at each knot.
    Series meansAtKnots(SeriesView values) const;
    RampPoint pointAt(double position) const;
    double axisPosition(const RampPoint& spot) const;

    // These are the names that the first release used.
    [[deprecated("Use pointAt.")]] RampPoint spotAt(double position) const { return pointAt(position); }
    [[deprecated("Use axisPosition.")]] double positionOf(const RampPoint& spot) const { return axisPosition(spot); }

private:
    RampAxis m_axis;
    Direction m_direction;
    /// The pulses of each knot, as indices into `train.usable()`.
    std::vector<std::vector<std::size_t>> m_members;
    Series m_knots;
    Series m_times;
    Series m_clamps;
    Series m_aboveClamp;
    Series m_belowClamp;
};

} // namespace sphygma::cuff
