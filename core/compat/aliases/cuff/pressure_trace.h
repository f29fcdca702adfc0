#pragma once

#include "core/cuff/pressure_trace.h"

namespace sphygma::cuff {

[[deprecated("Use toTraceSamples.")]] inline std::size_t samplesIn(Seconds duration)
{
    return toTraceSamples(duration);
}

[[deprecated("Use findScaleToMmHg.")]] inline Result<double> mmHgPerUnitOf(const Channel& channel, Warnings& warnings)
{
    return findScaleToMmHg(channel, warnings);
}

[[deprecated("Use makePressureTrace.")]] inline Result<PressureTrace> traceOf(const Channel& channel,
                                                                              Warnings& warnings)
{
    return makePressureTrace(channel, warnings);
}

} // namespace sphygma::cuff
