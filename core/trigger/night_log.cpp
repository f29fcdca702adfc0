#include "core/trigger/night_log.h"

#include "core/signal/series.h"

#include <algorithm>
#include <ranges>

namespace sphygma::trigger {

std::size_t NightPlan::slotsBefore(Seconds time) const
{
    return timedEvery ? nearestIndex(std::ceil(std::min(time, length) / *timedEvery)) : 0;
}

void NightLog::addGap(const MonitoringGap& gap)
{
    for (MonitoringGap& earlier : std::views::reverse(gaps))
        if (earlier.lack == gap.lack && earlier.to >= gap.from) {
            earlier.to = std::max(earlier.to, gap.to);
            return;
        }
    gaps.push_back(gap);
}

void NightLog::append(const NightLog& piece)
{
    until = piece.until;
    clockUnixS = piece.clockUnixS;
    trace.insert(trace.end(), piece.trace.begin(), piece.trace.end());
    triggers.insert(triggers.end(), piece.triggers.begin(), piece.triggers.end());
    thresholds.insert(thresholds.end(), piece.thresholds.begin(), piece.thresholds.end());
    for (const MonitoringGap& gap : piece.gaps)
        addGap(gap);
    baseline = piece.baseline;
    nextSlot = piece.nextSlot;
}

} // namespace sphygma::trigger
