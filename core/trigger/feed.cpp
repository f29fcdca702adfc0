#include "core/trigger/feed.h"

#include <cmath>

namespace sphygma::trigger {

std::optional<Seconds> Feed::wantsFrom(Seconds end) const
{
    if (end < m_lookedAt + (m_readyMade ? 0.5 : 1.5)) return std::nullopt;
    if (m_readyMade) return std::floor(m_lookedAt);
    const bool breaths = m_choice.signal == Signal::Breathing || m_choice.signal == Signal::BreathingCycle;
    return std::max(0.0, end - (breaths ? 60 : 24));
}

Result<Values> Feed::take(Recording recent, Seconds start)
{
    // A beat that is found again lies a little elsewhere.
    const Seconds sameWithin =
        m_choice.signal == Signal::Breathing || m_choice.signal == Signal::BreathingCycle ? 0.8 : 0.1;
    m_lookedAt = start + recent.duration();
    m_readyMade = readyMadeIn(recent, m_choice) != nullptr;
    auto values = valuesOf(std::make_shared<const Recording>(std::move(recent)), m_choice);
    if (!values) return values;
    for (Value& value : values->all)
        value.t += start;
    std::erase_if(values->all, [&](const Value& value) { return value.t <= m_last + sameWithin; });
    if (!values->all.empty()) m_last = values->all.back().t;
    return values;
}

} // namespace sphygma::trigger
