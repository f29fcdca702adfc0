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
        m_brokeLimit = m_brokeLimit || m_advice == Advice::LetGoNow;
    }
    if (!m_anySamples && situation.silence > firstSamplePatience)
        lose({ErrorKind::Device, Message::tr("No numbers come from the device. Check its baud rate and the column.")});
    else if (m_coach.done() || situation.recorded > longestHandReading ||
             (m_anySamples && situation.silence > streamEndsAfter))
        end();
    return {};
}

void HandReading::end()
{
    Ending& ending = m_ending.emplace();
    if (m_brokeLimit)
        ending.warnings.push_back(
            Message::tr("The cuff was pumped too high, or kept up too long. Check the arm, and let it rest."));
    if (m_anySamples && !m_coach.done())
        ending.warnings.push_back(
            Message::tr("The samples ended before the cuff was empty. If it is still on the arm, let the air out."));
}

void HandReading::stop()
{
    m_ending.emplace().abort = stoppedByUser();
}

void HandReading::lose(const Error& error)
{
    // The ramp may have been complete before the samples stopped. The analysis knows whether it was.
    end();
    (m_anySamples ? m_loss : m_ending->abort) = error;
}

void HandReading::learn(const cuff::Analysis& live, Seconds /*recorded*/)
{
    m_coach.learn(live);
}

} // namespace sphygma::device
