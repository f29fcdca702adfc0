#include "core/trigger/value_stream.h"

#include <cmath>

namespace sphygma::trigger {

std::optional<Seconds> ValueStream::nextWindowStart(Seconds end) const
{
    if (end < m_processedUntil + (m_hasPrecomputedChannel ? 0.5 : 1.5)) return std::nullopt;
    if (m_hasPrecomputedChannel && m_choice.signal == TriggerSignal::Spo2 && m_gate.isDue(end))
        return std::max(0.0, std::floor(std::min(m_processedUntil, end - PulseGate::window)));
    if (m_hasPrecomputedChannel) return std::floor(m_processedUntil);
    if (m_choice.signal != TriggerSignal::RespiratoryRate && m_choice.signal != TriggerSignal::BreathDuration)
        return std::max(0.0, end - 24);
    // A pause is measured from the last breath, which is found by comparison with the minute before it.
    return std::max({0.0, end - longestLookBack, m_lastValueTime - 60});
}

Result<SignalValues> ValueStream::computeValues(Recording recent, Seconds start)
{
    const Channel* precomputed = findPrecomputedChannel(recent, m_choice);
    m_hasPrecomputedChannel = precomputed != nullptr;
    // The stream may have grown since `nextWindowStart`, so a pulse search can fall due on a window that is too short
    // for it.
    const bool longEnough = start < 1 || recent.duration() > PulseGate::window - 1;
    if (m_hasPrecomputedChannel && m_choice.signal == TriggerSignal::Spo2 && longEnough &&
        m_gate.isDue(m_processedUntil))
        m_gate.search(recent, start);
    auto values = m_hasPrecomputedChannel
                      ? readValues(*precomputed, m_choice.signal)
                      : computeSignalValues(std::make_shared<const Recording>(std::move(recent)), m_choice);
    if (!values) return values;
    for (SignalValue& value : values->all)
        value.t += start;
    return values;
}

Result<SignalValues> ValueStream::process(Recording recent, Seconds start)
{
    // A beat that is detected again in the next window has a slightly different time.
    const Seconds sameWithin =
        m_choice.signal == TriggerSignal::RespiratoryRate || m_choice.signal == TriggerSignal::BreathDuration ? 0.8
                                                                                                              : 0.1;
    m_processedUntil = start + recent.duration();
    auto values = computeValues(std::move(recent), start);
    if (!values) return values;
    std::erase_if(values->all, [&](const SignalValue& value) { return value.t <= m_lastValueTime + sameWithin; });
    m_gate.apply(*values);
    if (!values->all.empty()) m_lastValueTime = values->all.back().t;
    return values;
}

} // namespace sphygma::trigger
