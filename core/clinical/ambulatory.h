#pragma once

#include "core/base/message.h"
#include "core/clinical/categories.h"
#include "core/clinical/vitals.h"

#include <span>
#include <vector>

// Statistics for ambulatory blood pressure monitoring (ABPM).

namespace sphygma::clinical {

/// A daily period, in seconds since local midnight. It may extend across midnight.
struct DailySpan {
    Seconds from = 0;
    Seconds to = 0;

    Seconds length() const;
    bool contains(Seconds timeOfDay) const;

    bool operator==(const DailySpan&) const = default;

    // These are the names that the first release used.
    [[deprecated("Use contains.")]] bool holds(Seconds timeOfDay) const { return contains(timeOfDay); }
};

/// The fixed periods that apply without a sleep diary. The hours around bedtime and waking belong to neither.
inline constexpr DailySpan fixedDay{9 * 3600, 21 * 3600};
inline constexpr DailySpan fixedNight{1 * 3600, 6 * 3600};

enum class DayPart : std::uint8_t { Day, Night, Between };

constexpr auto namesOf(DayPart /*tag*/)
{
    return std::array{"day", "night", "between"};
}

DayPart classifyDayPart(Seconds timeOfDay, const std::optional<DailySpan>& asleep);

/// One ABPM reading with its time.
struct TimedVitals {
    /// `t` counts from an arbitrary fixed moment; `ofDay` is the local time in seconds since midnight.
    Seconds t = 0;
    Seconds ofDay = 0;
    Vitals vitals;
    bool triggered = false;
};

/// A pair of systolic and diastolic thresholds.
struct PressureLimit {
    MmHg systolic = 0;
    MmHg diastolic = 0;
};

/// The thresholds at or above which the daytime, night-time and 24-hour means indicate hypertension.
struct AmbulatoryLimits {
    PressureLimit day;
    PressureLimit night;
    PressureLimit all;
};

AmbulatoryLimits ambulatoryLimits(Guideline scheme);

/// The statistics of the systolic or the diastolic pressure over one period.
struct PressureStatistics {
    MmHg mean = 0;
    /// The SD and the average real variability (ARV). Both are absent for a single reading.
    std::optional<MmHg> sd;
    std::optional<MmHg> arv;
    /// The blood pressure load: the fraction of readings at or above the threshold for their time of day.
    Fraction load = 0;

    std::optional<double> cvPercent() const { return sd ? std::optional(100 * *sd / mean) : std::nullopt; }
};

/// The statistics of one ABPM period: daytime, night-time or the whole recording.
struct PeriodStatistics {
    int count = 0;
    PressureStatistics systolic;
    PressureStatistics diastolic;
    std::optional<PerMinute> pulse;
    PressureLimit limit;

    /// Compares the means after rounding, as they are displayed.
    bool reachesLimit() const;
};

/// The nocturnal dipping pattern: riser below 0 %, non-dipper from 0 %, dipper from 10 %, extreme dipper from 20 %.
enum class Dipping : std::uint8_t { Riser, NonDipper, Dipper, ExtremeDipper };

constexpr auto namesOf(Dipping /*tag*/)
{
    return std::array{"riser", "non-dipper", "dipper", "extreme-dipper"};
}

/// Classifies the percentage after rounding to one decimal, as it is displayed.
Dipping classifyDipping(double dipPercent);

/// The statistics of an ABPM study. Each is absent if the readings are not sufficient for it. Pressures are systolic
/// unless their name says otherwise.
struct AmbulatoryStatistics {
    /// These exclude triggered readings. The means of `all` are time-weighted.
    std::optional<PeriodStatistics> day;
    std::optional<PeriodStatistics> night;
    std::optional<PeriodStatistics> all;
    /// The number of readings that the schedule called for.
    int planned = 0;
    /// The reasons why the recording is not valid. Empty if it is valid.
    Warnings shortfalls;

    std::optional<double> dipPercent;
    std::optional<double> diastolicDipPercent;
    /// The sleep-trough and the pre-waking morning surge.
    std::optional<MmHg> troughSurge;
    std::optional<MmHg> prewakingSurge;
    std::optional<MmHg> weightedSd;
    std::optional<MmHg> diastolicWeightedSd;
    /// The ambulatory arterial stiffness index (AASI).
    std::optional<double> stiffnessIndex;

    /// The highest triggered reading, its excess over the mean of the timed readings within half an hour, and the
    /// lowest reading of any kind during sleep.
    std::optional<MmHg> peak;
    std::optional<MmHg> sleepSurge;
    std::optional<MmHg> basal;

    bool isValid() const { return shortfalls.empty(); }
};

/// `readings` must be in time order. `planned` is the number of scheduled readings that there should have been.
AmbulatoryStatistics computeAmbulatoryStatistics(std::span<const TimedVitals> readings, int planned,
                                                 const std::optional<DailySpan>& asleep, Guideline scheme);

/// A valid recording also needs a valid reading at least every four hours. Returns a message if there is a longer gap.
std::optional<Message> findCoverageGap(std::span<const TimedVitals> readings);

/// Returns the message for too few daytime readings, which applies to every night-only recording.
Message tooFewDaytimeReadingsMessage(int count);

/// Returns whether a reading is outside the range that ABPM recorders usually accept. Such a reading is still valid,
/// but is flagged.
bool isUnusual(const Vitals& vitals);

} // namespace sphygma::clinical
