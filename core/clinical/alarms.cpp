#include "core/clinical/alarms.h"

#include <algorithm>
#include <utility>

namespace sphygma::clinical {
namespace {

using Change = AlarmEvent::Change;

/// A value that wavers around its limit is one spell.
constexpr Seconds longestLull = 3;

/// The others are found only when they have lasted already.
Seconds delayOf(AlarmKind kind)
{
    if (kind == AlarmKind::PulseLow || kind == AlarmKind::PulseHigh) return 4;
    return kind <= AlarmKind::Spo2Low || kind >= AlarmKind::EstimateLost ? 10 : 0;
}

} // namespace

Priority priorityOf(AlarmKind kind)
{
    if (kind == AlarmKind::PulseLow || kind == AlarmKind::PulseHigh || kind == AlarmKind::NoHeartbeat)
        return Priority::High;
    return kind <= AlarmKind::DeviceLost ? Priority::Medium : Priority::Low;
}

std::vector<AlarmEvent> AlarmBoard::update(std::span<const Condition> conditions, Seconds now)
{
    std::vector<AlarmEvent> events;
    for (const Condition& condition : conditions) {
        Spell& spell = m_spells.try_emplace(condition.kind, now, now).first->second;
        spell.lastSeen = now;
        if (now - spell.from < delayOf(condition.kind)) continue;
        const auto [place, fresh] = m_alarms.try_emplace(condition.kind);
        if (fresh || !place->second.present) {
            events.push_back({Change::Raised, condition});
            m_pausedUntil = m_nextBurstAt = 0;
        }
        place->second = {condition, true, place->second.acknowledged};
    }
    std::erase_if(m_spells, [now](const auto& spell) { return now - spell.second.lastSeen >= longestLull; });
    for (auto& [kind, alarm] : m_alarms)
        if (!m_spells.contains(kind) && std::exchange(alarm.present, false))
            events.push_back({Change::Ended, alarm.condition});
    std::erase_if(m_alarms, [](const auto& each) {
        return !each.second.present && (each.second.acknowledged || isTechnical(each.first));
    });
    return events;
}

std::vector<AlarmEvent> AlarmBoard::acknowledge()
{
    std::vector<AlarmEvent> events;
    for (auto& [kind, alarm] : m_alarms)
        if (!std::exchange(alarm.acknowledged, true)) events.push_back({Change::Acknowledged, alarm.condition});
    std::erase_if(m_alarms, [](const auto& each) { return !each.second.present; });
    return events;
}

std::vector<AlarmEvent> AlarmBoard::clear()
{
    std::vector<AlarmEvent> events;
    for (const auto& [kind, alarm] : std::exchange(*this, {}).m_alarms)
        if (alarm.present) events.push_back({Change::Ended, alarm.condition});
    return events;
}

void AlarmBoard::pauseSound(Seconds now)
{
    m_pausedUntil = now + 120;
}

std::vector<Alarm> AlarmBoard::alarms() const
{
    std::vector<Alarm> all;
    all.reserve(m_alarms.size());
    for (const auto& [kind, alarm] : m_alarms)
        all.push_back(alarm);
    std::ranges::stable_sort(all, std::greater(), [](const Alarm& alarm) {
        return std::pair(!alarm.acknowledged, priorityOf(alarm.condition.kind));
    });
    return all;
}

std::optional<Priority> AlarmBoard::takeBurst(Seconds now)
{
    if (m_alarms.empty() || now < std::max(m_pausedUntil, m_nextBurstAt)) return std::nullopt;
    const Alarm first = alarms().front();
    if (first.acknowledged) return std::nullopt;
    const Priority priority = priorityOf(first.condition.kind);
    m_nextBurstAt = now + std::array{30, 15, 8}.at(static_cast<std::size_t>(priority));
    return priority;
}

} // namespace sphygma::clinical
