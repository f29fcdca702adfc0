#include "device/drivers/common/emulated_cuff.h"

namespace sphygma::simulator {

EmulatedCuff::EmulatedCuff(const SimulatorConfig& setup) : m_setup(setup)
{
    m_pneumatics.leakAt250 = setup.leakMmHgPerMinuteAt250 / 60;
    m_pneumatics.valveStuck = setup.fault == Fault::ValveStuck;
}

void EmulatedCuff::start()
{
    m_phase = CuffPhase::Inflating;
    m_pneumatics.safe = false;
    m_pneumatics.open = wire::Valve::None;
    m_pneumatics.pumpStuck = m_setup.fault == Fault::PumpStuck;
    m_pneumatics.flow = m_setup.fault == Fault::Loose || m_setup.fault == Fault::Leak ? 2 : 25;
    m_inflatedFor = 0;
}

void EmulatedCuff::abort()
{
    finish(EndReason::Aborted);
}

void EmulatedCuff::drive(bool pump, bool firstValveOpen, bool secondValveOpen)
{
    if (m_phase == CuffPhase::Open) m_inflatedFor = 0;
    m_pneumatics.safe = firstValveOpen && secondValveOpen;
    m_phase = m_pneumatics.safe ? CuffPhase::Open : CuffPhase::Driven;
    m_pneumatics.flow = pump ? 20 : 0;
    m_pneumatics.open = firstValveOpen ? wire::Valve::First : wire::Valve::None;
    if (secondValveOpen) m_pneumatics.open = wire::Valve::Second;
}

void EmulatedCuff::finish(EndReason end)
{
    if (isMeasuring()) m_endReason = end;
    m_phase = CuffPhase::Open;
    m_pneumatics.safe = true;
}

void EmulatedCuff::advance(Seconds step, const PatientParameters& patient)
{
    m_pneumatics.advance(step);
    m_inflatedFor += step;
    if (m_pneumatics.switchTripped) finish(EndReason::OverPressure);
    if (m_inflatedFor > 170) finish(EndReason::Timeout);
    if (m_phase == CuffPhase::Inflating && m_inflatedFor > 6 && m_pneumatics.pressure < 20)
        finish(m_setup.fault == Fault::Leak ? EndReason::Leak : EndReason::Loose);
    if (m_phase == CuffPhase::Inflating && m_pneumatics.pressure > std::max(160.0, patient.systolic + 25)) {
        m_phase = CuffPhase::Deflating;
        m_pneumatics.flow = -5;
    }
    if (m_phase == CuffPhase::Deflating && m_pneumatics.pressure < patient.diastolic - 10)
        finish(m_setup.fault == Fault::Motion || m_setup.fault == Fault::Fibrillation ? EndReason::Movement
                                                                                      : EndReason::Completed);
}

int EmulatedCuff::sensorReading() const
{
    return static_cast<int>(
        std::lround(std::max(0.0, m_setup.sensorGain * m_pneumatics.pressure + m_setup.sensorOffset)));
}

wire::ControllerState EmulatedCuff::state() const
{
    if (m_phase != CuffPhase::Open) return wire::ControllerState::Inflated;
    return m_pneumatics.pressure < 15 ? wire::ControllerState::Idle : wire::ControllerState::Venting;
}

} // namespace sphygma::simulator
