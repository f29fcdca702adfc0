#include "core/clinical/schedule.h"

namespace sphygma::clinical {

ProcedureSchedule::ProcedureSchedule(const ProcedurePlan& plan, Seconds now)
    : m_plan(plan), m_step(nextStep(plan, {}).value()), m_startedAt(now - plan.interval)
{
    startCountdown(now);
}

Seconds ProcedureSchedule::timeLeft(Seconds now) const
{
    return m_state == State::CountingDown ? std::max(m_dueAt - now, 0.0) : 0;
}

void ProcedureSchedule::proceed(Seconds now)
{
    if (m_state == State::AwaitingConfirmation) {
        m_confirmedAt = now;
        startCountdown(now);
    } else if (m_state == State::CountingDown || m_state == State::AwaitingRepeat) {
        m_state = State::CountingDown;
        m_dueAt = now;
    }
}

void ProcedureSchedule::beginReading(Seconds now)
{
    // A manually entered reading needs no confirmation first.
    if (m_state == State::AwaitingConfirmation) m_confirmedAt = now;
    m_state = State::Measuring;
    m_startedAt = now;
}

void ProcedureSchedule::endReading(const std::optional<Vitals>& vitals, Seconds now)
{
    m_failuresInARow = vitals ? 0 : m_failuresInARow + 1;
    if (vitals) m_validReadings.push_back(*vitals);
    const auto next = nextStep(m_plan, m_validReadings);
    if (!next || m_plan.procedure == ProcedureKind::Single) {
        m_state = State::Complete;
        return;
    }
    m_step = *next;
    // Unattended interval readings tolerate one failure. After two, the cuff should not keep inflating on the arm.
    const int tolerated = m_plan.procedure == ProcedureKind::Interval ? 1 : 0;
    if (m_failuresInARow > tolerated)
        m_state = State::AwaitingRepeat;
    else if (m_step.cue != OperatorPrompt::None)
        m_state = State::AwaitingConfirmation;
    else
        startCountdown(now);
}

void ProcedureSchedule::startCountdown(Seconds now)
{
    m_state = State::CountingDown;
    switch (m_step.since) {
    case WaitOrigin::EndOfLastReading: m_dueAt = now + m_step.wait; break;
    case WaitOrigin::StartOfLastReading: m_dueAt = m_startedAt + m_step.wait; break;
    case WaitOrigin::Cue: m_dueAt = m_confirmedAt + m_step.wait; break;
    }
}

} // namespace sphygma::clinical
