#pragma once

#include "core/base/error.h"
#include "core/trigger/rule.h"

namespace sphygma::trigger {

inline constexpr Seconds shortestTimedInterval = 300;
inline constexpr Seconds longestNight = 48 * 3600;

/// The settings of a nocturnal monitoring session: the trigger signal and rule, the duration, and the timed readings.
struct NightPlan {
    /// The signal whose events trigger a cuff reading.
    SignalSelection choice;
    /// By default the baseline keeps learning, because the patient is seldom asleep in the first half hour.
    TriggerSettings rule{.learning = LearningMode::Always, .quota = std::nullopt, .cap = 40};
    Seconds length = 8 * 3600;
    /// The interval between timed readings, or absent for none.
    std::optional<Seconds> timedEvery = 1800;
    /// Whether the sensor is on the same arm as the cuff, in which case its signal is invalid during a reading.
    bool sameArm = false;

    /// Returns the number of timed readings that fall due before `time`.
    std::size_t slotsBefore(Seconds time) const;
};

/// The cause of a gap in monitoring: the device was disconnected, the signal was lost, or the program was not running.
enum class GapCause : std::uint8_t { Device, Signal, Program };

constexpr auto namesOf(GapCause /*tag*/)
{
    return std::array{"device", "signal", "program"};
}

/// An interval in which monitoring was interrupted, with its cause.
struct MonitoringGap {
    Seconds from = 0;
    Seconds to = 0;
    GapCause lack = GapCause::Device;

    bool operator==(const MonitoringGap&) const = default;
};

/// The trigger thresholds that apply from time `t` onward.
struct TimedThresholds {
    Seconds t = 0;
    Thresholds thresholds;
};

/// The record of a nocturnal monitoring session, or of a part of it, without its readings. Times count from the start
/// of the session, so clock changes do not affect them.
struct NightLog {
    Seconds until = 0;
    /// The system clock at `until`. After a restart it shows how long the program was not running.
    std::int64_t clockUnixS = 0;
    /// The trigger signal at one value per second, continuing from the previous part.
    std::vector<float> trace;
    std::vector<Trigger> triggers;
    std::vector<MonitoringGap> gaps;
    std::vector<TimedThresholds> thresholds;
    Baseline baseline;
    /// The index of the first timed reading that has been neither taken nor missed.
    std::size_t nextSlot = 0;

    /// Adds a gap, merging it with an adjoining gap of the same cause.
    void addGap(const MonitoringGap& gap);
    void append(const NightLog& piece);
};

std::string toJson(const NightPlan& plan);
std::string toJson(const NightLog& log);
Result<NightPlan> parsePlan(std::string_view json);
Result<NightLog> parseLog(std::string_view json);

} // namespace sphygma::trigger
