#include "device/procedures/module_reading.h"

#include "device/inflation/guard.h"

namespace sphygma::device {

std::vector<Command> ModuleReading::step(const Situation& situation)
{
    constexpr Seconds longestAbort = 10;
    if (m_phase == Phase::Waiting && situation.restLeft <= 0) {
        m_phase = Phase::Inflating;
        m_since = situation.now;
        return {MeasureCommand{m_age}};
    }
    if (m_phase == Phase::Waiting || m_phase == Phase::Idle) return {};
    const ModuleStatus status = situation.module.value_or(ModuleStatus());
    if (m_phase != Phase::Venting) return watch(situation, status);

    if (status.atWork && situation.now - m_since < longestAbort) return {};
    if (status.atWork) warnOfFullCuff();
    m_phase = Phase::Idle;
    return {};
}

void ModuleReading::warnOfFullCuff()
{
    const Message alarm = Message::tr("The device does not report that the cuff is empty: take it off the arm now.");
    if (m_ending.abort)
        m_ending.abort->message = Message::tr("%1 %2").arg(m_ending.abort->message).arg(alarm);
    else
        m_ending.abort = Error{ErrorKind::ValveStuck, alarm};
}

std::vector<Command> ModuleReading::watch(const Situation& situation, const ModuleStatus& status)
{
    m_ending.highest = status.highest;
    if (!m_ending.abort && status.highest > ceilingFor(m_age)) m_ending.abort = errorFor(wire::Cause::PressureLimit);
    if (!m_ending.abort && situation.now - m_since > longestInflation)
        m_ending.abort = errorFor(wire::Cause::TimeLimit);
    if (m_ending.abort) {
        m_phase = Phase::Venting;
        m_since = situation.now;
        return {VentCommand{}};
    }
    m_phase = situation.pressure.value_or(0) < status.highest - 4 ? Phase::Deflating : Phase::Inflating;
    if (!status.verdict) return {};
    m_phase = status.atWork ? Phase::Venting : Phase::Idle;
    m_since = situation.now;
    if (!*status.verdict)
        m_ending.abort = status.verdict->error();
    else if (const auto possible = checkPossible(**status.verdict); !possible)
        m_ending.abort = Error{ErrorKind::Implausible,
                               Message::tr("The module's reading cannot be true. %1").arg(possible.error().message)};
    else
        m_ending.moduleReading = **status.verdict;
    return {};
}

void ModuleReading::stop()
{
    if (!m_ending.abort) m_ending.abort = stoppedByUser();
    if (m_phase == Phase::Waiting) m_phase = Phase::Idle;
}

void ModuleReading::lose(const Error& error)
{
    if (m_ending.abort && m_phase == Phase::Venting) warnOfFullCuff();
    if (!m_ending.abort) m_ending.abort = error;
    m_phase = Phase::Idle;
}

std::optional<Ending> ModuleReading::ending() const
{
    if (m_phase != Phase::Idle) return std::nullopt;
    Ending ending = m_ending;
    if (ending.abort) ending.moduleReading.reset();
    return ending;
}

} // namespace sphygma::device
