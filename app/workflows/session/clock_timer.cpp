#include "app/workflows/session/clock_timer.h"

namespace sphygma::workflows {

ClockTimer::ClockTimer(records::Clock clock, QObject* parent) : QObject(parent), m_clock(std::move(clock))
{
    m_poll.setInterval(std::chrono::milliseconds(200));
    connect(&m_poll, &QTimer::timeout, this, &ClockTimer::checkDeadline);
}

void ClockTimer::start(Seconds interval)
{
    m_interval = interval;
    m_deadline = m_clock.elapsed() + interval;
    if (!isActive()) m_poll.start();
}

void ClockTimer::checkDeadline()
{
    if (m_clock.elapsed() < m_deadline) return;
    start(m_interval);
    emit timeout();
}

} // namespace sphygma::workflows
