#include "device/drivers/common/player.h"

namespace sphygma::simulator {

Player::Player(const Setup& setup, Hertz rate)
    : m_fault(setup.fault), m_rate(rate), m_body(setup.patient, setup.seed), m_cuff(setup), m_random(setup.seed)
{
    if (setup.sleep == Sleep::On)
        m_sleeper.emplace(setup.night, setup.patient.systolic, setup.patient.diastolic, setup.seed);
}

void Player::receive(wire::ByteView bytes)
{
    m_heard.insert(m_heard.end(), bytes.begin(), bytes.end());
    while (!m_heard.empty()) {
        const std::size_t done = obey(m_heard);
        if (done == 0) return;
        m_heard.erase(m_heard.begin(), m_heard.begin() + static_cast<std::ptrdiff_t>(done));
    }
}

void Player::advance(Seconds duration)
{
    m_owed += duration;
    while (m_owed >= 1 / m_rate) {
        m_owed -= 1 / m_rate;
        m_time += 1 / m_rate;
        if (m_sleeper) m_body.setDrift(m_sleeper->driftAt(m_time));
        m_body.advance(1 / m_rate);
        m_cuff.advance(1 / m_rate, m_body.patient());
        m_unplugged = m_unplugged || (m_fault == Fault::Unplug && m_cuff.pressure() > 100);
        playMoment();
        ++m_moment;
    }
    if (m_fault == Fault::NoisyLine) std::erase_if(m_output, [this](std::uint8_t) { return m_random() % 1000 == 0; });
}

bool Player::unplugged() const
{
    return m_unplugged;
}

int Player::countOf(double value, int least, int most)
{
    return static_cast<int>(std::clamp(std::round(value), static_cast<double>(least), static_cast<double>(most)));
}

int Player::spo2() const
{
    const auto recorded = m_sleeper ? m_sleeper->recordedSpo2At(m_time) : std::nullopt;
    return countOf(recorded.value_or(m_body.spo2Percent()), 0, 127);
}

} // namespace sphygma::simulator
