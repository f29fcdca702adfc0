#pragma once

#include "core/base/error.h"
#include "core/signal/curve.h"
#include "core/signal/recording.h"

namespace sphygma::cuff {

/// Every recording is brought to this rate before it is analysed.
inline constexpr Hertz traceRate = 100;

/// The number of trace samples in a duration.
inline std::size_t samplesIn(Seconds duration)
{
    return nearestIndex(duration * traceRate);
}

struct Gap {
    Seconds from = 0;
    Seconds to = 0;
};

/// The tissue pressure TP in mmHg over seconds, free of glitches and of what is too fast to be a pulse.
struct PressureTrace {
    /// Runs straight across the gaps, so that filters can pass.
    Curve pressure;
    std::vector<Gap> gaps;
};

/// Takes a channel with no unit for mmHg, with a warning.
Result<double> mmHgPerUnitOf(const Channel& channel, Warnings& warnings);

Result<PressureTrace> traceOf(const Channel& channel, Warnings& warnings);

} // namespace sphygma::cuff
