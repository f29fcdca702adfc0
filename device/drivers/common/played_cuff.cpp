#include "device/drivers/common/played_cuff.h"

namespace sphygma::simulator {

ModuleCuff::ModuleCuff(const Setup& setup) : m_setup(setup)
{
    m_air.leakAt250 = setup.leakMmHgPerMinuteAt250 / 60;
    m_air.valveStuck = setup.fault == Fault::ValveStuck;
}

void ModuleCuff::start()
{
    m_phase = Phase::Rising;
    m_air.safe = false;
    m_air.open = wire::Valve::None;
    m_air.pumpStuck = m_setup.fault == Fault::PumpStuck;
    m_air.flow = m_setup.fault == Fault::Loose || m_setup.fault == Fault::Leak ? 2 : 25;
    m_inflatedFor = 0;
}

void ModuleCuff::abort()
{
    finish(End::Aborted);
}

void ModuleCuff::drive(bool pump, bool firstValveOpen, bool secondValveOpen)
{
    if (m_phase == Phase::Open) m_inflatedFor = 0;
    m_air.safe = firstValveOpen && secondValveOpen;
    m_phase = m_air.safe ? Phase::Open : Phase::Driven;
    m_air.flow = pump ? 20 : 0;
    m_air.open = firstValveOpen ? wire::Valve::First : wire::Valve::None;
    if (secondValveOpen) m_air.open = wire::Valve::Second;
}

void ModuleCuff::finish(End end)
{
    if (measuring()) m_end = end;
    m_phase = Phase::Open;
    m_air.safe = true;
}

void ModuleCuff::advance(Seconds step, const Patient& patient)
{
    m_air.advance(step);
    m_inflatedFor += step;
    if (m_air.switchTripped) finish(End::OverPressure);
    if (m_inflatedFor > 170) finish(End::TooLong);
    if (m_phase == Phase::Rising && m_inflatedFor > 6 && m_air.pressure < 20)
        finish(m_setup.fault == Fault::Leak ? End::Leak : End::Loose);
    if (m_phase == Phase::Rising && m_air.pressure > std::max(160.0, patient.systolic + 25)) {
        m_phase = Phase::Falling;
        m_air.flow = -5;
    }
    if (m_phase == Phase::Falling && m_air.pressure < patient.diastolic - 10)
        finish(m_setup.fault == Fault::Motion || m_setup.fault == Fault::Fibrillation ? End::Movement : End::Read);
}

int ModuleCuff::sensed() const
{
    return static_cast<int>(std::lround(std::max(0.0, m_setup.sensorGain * m_air.pressure + m_setup.sensorOffset)));
}

wire::State ModuleCuff::state() const
{
    if (m_phase != Phase::Open) return wire::State::Inflated;
    return m_air.pressure < 15 ? wire::State::Idle : wire::State::Venting;
}

} // namespace sphygma::simulator
