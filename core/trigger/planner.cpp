#include "core/trigger/planner.h"

#include "core/signal/series.h"

#include <utility>

namespace sphygma::trigger {

namespace {

/// An older value says nothing about the moment at which the cuff would fill.
constexpr Seconds staleAfter = 15;
/// A reading that could not begin within this time of its moment is missed, not made up for.
constexpr Seconds latestStart = 600;

} // namespace

Planner::Planner(const Plan& plan, const Log& soFar, Seconds now)
    : m_plan(plan),
      m_watcher(plan, soFar),
      m_now(now),
      m_freeAt(now > 0 ? now + pause : 0),
      m_nextSlot(soFar.nextSlot),
      m_connectedAt(now),
      m_soundAt(now)
{
    if (now > soFar.until) m_watcher.noteGap({soFar.until, now, Lack::Program});
}

void Planner::noteGaps(const Scene& scene)
{
    if (scene.now - m_now > 60) {
        m_watcher.noteGap({m_now, scene.now, Lack::Program});
        m_connectedAt = m_soundAt = scene.now;
    }
    if (scene.cuffConnected)
        m_connectedAt = scene.now;
    else if (scene.now - m_connectedAt > 10)
        m_watcher.noteGap({m_connectedAt, scene.now, Lack::Device});
    // A box that is away has its gap already, and a cuff may hide the signal.
    if (!scene.cuffConnected || (m_running && scene.now - m_soundAt <= 60)) m_soundAt = scene.now;
    if (scene.now - m_soundAt > 60) m_watcher.noteGap({m_soundAt, scene.now, Lack::Signal});
}

std::optional<Order> Planner::step(const Scene& scene, std::span<const Value> values)
{
    noteGaps(scene);
    m_now = scene.now;
    if (scene.cuffTight) m_watcher.noteSqueeze(m_now);
    while (!m_running && nextTimed() && m_now > *nextTimed() + std::min(latestStart, *m_plan.timedEvery / 2))
        ++m_nextSlot;
    if (m_now > m_freeAt + latestStart) m_retry.reset();

    const bool free = !m_running && scene.cuffConnected && m_now >= m_freeAt && m_now < m_plan.length;
    std::optional<Order> order = free ? std::exchange(m_retry, {}) : std::nullopt;
    if (free && !order && nextTimed() && m_now >= *nextTimed()) order = Order();
    for (const Value& value : values) {
        m_last = value;
        if (!std::isnan(value.value)) m_soundAt = m_now;
        const bool may = free && !order && !triggersSuspended() && m_now - value.t <= staleAfter;
        if (const auto trigger = m_watcher.take(value, may ? Cuff::Free : Cuff::Busy)) order = Order{trigger, false};
    }
    if (order) m_running = order;
    return order;
}

void Planner::finish(Attempt attempt)
{
    const Order order = std::exchange(m_running, {}).value();
    if (!order.trigger && !order.isRetry) ++m_nextSlot;
    m_freeAt = m_now + pause;
    if (attempt != Attempt::Stopped) m_failures = attempt == Attempt::Failed ? m_failures + 1 : 0;
    if (attempt == Attempt::Failed && !order.isRetry) m_retry = Order{order.trigger, true};
}

Log Planner::takePiece()
{
    Log piece = m_watcher.takePiece(m_now, m_now >= m_plan.length ? m_now : m_now - staleAfter);
    piece.nextSlot = m_nextSlot;
    return piece;
}

std::optional<double> Planner::value() const
{
    if (!m_last || std::isnan(m_last->value) || m_now - m_last->t > staleAfter) return std::nullopt;
    return m_last->value;
}

std::optional<Seconds> Planner::nextTimed() const
{
    if (m_nextSlot >= m_plan.slotsBefore(m_plan.length)) return std::nullopt;
    return real(m_nextSlot) * *m_plan.timedEvery;
}

} // namespace sphygma::trigger
