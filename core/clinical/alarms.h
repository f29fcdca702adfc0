#pragma once

#include "core/clinical/alert_limits.h"

#include <map>

// The alarm logic of the live monitor, modelled on IEC 60601-1-8. It has no clock and produces no sound itself.
namespace sphygma::clinical {

/// The cause of an alarm. The first six enumerators match those of `VitalLimit`.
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
    Pause,
};

constexpr auto namesOf(AlarmKind /*tag*/)
{
    return std::array{"systolic-low", "systolic-high", "diastolic-low", "diastolic-high", "pulse-low",
                      "pulse-high",   "spo2-low",      "no-heartbeat",  "device-lost",    "ecg-lost",
                      "pulse-lost",   "estimate-lost", "spo2-lost",     "pause"};
}

enum class AlarmPriority : std::uint8_t { Low, Medium, High };

constexpr auto namesOf(AlarmPriority /*tag*/)
{
    return std::array{"low", "medium", "high"};
}

AlarmPriority alarmPriority(AlarmKind kind);

constexpr bool isTechnical(AlarmKind kind)
{
    return kind >= AlarmKind::DeviceLost && kind <= AlarmKind::Spo2Lost;
}

/// An alarm condition that is present at one moment.
struct AlarmCondition {
    AlarmKind kind = AlarmKind::DeviceLost;
    /// For a limit alarm, the measured value and the limit that it reached. For a pause, both are in seconds.
    std::optional<int> value = std::nullopt;
    std::optional<int> bound = std::nullopt;
};

/// An alarm that has been raised, with its acknowledgement state.
struct Alarm {
    AlarmCondition condition;
    /// False for a latched alarm whose condition has ended but which has not been acknowledged.
    bool present = true;
    bool acknowledged = false;
};

/// A change in an alarm's state.
struct AlarmEvent {
    enum class Change : std::uint8_t { Raised, Acknowledged, Ended };

    Change change = Change::Raised;
    AlarmCondition condition;
};

constexpr auto namesOf(AlarmEvent::Change /*tag*/)
{
    return std::array{"raised", "acknowledged", "ended"};
}

/// Turns alarm conditions into alarms once they have persisted for their delay, and schedules the alarm sound. A
/// physiological alarm is latched until it is acknowledged, whereas a technical alarm ends with its cause.
class AlarmManager {
public:
    std::vector<AlarmEvent> update(std::span<const AlarmCondition> conditions, Seconds now);
    /// Silences all alarms. They remain visible while their cause lasts.
    std::vector<AlarmEvent> acknowledge();
    /// Ends all alarms, for use when monitoring stops.
    std::vector<AlarmEvent> clear();
    /// Pauses the sound for two minutes, or until another alarm is raised.
    void pauseSound(Seconds now);

    /// Returns the alarms, most urgent first.
    std::vector<Alarm> alarms() const;
    Seconds pauseLeft(Seconds now) const { return std::max(0.0, m_pausedUntil - now); }
    /// Returns the priority of the tone burst that is due now, if any, and marks that burst as played.
    std::optional<AlarmPriority> takeBurst(Seconds now);

private:
    /// A period in which a condition has been continuously present.
    struct Episode {
        Seconds from = 0;
        Seconds lastSeen = 0;
    };

    std::map<AlarmKind, Episode> m_episodes;
    std::map<AlarmKind, Alarm> m_alarms;
    Seconds m_pausedUntil = 0;
    Seconds m_nextBurstAt = 0;
};

} // namespace sphygma::clinical
