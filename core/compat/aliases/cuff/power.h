#pragma once

#include "core/cuff/power.h"

namespace sphygma::cuff {

using ReadOff [[deprecated("Use Readout.")]] = Readout;

[[deprecated("Use computePowerCurve.")]] inline std::optional<PowerCurve> powerCurveOf(const PulseTrain& train,
                                                                                       const CurveParameters& method)
{
    return computePowerCurve(train, method);
}

[[deprecated("Use findCrossing.")]] inline std::optional<Readout> readOff(const PowerCurve& curve,
                                                                          const Crossing& crossing)
{
    return findCrossing(curve, crossing);
}

[[deprecated("Use findCurveMaximum.")]] inline std::optional<RampPoint> maximumOf(const PowerCurve& curve)
{
    return findCurveMaximum(curve);
}

} // namespace sphygma::cuff
