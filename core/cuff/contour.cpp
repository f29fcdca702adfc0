#include "core/cuff/contour.h"

#include "core/signal/filters.h"
#include "core/signal/statistics.h"

namespace sphygma::cuff {

MmHgSeconds areaAbove(const Pulse& pulse, MmHg level)
{
    MmHg total = 0;
    for (const MmHg sample : pulse.contour)
        total += std::max(sample - level, 0.0);
    return total / traceRate;
}

SteepestRise findSteepestRise(const Pulse& pulse)
{
    const Series slope = derivative(SeriesView(pulse.contour).first(pulse.peak + 1), traceRate);
    const std::size_t steepest = indexOfMaximum(slope);
    return {refinePeak(slope, steepest), pulse.contour[steepest], slope[steepest]};
}

double findRisingCrossing(const Pulse& pulse, Fraction fraction)
{
    std::size_t i = pulse.peak;
    while (i > 1 && pulse.contour[i - 1] > fraction * pulse.height)
        --i;
    return interpolateCrossing(pulse.contour, i, i - 1, fraction * pulse.height);
}

double findFallingCrossing(const Pulse& pulse, Fraction fraction)
{
    std::size_t i = pulse.peak;
    while (i + 2 < pulse.contour.size() && pulse.contour[i + 1] > fraction * pulse.height)
        ++i;
    return interpolateCrossing(pulse.contour, i, i + 1, fraction * pulse.height);
}

} // namespace sphygma::cuff
