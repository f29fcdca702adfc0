#pragma once

#include "core/base/error.h"
#include "core/signal/curve.h"
#include "core/signal/recording.h"

namespace sphygma::cuff {

/// Every recording is resampled to this rate before it is analysed.
inline constexpr Hertz traceRate = 100;

/// Converts a duration to a number of samples at `traceRate`.
inline std::size_t toTraceSamples(Seconds duration)
{
    return nearestIndex(duration * traceRate);
}

/// A time interval in which the recording has no valid samples.
struct Gap {
    Seconds from = 0;
    Seconds to = 0;
};

/// The tissue pressure TP in mmHg against time in seconds, with glitches removed and low-pass filtered.
struct PressureTrace {
    /// Gaps are bridged by linear interpolation, so that filters can run across them.
    Curve pressure;
    std::vector<Gap> gaps;
};

/// Returns the factor from the channel's unit to mmHg. A channel with no unit is assumed to be in mmHg, with a warning.
Result<double> findScaleToMmHg(const Channel& channel, Warnings& warnings);

Result<PressureTrace> makePressureTrace(const Channel& channel, Warnings& warnings);

} // namespace sphygma::cuff
