#include "device/procedures/module_measurement.h"

#include "device/inflation/cuff_safety_monitor.h"

namespace sphygma::device {

std::vector<Command> ModuleMeasurement::step(const ProcedureInput& input)
{
    constexpr Seconds abortTimeout = 10;
    if (m_phase == MeasurementPhase::Waiting && input.restLeft <= 0) {
        m_phase = MeasurementPhase::Inflating;
        m_phaseStartTime = input.now;
        return {MeasureCommand{m_age}};
    }
    if (m_phase == MeasurementPhase::Waiting || m_phase == MeasurementPhase::Idle) return {};
    const ModuleStatus status = input.module.value_or(ModuleStatus());
    if (m_phase != MeasurementPhase::Venting) return supervise(input, status);

    if (status.isBusy && input.now - m_phaseStartTime < abortTimeout) return {};
    if (status.isBusy) warnCuffStillInflated();
    m_phase = MeasurementPhase::Idle;
    return {};
}

void ModuleMeasurement::warnCuffStillInflated()
{
    const Message alarm = Message::tr("The device does not report that the cuff is empty: take it off the arm now.");
    if (m_result.error)
        m_result.error->message = Message::tr("%1 %2").arg(m_result.error->message).arg(alarm);
    else
        m_result.error = Error{ErrorKind::ValveStuck, alarm};
}

std::vector<Command> ModuleMeasurement::supervise(const ProcedureInput& input, const ModuleStatus& status)
{
    m_result.peakPressure = status.peakPressure;
    if (!m_result.error && status.peakPressure > cuffPressureLimit(m_age))
        m_result.error = toError(wire::VentCause::PressureLimit);
    if (!m_result.error && input.now - m_phaseStartTime > maxInflationTime)
        m_result.error = toError(wire::VentCause::TimeLimit);
    if (m_result.error) {
        m_phase = MeasurementPhase::Venting;
        m_phaseStartTime = input.now;
        return {VentCommand{}};
    }
    m_phase = input.pressure.value_or(0) < status.peakPressure - 4 ? MeasurementPhase::Deflating
                                                                   : MeasurementPhase::Inflating;
    if (!status.result) return {};
    m_phase = status.isBusy ? MeasurementPhase::Venting : MeasurementPhase::Idle;
    m_phaseStartTime = input.now;
    if (!*status.result)
        m_result.error = status.result->error();
    else if (const auto possible = checkPlausible(**status.result); !possible)
        m_result.error = Error{ErrorKind::Implausible,
                               //: %1 is a sentence that gives the reason.
                               Message::tr("The module's reading is implausible. %1").arg(possible.error().message)};
    else
        m_result.moduleReading = **status.result;
    return {};
}

void ModuleMeasurement::stop()
{
    if (!m_result.error) m_result.error = stoppedByUserError();
    if (m_phase == MeasurementPhase::Waiting) m_phase = MeasurementPhase::Idle;
}

void ModuleMeasurement::abortWithError(const Error& error)
{
    if (m_result.error && m_phase == MeasurementPhase::Venting) warnCuffStillInflated();
    if (!m_result.error) m_result.error = error;
    m_phase = MeasurementPhase::Idle;
}

std::optional<ProcedureResult> ModuleMeasurement::result() const
{
    if (m_phase != MeasurementPhase::Idle) return std::nullopt;
    ProcedureResult ending = m_result;
    if (ending.error) ending.moduleReading.reset();
    return ending;
}

} // namespace sphygma::device
