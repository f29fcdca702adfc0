#include "core/trigger/trigger_monitor.h"

#include "core/signal/series.h"

#include <algorithm>
#include <utility>

namespace sphygma::trigger {

TriggerMonitor::TriggerMonitor(const NightPlan& plan, const NightLog& previousLog)
    : m_sameArm(plan.sameArm),
      m_rule(plan.rule, previousLog.baseline, previousLog.triggers),
      m_trace(previousLog.trace.size()),
      m_thresholdsAdapt(plan.rule.learning == LearningMode::Always)
{}

void TriggerMonitor::recordOcclusion(Seconds time)
{
    if (m_occlusions.empty() || m_occlusions.back().to < time) m_occlusions.push_back({time, time});
    m_occlusions.back().to = time + occlusionRecoveryTime;
}

std::optional<Trigger> TriggerMonitor::process(SignalValue value, CuffAvailability cuff)
{
    constexpr Seconds thresholdLogInterval = 300;
    const auto occlusion = std::ranges::lower_bound(m_occlusions, value.t, {}, &TimeSpan::to);
    const bool occluded = occlusion != m_occlusions.end() && occlusion->from <= value.t;
    if (occluded && m_sameArm) value.value = missing;
    m_trace.add(value, m_logIncrement.trace);
    // Nobody verifies at night which arm the sensor is on, so these values are withheld from the rule in either case.
    if (occluded) return std::nullopt;

    const auto thresholds = m_rule.thresholdsAt(value.t);
    if (thresholds &&
        (!m_thresholdsLoggedAt || (m_thresholdsAdapt && value.t >= *m_thresholdsLoggedAt + thresholdLogInterval))) {
        m_thresholdsLoggedAt = value.t;
        m_logIncrement.thresholds.push_back({value.t, *thresholds});
    }
    const auto trigger = m_rule.process(value, cuff);
    if (trigger) m_logIncrement.triggers.push_back(*trigger);
    return trigger;
}

NightLog TriggerMonitor::takeLogIncrement(Seconds until, Seconds traceUntil)
{
    m_trace.fill(traceUntil, m_logIncrement.trace);
    m_logIncrement.until = until;
    m_logIncrement.baseline = m_rule.baseline();
    return std::exchange(m_logIncrement, {});
}

} // namespace sphygma::trigger
