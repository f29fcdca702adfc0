#include "core/trigger/feed.h"

#include <cmath>

namespace sphygma::trigger {

std::optional<Seconds> Feed::wantsFrom(Seconds end) const
{
    if (end < m_lookedAt + (m_readyMade ? 0.5 : 1.5)) return std::nullopt;
    if (m_readyMade && m_choice.signal == Signal::Spo2 && m_gate.isDue(end))
        return std::max(0.0, std::floor(std::min(m_lookedAt, end - PulseGate::window)));
    if (m_readyMade) return std::floor(m_lookedAt);
    if (m_choice.signal != Signal::Breathing && m_choice.signal != Signal::BreathingCycle)
        return std::max(0.0, end - 24);
    // A pause is measured from the last breath, which is found by comparison with the minute before it.
    return std::max({0.0, end - longestLookBack, m_last - 60});
}

Result<Values> Feed::computeValues(Recording recent, Seconds start)
{
    const Channel* readyMade = readyMadeIn(recent, m_choice);
    m_readyMade = readyMade != nullptr;
    // The stream may have grown since `wantsFrom`, so that a search falls due on an excerpt that is too short for it.
    const bool longEnough = start < 1 || recent.duration() > PulseGate::window - 1;
    if (m_readyMade && m_choice.signal == Signal::Spo2 && longEnough && m_gate.isDue(m_lookedAt))
        m_gate.search(recent, start);
    auto values = m_readyMade ? readValues(*readyMade, m_choice.signal)
                              : valuesOf(std::make_shared<const Recording>(std::move(recent)), m_choice);
    if (!values) return values;
    for (Value& value : values->all)
        value.t += start;
    return values;
}

Result<Values> Feed::take(Recording recent, Seconds start)
{
    // A beat that is found again lies a little elsewhere.
    const Seconds sameWithin =
        m_choice.signal == Signal::Breathing || m_choice.signal == Signal::BreathingCycle ? 0.8 : 0.1;
    m_lookedAt = start + recent.duration();
    auto values = computeValues(std::move(recent), start);
    if (!values) return values;
    std::erase_if(values->all, [&](const Value& value) { return value.t <= m_last + sameWithin; });
    m_gate.apply(*values);
    if (!values->all.empty()) m_last = values->all.back().t;
    return values;
}

} // namespace sphygma::trigger
