#include "device/procedures/hand_reading.h"

namespace sphygma::device {
namespace {

constexpr Seconds firstSamplePatience = 20;
constexpr Seconds streamEndsAfter = 3;
constexpr Seconds adviseEvery = 0.2;
constexpr Seconds longestHandReading = 600;

} // namespace

HandReading::HandReading(AgeGroup age) : m_coach(age) {}

std::vector<Command> HandReading::step(const Situation& situation)
{
    if (m_ending) return {};
    m_anySamples = !situation.cuff.empty();
    if (situation.recorded > m_advisedAt + adviseEvery) {
        m_advice = m_coach.advise(situation.cuff, situation.rate);
        m_advisedAt = situation.recorded;
    }
    if (!m_anySamples && situation.silence > firstSamplePatience)
        lose({ErrorKind::Device, Message::tr("No numbers come from the device. Check its baud rate and the column.")});
    else if (m_coach.done() || situation.recorded > longestHandReading ||
             (m_anySamples && situation.silence > streamEndsAfter))
        m_ending.emplace();
    return {};
}

void HandReading::stop()
{
    m_ending.emplace().abort = stoppedByUser();
}

void HandReading::lose(const Error& error)
{
    // The ramp may have been complete before the samples stopped. The analysis knows whether it was.
    Ending& ending = m_ending.emplace();
    (m_anySamples ? m_loss : ending.abort) = error;
}

void HandReading::learn(const cuff::Analysis& live, Seconds /*recorded*/)
{
    m_coach.learn(live);
}

} // namespace sphygma::device
