#include "device/drivers/common/device_emulator.h"

namespace sphygma::simulator {

DeviceEmulator::DeviceEmulator(const SimulatorConfig& setup, Hertz rate)
    : m_fault(setup.fault), m_rate(rate), m_body(setup.patient, setup.seed), m_cuff(setup), m_random(setup.seed)
{
    if (setup.sleep == SleepMode::On)
        m_sleeper.emplace(setup.night, setup.patient.systolic, setup.patient.diastolic, setup.seed);
}

void DeviceEmulator::receive(wire::ByteView bytes)
{
    m_input.insert(m_input.end(), bytes.begin(), bytes.end());
    while (!m_input.empty()) {
        const std::size_t done = handleCommand(m_input);
        if (done == 0) return;
        m_input.erase(m_input.begin(), m_input.begin() + static_cast<std::ptrdiff_t>(done));
    }
}

void DeviceEmulator::advance(Seconds duration)
{
    m_pendingTime += duration;
    while (m_pendingTime >= 1 / m_rate) {
        m_pendingTime -= 1 / m_rate;
        m_time += 1 / m_rate;
        if (m_sleeper) m_body.setDrift(m_sleeper->driftAt(m_time));
        m_body.advance(1 / m_rate);
        m_cuff.advance(1 / m_rate, m_body.patient());
        m_unplugged = m_unplugged || (m_fault == Fault::Unplug && m_cuff.pressure() > 100);
        emitSample();
        ++m_sampleIndex;
    }
    if (m_fault == Fault::NoisyLine) std::erase_if(m_output, [this](std::uint8_t) { return m_random() % 1000 == 0; });
}

bool DeviceEmulator::isUnplugged() const
{
    return m_unplugged;
}

int DeviceEmulator::quantize(double value, int minimum, int maximum)
{
    return static_cast<int>(std::clamp(std::round(value), static_cast<double>(minimum), static_cast<double>(maximum)));
}

int DeviceEmulator::spo2() const
{
    const auto recorded = m_sleeper ? m_sleeper->recordedSpo2At(m_time) : std::nullopt;
    return quantize(recorded.value_or(m_body.spo2Percent()), 0, 127);
}

} // namespace sphygma::simulator
