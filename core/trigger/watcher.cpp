#include "core/trigger/watcher.h"

#include "core/signal/series.h"

#include <algorithm>
#include <utility>

namespace sphygma::trigger {

Watcher::Watcher(const Plan& plan, const Log& soFar)
    : m_sameArm(plan.sameArm),
      m_rule(plan.rule, soFar.baseline, soFar.triggers),
      m_trace(soFar.trace.size()),
      m_thresholdsMove(plan.rule.learning == Learning::Always)
{}

void Watcher::noteSqueeze(Seconds time)
{
    if (m_squeezes.empty() || m_squeezes.back().to < time) m_squeezes.push_back({time, time});
    m_squeezes.back().to = time + recovery;
}

std::optional<Trigger> Watcher::take(Value value, Cuff cuff)
{
    constexpr Seconds notedEvery = 300;
    const auto squeeze = std::ranges::lower_bound(m_squeezes, value.t, {}, &Span::to);
    const bool squeezed = squeeze != m_squeezes.end() && squeeze->from <= value.t;
    if (squeezed && m_sameArm) value.value = missing;
    m_trace.add(value, m_piece.trace);
    // Nobody checks at night which arm the sensor is on, so the rule is spared these either way.
    if (squeezed) return std::nullopt;

    const auto thresholds = m_rule.thresholdsAt(value.t);
    if (thresholds && (!m_thresholdsNotedAt || (m_thresholdsMove && value.t >= *m_thresholdsNotedAt + notedEvery))) {
        m_thresholdsNotedAt = value.t;
        m_piece.thresholds.push_back({value.t, *thresholds});
    }
    const auto trigger = m_rule.take(value, cuff);
    if (trigger) m_piece.triggers.push_back(*trigger);
    return trigger;
}

Log Watcher::takePiece(Seconds until, Seconds traceUntil)
{
    m_trace.fill(traceUntil, m_piece.trace);
    m_piece.until = until;
    m_piece.baseline = m_rule.baseline();
    return std::exchange(m_piece, {});
}

} // namespace sphygma::trigger
