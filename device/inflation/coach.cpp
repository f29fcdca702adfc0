#include "device/inflation/coach.h"

#include "core/signal/statistics.h"

namespace sphygma::device {
namespace {

constexpr MmHg pumpedUp = 45;
constexpr Seconds emptyFor = 0.3;
constexpr MmHg anotherPump = 40;
constexpr MmHgPerSecond slowestPace = 1.5;
constexpr MmHgPerSecond fastestPace = 5;
/// Long enough to hold a pulse.
constexpr Seconds paceWindow = 1.5;

/// The level over one window, `windowsBack` windows ago.
MmHg levelOf(std::span<const float> samples, Hertz rate, std::size_t windowsBack)
{
    const std::size_t window = nearestIndex(paceWindow * rate);
    const std::size_t end = backBy(samples.size(), windowsBack * window);
    Series known;
    for (const float sample : samples.first(end).subspan(backBy(end, window)))
        if (!std::isnan(sample)) known.push_back(sample);
    return mean(known);
}

} // namespace

Coach::Coach(AgeGroup age) : m_age(age) {}

Advice Coach::advise(std::span<const float> samples, Hertz rate)
{
    for (; m_seen < samples.size(); ++m_seen) {
        // The lower of two in a row, so that one garbled line is no inflation.
        const MmHg pressure = std::min(samples[m_seen], samples[backBy(m_seen, 1)]);
        if (m_seen == 0 || std::isnan(pressure) || std::isnan(samples[m_seen - 1])) continue;
        m_highest = std::max(m_highest, pressure);
        m_emptySamples = pressure < emptyCuff ? m_emptySamples + 1 : 0;
        if (pressure >= emptyCuff) ++m_inflatedSamples;
        m_done = m_done || (m_highest > pumpedUp && real(m_emptySamples) > emptyFor * rate);
    }
    if (m_highest > ceilingFor(m_age) || real(m_inflatedSamples) > longestInflation * rate) return Advice::LetGoNow;

    const MmHg level = levelOf(samples, rate, 0);
    const MmHgPerSecond fall = (levelOf(samples, rate, 1) - level) / paceWindow;
    if (m_tooLowAt && m_highest < std::min(*m_tooLowAt + anotherPump, ceilingFor(m_age) - 20))
        return Advice::PumpHigher;
    if (m_diastolic && level < *m_diastolic - 15) return Advice::LetGo;
    const bool falling = fall > 0.5 && m_highest > pumpedUp;
    if (!falling && level > m_highest - 25) return m_highest < usualTopFor(m_age) ? Advice::Pump : Advice::OpenValve;
    if (m_highest <= pumpedUp) return Advice::Pump;
    if (fall > fastestPace) return Advice::Slower;
    return fall < slowestPace ? Advice::Faster : Advice::GoodPace;
}

void Coach::learn(const cuff::Analysis& live)
{
    const bool falling = live.train != nullptr && live.train->direction == cuff::Direction::Falling;
    m_diastolic = falling && live.reading ? std::optional(live.reading->pressures.diastolic) : std::nullopt;
    if (falling && cuff::topWasTooLow(live))
        m_tooLowAt = m_tooLowAt.value_or(m_highest);
    else if (falling)
        m_tooLowAt.reset();
}

} // namespace sphygma::device
