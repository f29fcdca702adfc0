#include "core/trigger/night_scheduler.h"

#include "core/signal/series.h"

#include <utility>

namespace sphygma::trigger {

namespace {

/// An older value no longer describes the moment at which the cuff would inflate.
constexpr Seconds triggerValueStaleAfter = 15;
/// A reading that cannot start within this time of being due counts as missed, and is not taken later.
constexpr Seconds maxStartDelay = 600;

} // namespace

NightScheduler::NightScheduler(const NightPlan& plan, const NightLog& previousLog, Seconds now)
    : m_plan(plan),
      m_monitor(plan, previousLog),
      m_now(now),
      m_freeAt(now > 0 ? now + minRestAfterReading : 0),
      m_nextSlot(previousLog.nextSlot),
      m_connectedAt(now),
      m_lastValidSignalAt(now)
{
    if (now > previousLog.until) m_monitor.recordGap({previousLog.until, now, GapCause::Program});
}

void NightScheduler::recordGaps(const CuffSnapshot& cuff)
{
    if (cuff.now - m_now > 60) {
        m_monitor.recordGap({m_now, cuff.now, GapCause::Program});
        m_connectedAt = m_lastValidSignalAt = cuff.now;
    }
    if (cuff.cuffConnected)
        m_connectedAt = cuff.now;
    else if (cuff.now - m_connectedAt > 10)
        m_monitor.recordGap({m_connectedAt, cuff.now, GapCause::Device});
    // A disconnected device already has its own gap, and an inflated cuff may suppress the signal.
    if (!cuff.cuffConnected || (m_activeRequest && cuff.now - m_lastValidSignalAt <= 60))
        m_lastValidSignalAt = cuff.now;
    if (cuff.now - m_lastValidSignalAt > 60) m_monitor.recordGap({m_lastValidSignalAt, cuff.now, GapCause::Signal});
}

std::optional<ReadingRequest> NightScheduler::step(const CuffSnapshot& cuff, std::span<const SignalValue> values)
{
    recordGaps(cuff);
    m_now = cuff.now;
    if (cuff.cuffTight) m_monitor.recordOcclusion(m_now);
    while (!m_activeRequest && nextTimed() && m_now > *nextTimed() + std::min(maxStartDelay, *m_plan.timedEvery / 2))
        ++m_nextSlot;
    if (m_now > m_freeAt + maxStartDelay) m_retry.reset();

    const bool free = !m_activeRequest && cuff.cuffConnected && m_now >= m_freeAt && m_now < m_plan.length;
    std::optional<ReadingRequest> request = free ? std::exchange(m_retry, {}) : std::nullopt;
    if (free && !request && nextTimed() && m_now >= *nextTimed()) request = ReadingRequest();
    for (const SignalValue& value : values) {
        m_lastValue = value;
        if (!std::isnan(value.value)) m_lastValidSignalAt = m_now;
        const bool mayTrigger = free && !request && !triggersSuspended() && m_now - value.t <= triggerValueStaleAfter;
        if (const auto trigger = m_monitor.process(value, mayTrigger ? CuffAvailability::Free : CuffAvailability::Busy))
            request = ReadingRequest{trigger, false};
    }
    if (request) m_activeRequest = request;
    return request;
}

void NightScheduler::finish(AttemptResult attempt)
{
    const ReadingRequest request = std::exchange(m_activeRequest, {}).value();
    if (!request.trigger && !request.isRetry) ++m_nextSlot;
    m_freeAt = m_now + minRestAfterReading;
    if (attempt != AttemptResult::Stopped) m_failures = attempt == AttemptResult::Failed ? m_failures + 1 : 0;
    if (attempt == AttemptResult::Failed && !request.isRetry) m_retry = ReadingRequest{request.trigger, true};
}

NightLog NightScheduler::takeLogIncrement()
{
    NightLog piece = m_monitor.takeLogIncrement(m_now, m_now >= m_plan.length ? m_now : m_now - triggerValueStaleAfter);
    piece.nextSlot = m_nextSlot;
    return piece;
}

std::optional<double> NightScheduler::value() const
{
    if (!m_lastValue || std::isnan(m_lastValue->value) || m_now - m_lastValue->t > triggerValueStaleAfter)
        return std::nullopt;
    return m_lastValue->value;
}

std::optional<Seconds> NightScheduler::nextTimed() const
{
    if (m_nextSlot >= m_plan.slotsBefore(m_plan.length)) return std::nullopt;
    return toDouble(m_nextSlot) * *m_plan.timedEvery;
}

} // namespace sphygma::trigger
