#pragma once

#include "core/clinical/alert_limits.h"

#include <map>

// The alarms of the live monitor, after IEC 60601-1-8. This has no clock, and makes no sound itself.
namespace sphygma::clinical {

/// The first six are the `Limit`s.
enum class AlarmKind : std::uint8_t {
    SystolicLow,
    SystolicHigh,
    DiastolicLow,
    DiastolicHigh,
    PulseLow,
    PulseHigh,
    Spo2Low,
    NoHeartbeat,
    DeviceLost,
    EcgLost,
    PulseLost,
    EstimateLost,
    Spo2Lost,
};

constexpr auto namesOf(AlarmKind /*tag*/)
{
    return std::array{"systolic-low", "systolic-high", "diastolic-low", "diastolic-high", "pulse-low",
                      "pulse-high",   "spo2-low",      "no-heartbeat",  "device-lost",    "ecg-lost",
                      "pulse-lost",   "estimate-lost", "spo2-lost"};
}

enum class Priority : std::uint8_t { Low, Medium, High };

constexpr auto namesOf(Priority /*tag*/)
{
    return std::array{"low", "medium", "high"};
}

Priority priorityOf(AlarmKind kind);

constexpr bool isTechnical(AlarmKind kind)
{
    return kind >= AlarmKind::DeviceLost;
}

/// What is wrong at one moment.
struct Condition {
    AlarmKind kind = AlarmKind::DeviceLost;
    /// For a limit.
    std::optional<int> value = std::nullopt;
    std::optional<int> bound = std::nullopt;
};

struct Alarm {
    Condition condition;
    /// False for one that only waits to be acknowledged.
    bool present = true;
    bool acknowledged = false;
};

struct AlarmEvent {
    enum class Change : std::uint8_t { Raised, Acknowledged, Ended };

    Change change = Change::Raised;
    Condition condition;
};

constexpr auto namesOf(AlarmEvent::Change /*tag*/)
{
    return std::array{"raised", "acknowledged", "ended"};
}

/// A condition becomes an alarm when it has lasted. One about the patient stays until it is acknowledged; a technical
/// one ends with its cause.
class AlarmBoard {
public:
    std::vector<AlarmEvent> update(std::span<const Condition> conditions, Seconds now);
    /// They fall silent, and stay in sight while their cause lasts.
    std::vector<AlarmEvent> acknowledge();
    /// For a monitor that is switched off.
    std::vector<AlarmEvent> clear();
    /// For two minutes, or until another alarm is raised.
    void pauseSound(Seconds now);

    /// The most urgent first.
    std::vector<Alarm> alarms() const;
    Seconds pauseLeft(Seconds now) const { return std::max(0.0, m_pausedUntil - now); }
    /// Whose burst is to sound now. Asking counts as sounding it.
    std::optional<Priority> takeBurst(Seconds now);

private:
    struct Spell {
        Seconds from = 0;
        Seconds lastSeen = 0;
    };

    std::map<AlarmKind, Spell> m_spells;
    std::map<AlarmKind, Alarm> m_alarms;
    Seconds m_pausedUntil = 0;
    Seconds m_nextBurstAt = 0;
};

} // namespace sphygma::clinical
