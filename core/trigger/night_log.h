#pragma once

#include "core/base/error.h"
#include "core/trigger/rule.h"

namespace sphygma::trigger {

inline constexpr Seconds shortestTimedInterval = 300;
inline constexpr Seconds longestNight = 48 * 3600;

struct Plan {
    Choice choice;
    /// It goes on learning, since the first half hour is seldom one of sleep.
    Settings rule{.learning = Learning::Always, .quota = std::nullopt, .cap = 40};
    Seconds length = 8 * 3600;
    /// None for no timed readings.
    std::optional<Seconds> timedEvery = 1800;
    /// The sensor is on the cuff's arm, so what it shows during a reading is not the patient's.
    bool sameArm = false;

    /// The timed readings that fall due before `time`.
    std::size_t slotsBefore(Seconds time) const;
};

/// What was missing.
enum class Lack : std::uint8_t { Device, Signal, Program };

constexpr auto namesOf(Lack /*tag*/)
{
    return std::array{"device", "signal", "program"};
}

struct Gap {
    Seconds from = 0;
    Seconds to = 0;
    Lack lack = Lack::Device;

    bool operator==(const Gap&) const = default;
};

struct ThresholdsFrom {
    Seconds t = 0;
    Thresholds thresholds;
};

/// All that happened in a night, or in a piece of it, but for its readings. Times count from the night's start, so a
/// change of the clocks is nothing to them.
struct Log {
    Seconds until = 0;
    /// The computer's clock at `until`. It tells how long the program was away.
    std::int64_t clockUnixS = 0;
    /// The signal, once a second, going on from the piece before.
    std::vector<float> trace;
    std::vector<Trigger> triggers;
    std::vector<Gap> gaps;
    std::vector<ThresholdsFrom> thresholds;
    Baseline baseline;
    /// The first timed reading that is neither done nor missed.
    std::size_t nextSlot = 0;

    /// Gaps that touch become one.
    void addGap(const Gap& gap);
    void append(const Log& piece);
};

std::string toJson(const Plan& plan);
std::string toJson(const Log& log);
Result<Plan> parsePlan(std::string_view json);
Result<Log> parseLog(std::string_view json);

} // namespace sphygma::trigger
