#include "core/clinical/schedule.h"

namespace sphygma::clinical {

Schedule::Schedule(const ProcedurePlan& plan, Seconds now)
    : m_plan(plan), m_step(nextStep(plan, {}).value()), m_startedAt(now - plan.interval)
{
    countDown(now);
}

Seconds Schedule::timeLeft(Seconds now) const
{
    return m_state == State::Counting ? std::max(m_dueAt - now, 0.0) : 0;
}

void Schedule::proceed(Seconds now)
{
    if (m_state == State::AwaitingCue) {
        m_cueAt = now;
        countDown(now);
    } else if (m_state == State::Counting || m_state == State::AwaitingRepeat) {
        m_state = State::Counting;
        m_dueAt = now;
    }
}

void Schedule::beginReading(Seconds now)
{
    // A reading that is typed in needs no key first.
    if (m_state == State::AwaitingCue) m_cueAt = now;
    m_state = State::Measuring;
    m_startedAt = now;
}

void Schedule::endReading(const std::optional<Vitals>& vitals, Seconds now)
{
    m_failuresInARow = vitals ? 0 : m_failuresInARow + 1;
    if (vitals) m_done.push_back(*vitals);
    const auto next = nextStep(m_plan, m_done);
    if (!next || m_plan.procedure == Procedure::Single) {
        m_state = State::Complete;
        return;
    }
    m_step = *next;
    // Unattended repeats ride out one failure. After two, the cuff should not go on squeezing an arm.
    const int tolerated = m_plan.procedure == Procedure::Interval ? 1 : 0;
    if (m_failuresInARow > tolerated)
        m_state = State::AwaitingRepeat;
    else if (m_step.cue != Cue::None)
        m_state = State::AwaitingCue;
    else
        countDown(now);
}

void Schedule::countDown(Seconds now)
{
    m_state = State::Counting;
    switch (m_step.since) {
    case Since::EndOfLastReading: m_dueAt = now + m_step.wait; break;
    case Since::StartOfLastReading: m_dueAt = m_startedAt + m_step.wait; break;
    case Since::Cue: m_dueAt = m_cueAt + m_step.wait; break;
    }
}

} // namespace sphygma::clinical
