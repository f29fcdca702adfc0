#include "core/clinical/alarms.h"

#include <algorithm>
#include <utility>

namespace sphygma::clinical {
namespace {

using Change = AlarmEvent::Change;

/// A shorter interruption does not end an episode, so a value that fluctuates around its limit counts as one.
constexpr Seconds maxEpisodeInterruption = 3;

/// Returns how long a condition must persist before it raises an alarm. Those with no delay are detected only after
/// they have already lasted some time.
Seconds alarmDelay(AlarmKind kind)
{
    if (kind == AlarmKind::PulseLow || kind == AlarmKind::PulseHigh) return 4;
    return kind <= AlarmKind::Spo2Low || kind == AlarmKind::EstimateLost || kind == AlarmKind::Spo2Lost ? 10 : 0;
}

} // namespace

AlarmPriority alarmPriority(AlarmKind kind)
{
    if (kind == AlarmKind::PulseLow || kind == AlarmKind::PulseHigh || kind == AlarmKind::NoHeartbeat ||
        kind == AlarmKind::Pause)
        return AlarmPriority::High;
    return kind <= AlarmKind::DeviceLost ? AlarmPriority::Medium : AlarmPriority::Low;
}

std::vector<AlarmEvent> AlarmManager::update(std::span<const AlarmCondition> conditions, Seconds now)
{
    std::vector<AlarmEvent> events;
    for (const AlarmCondition& condition : conditions) {
        Episode& episode = m_episodes.try_emplace(condition.kind, now, now).first->second;
        episode.lastSeen = now;
        if (now - episode.from < alarmDelay(condition.kind)) continue;
        const auto [place, fresh] = m_alarms.try_emplace(condition.kind);
        if (fresh || !place->second.present) {
            events.push_back({Change::Raised, condition});
            m_pausedUntil = m_nextBurstAt = 0;
        }
        place->second = {condition, true, place->second.acknowledged};
    }
    std::erase_if(m_episodes,
                  [now](const auto& episode) { return now - episode.second.lastSeen >= maxEpisodeInterruption; });
    for (auto& [kind, alarm] : m_alarms)
        if (!m_episodes.contains(kind) && std::exchange(alarm.present, false))
            events.push_back({Change::Ended, alarm.condition});
    std::erase_if(m_alarms, [](const auto& each) {
        return !each.second.present && (each.second.acknowledged || isTechnical(each.first));
    });
    return events;
}

std::vector<AlarmEvent> AlarmManager::acknowledge()
{
    std::vector<AlarmEvent> events;
    for (auto& [kind, alarm] : m_alarms)
        if (!std::exchange(alarm.acknowledged, true)) events.push_back({Change::Acknowledged, alarm.condition});
    std::erase_if(m_alarms, [](const auto& each) { return !each.second.present; });
    return events;
}

std::vector<AlarmEvent> AlarmManager::clear()
{
    std::vector<AlarmEvent> events;
    for (const auto& [kind, alarm] : std::exchange(*this, {}).m_alarms)
        if (alarm.present) events.push_back({Change::Ended, alarm.condition});
    return events;
}

void AlarmManager::pauseSound(Seconds now)
{
    constexpr Seconds audioPauseDuration = 120;
    m_pausedUntil = now + audioPauseDuration;
}

std::vector<Alarm> AlarmManager::alarms() const
{
    std::vector<Alarm> all;
    all.reserve(m_alarms.size());
    for (const auto& [kind, alarm] : m_alarms)
        all.push_back(alarm);
    std::ranges::stable_sort(all, std::greater(), [](const Alarm& alarm) {
        return std::pair(!alarm.acknowledged, alarmPriority(alarm.condition.kind));
    });
    return all;
}

std::optional<AlarmPriority> AlarmManager::takeBurst(Seconds now)
{
    if (m_alarms.empty() || now < std::max(m_pausedUntil, m_nextBurstAt)) return std::nullopt;
    const Alarm first = alarms().front();
    if (first.acknowledged) return std::nullopt;
    const AlarmPriority priority = alarmPriority(first.condition.kind);
    m_nextBurstAt = now + std::array{30, 15, 8}.at(static_cast<std::size_t>(priority));
    return priority;
}

} // namespace sphygma::clinical
