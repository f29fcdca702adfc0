#pragma once

#include "core/base/message.h"
#include "core/clinical/categories.h"
#include "core/clinical/vitals.h"

#include <span>
#include <vector>

// The statistics of a day and a night of readings.

namespace sphygma::clinical {

/// By the clock on the wall, from midnight. It may run across midnight.
struct DailySpan {
    Seconds from = 0;
    Seconds to = 0;

    Seconds length() const;
    bool holds(Seconds ofDay) const;

    bool operator==(const DailySpan&) const = default;
};

/// Without a diary, the hours around going to bed and getting up count for neither day nor night.
inline constexpr DailySpan fixedDay{9 * 3600, 21 * 3600};
inline constexpr DailySpan fixedNight{1 * 3600, 6 * 3600};

enum class DayPart : std::uint8_t { Day, Night, Between };

constexpr auto namesOf(DayPart /*tag*/)
{
    return std::array{"day", "night", "between"};
}

DayPart dayPartOf(Seconds ofDay, const std::optional<DailySpan>& asleep);

struct TimedVitals {
    /// From any fixed moment, and by the clock on the wall.
    Seconds t = 0;
    Seconds ofDay = 0;
    Vitals vitals;
    bool triggered = false;
};

struct PressureLimit {
    MmHg systolic = 0;
    MmHg diastolic = 0;
};

/// From these on a mean is hypertension.
struct AmbulatoryLimits {
    PressureLimit day;
    PressureLimit night;
    PressureLimit all;
};

AmbulatoryLimits ambulatoryLimitsOf(Scheme scheme);

/// Of the systolic or the diastolic pressure.
struct Spread {
    MmHg mean = 0;
    /// None for a single reading.
    std::optional<MmHg> sd;
    std::optional<MmHg> arv;
    /// The share of the readings at or above the limit of their time.
    Fraction load = 0;

    std::optional<double> cvPercent() const { return sd ? std::optional(100 * *sd / mean) : std::nullopt; }
};

struct PeriodFigures {
    int count = 0;
    Spread systolic;
    Spread diastolic;
    std::optional<PerMinute> pulse;
    PressureLimit limit;

    /// By the means as they are shown.
    bool reachesLimit() const;
};

enum class Dipping : std::uint8_t { Riser, NonDipper, Dipper, ExtremeDipper };

constexpr auto namesOf(Dipping /*tag*/)
{
    return std::array{"riser", "non-dipper", "dipper", "extreme-dipper"};
}

/// By the percentage as it is shown, to one decimal.
Dipping dippingOf(double dipPercent);

/// Each is none if the readings cannot give it. Pressures are systolic unless they say otherwise.
struct Ambulatory {
    /// Of the readings that were not triggered. The means of `all` are weighted by time.
    std::optional<PeriodFigures> day;
    std::optional<PeriodFigures> night;
    std::optional<PeriodFigures> all;
    int planned = 0;
    /// Why the recording is not valid. Empty if it is.
    Warnings shortfalls;

    std::optional<double> dipPercent;
    std::optional<double> diastolicDipPercent;
    std::optional<MmHg> troughSurge;
    std::optional<MmHg> prewakingSurge;
    std::optional<MmHg> weightedSd;
    std::optional<MmHg> diastolicWeightedSd;
    std::optional<double> stiffnessIndex;

    /// The highest triggered reading; that less the timed ones within half an hour; the lowest of any kind in sleep.
    std::optional<MmHg> peak;
    std::optional<MmHg> sleepSurge;
    std::optional<MmHg> basal;

    bool isValid() const { return shortfalls.empty(); }
};

/// `readings` are in order of time. `planned` is how many untriggered ones there should have been.
Ambulatory ambulatoryOf(std::span<const TimedVitals> readings, int planned, const std::optional<DailySpan>& asleep,
                        Scheme scheme);

/// A recording also needs a reading that counts in every four hours. None if it has that.
std::optional<Message> findCoverageGap(std::span<const TimedVitals> readings);

/// The shortfall that every night alone has.
Message tooFewByDay(int count);

/// Outside of what ambulatory recorders usually accept. Such a reading counts, and is marked.
bool isUnusual(const Vitals& vitals);

} // namespace sphygma::clinical
